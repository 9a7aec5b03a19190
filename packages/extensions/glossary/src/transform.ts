import {
  fillTemplate,
  idsOf,
  localeOf,
  type Place,
  type Run,
  type Site,
  type Steps,
  symbolsOf,
  type Table
} from '@snekdown/core'
import {readMetadata} from '@snekdown/metadata/toolkit'
import {asTyped, type SnekTermDefinition, type SnekTermUse, text} from '@snekdown/model'
import {defineBlock, isPlaced} from '@snekdown/placeholders/toolkit'
import type {PhrasingContent} from 'mdast'
import {longPluralOf} from './forms.ts'
import {loadTerms} from './load.ts'
import type {SnekTerm} from './nodes.ts'
import {rules} from './rules.ts'
import {startsSentence, withCapital} from './sentences.ts'
import {type Term, Terms} from './terms.ts'
import {resolveTildes} from './tildes.ts'
import {sortedTerms, usedTerms} from './used.ts'

export function resolveTerms(run: Run, given: Table): Steps {
  const terms = new Terms()
  const used = usedTerms(run)
  let listed = false

  defineBlock(run, 'gls', ({metadata, site}) => {
    readMetadata(run, metadata, {}, site)
    const children = termList()
    listed = true
    return used.size > 0 ? [{type: 'snekGlossary', children}] : []
  })

  return {
    load: () => loadTerms(run, terms, given),
    collect: {
      snekTildes: (node, place) => resolveTildes(node, place, terms),
      snekTerm(node) {
        const word = node.value.replace(/^~+/, '')
        if (!terms.find(word)) return asTyped(node)
        node.data = {snekText: word}
        return undefined
      }
    },
    resolve: {snekTerm: resolveTerm}
  }

  function resolveTerm(node: SnekTerm, site: Place): PhrasingContent[] {
    const {term, isPlural, rest} = terms.find(node.value.replace(/^~+/, '')) ?? {}
    if (!term) return asTyped(node)

    const isForced = node.value.startsWith('~~')
    const isLong = isForced || !used.has(term)
    const id = used.get(term) ?? idsOf(run).unique(`gls-${term.key}`)
    used.set(term, id)

    symbolsOf(run).use('term', term.key, site)

    const {key, plural = `${key}s`} = term
    const long = isPlural ? longPlural(term, isLong, site) : term.long
    const short = isPlural ? plural : key
    const template = isForced ? '{{long}}' : run.settings.get('style.term_first')
    const spell = (): string => {
      const isFirstWord = !template.startsWith('{{short') && startsSentence(site)
      const forms = new Map(
        Object.entries({short, long: isFirstWord ? withCapital(long, localeOf(run)) : long})
      )
      return fillTemplate(template, (name) => forms.get(name))
    }
    const form: PhrasingContent = isLong
      ? text(spell())
      : {type: 'snekAbbreviation', long, children: [text(short)]}
    const target = isPlaced(run, 'gls') ? id : undefined
    const use: SnekTermUse = {
      type: 'snekTermUse',
      key,
      target,
      children: [form],
      position: node.position
    }
    return rest ? [use, text(rest)] : [use]
  }

  function longPlural(term: Term, isShown: boolean, site: Site): string {
    const form = longPluralOf(term, localeOf(run))
    if (form === undefined && isShown) {
      const reason = `The plural of \`${term.long}\` is not known. Add \`long_plural = "…"\` to the term \`${term.key}\``
      run.report(rules['term-no-plural'], reason, site)
    }
    return form ?? term.long
  }

  /** Only the first list carries the ids. */
  function termList(): SnekTermDefinition[] {
    return sortedTerms(run).map(([{key, long, description}, id]) => ({
      type: 'snekTermDefinition',
      key,
      long,
      description,
      id: listed ? undefined : id
    }))
  }
}
