import {
  addProperties,
  asTyped,
  blockElement,
  type Document,
  idsOf,
  inlineElement,
  linkTo,
  localeOf,
  type Steps,
  text,
  textElement
} from '@snekdown/core'
import {readMetadata} from '@snekdown/metadata/toolkit'
import {defineBlock, isPlaced} from '@snekdown/placeholders/toolkit'
import type {BlockContent, PhrasingContent} from 'mdast'
import type {SnekTerm} from './nodes.ts'
import {loadTerms, type Term, Terms} from './terms.ts'

export function resolveTerms(document: Document): Steps {
  const terms = new Terms()
  /** The id of each term that has been used. */
  const used = new Map<Term, string>()
  let listed = false

  defineBlock(document, 'gls', ({metadata, site}) => {
    readMetadata(document, metadata, {}, site)
    const list = termList()
    listed = true
    return used.size > 0 ? [blockElement('dl', {className: ['snek-gls']}, list)] : []
  })

  return {
    load: () => loadTerms(document, terms),
    collect: {
      snekTerm(node) {
        const word = node.value.replace(/^~+/, '')
        if (!terms.find(word)) return asTyped(node)
        node.data = {snekText: word}
        return undefined
      }
    },
    resolve: {snekTerm: resolveTerm}
  }

  function resolveTerm(node: SnekTerm): PhrasingContent[] {
    const [term, rest] = terms.find(node.value.replace(/^~+/, '')) ?? []
    if (!term) return asTyped(node)

    const isLong = node.value.startsWith('~~') || !used.has(term)
    const id = used.get(term) ?? idsOf(document).unique(`gls-${term.key}`)
    used.set(term, id)

    const form = isLong
      ? text(term.long)
      : inlineElement('abbr', {title: term.long}, [text(term.key)])
    const element = isPlaced(document, 'gls')
      ? linkTo(id, [form])
      : inlineElement('span', {}, [form])
    return [addProperties(element, {className: ['snek-term']}), ...(rest ? [text(rest)] : [])]
  }

  function termList(): BlockContent[] {
    const {compare} = new Intl.Collator(localeOf(document), {numeric: true})
    const sorted = [...used].sort(([left], [right]) => compare(left.key, right.key))

    return sorted.flatMap(([{key, long, description}, id]) => [
      textElement('dt', listed ? {} : {id}, [text(key)]),
      textElement('dd', {}, [
        inlineElement('span', {className: ['snek-gls-long']}, [text(long)]),
        ...(description ? [text(`: ${description}`)] : [])
      ])
    ])
  }
}
