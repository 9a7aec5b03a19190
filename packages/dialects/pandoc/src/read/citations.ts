// `@key` names a work, a part of the document or a numbered example.

import {
  type CitationPart,
  hasBibliography,
  hasWork,
  itemOf,
  keyAsText,
  narrativeCitation,
  partsOf,
  type SnekAtGroup,
  type SnekAtKey,
  takeDash
} from '@snekdown/bibliography/toolkit'
import {defineState, idsOf, type Place, type Run, type Visitors} from '@snekdown/core'
import {isLink, plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {metadataOf} from '../metadata/store.ts'
import {referenceOrTex} from '../tex/references.ts'
import {isReferenceKey, prefixOf} from './labels.ts'
import {numberHeadings} from './numbers.ts'
import {showsNumberAlone} from './reference-words.ts'

/** The examples and entries that `@key` can name, collected by the pass over blocks. */
export const namesOf = defineState(() => ({
  examples: new Map<string, number>(),
  entries: new Set<string>()
}))

export function readCitations(run: Run): Visitors {
  const {examples, entries} = namesOf(run)
  const isWork = (key: string): boolean => entries.has(key) || hasWork(run, key)
  const isReference = (key: string): boolean =>
    !isWork(key) && (isReferenceKey(key) || (/[-:]/.test(key) && idsOf(run).has(key)))
  let hasWorks: boolean | undefined

  return {
    snekAtKey: (node, place) =>
      place.parent.type === 'snekAtGroup' ? undefined : alone(node, place),
    snekAtGroup: inBrackets
  }

  function alone(node: SnekAtKey, {parent, index, ancestors}: Place): PhrasingContent[] {
    const {key, position} = node
    const before = parent.children[index - 1] as PhrasingContent | undefined
    if (examples.has(key)) return keyAsText(node, text(String(examples.get(key)), position))
    if (isReference(key)) {
      const after = parent.children[index + 1] as PhrasingContent | undefined
      const isBare = takeDash(before) || showsNumberAlone(run, key, before, after)
      return keyAsText(node, reference(run, node, isBare))
    }

    hasWorks ??= entries.size > 0 || hasBibliography(run)
    // Treat `@name` as a user name.
    if (!hasWorks || (!isWork(key) && ancestors.some(isLink))) return keyAsText(node)
    return [narrativeCitation(node, before)]
  }

  function inBrackets({value, children, position}: SnekAtGroup, place: Place): PhrasingContent[] {
    const parts = partsOf(children)
    if (!parts || parts.some(({key}) => examples.has(key.key))) {
      return [text('['), ...keysAlone(children, place), text(']')]
    }
    const references = parts.filter(({key}) => isReference(key.key))
    const items = parts
      .filter((part) => !references.includes(part))
      .map((part) => itemOf({...part, suffix: keysAlone(part.suffix, place)}))
    const group: PhrasingContent[] =
      items.length > 0 ? [{type: 'snekCitationGroup', value, children: items, position}] : []
    return [...references.map((part) => referenceOf(part, place)), group]
      .filter(({length}) => length > 0)
      .flatMap((nodes, at, all) =>
        at === 0 || (isPlain(nodes) && isPlain(all[at - 1]))
          ? nodes
          : [text(nodes === group ? ' ' : ', '), ...nodes]
      )
  }

  /** As in Quarto and pandoc-crossref, `[Chapter @sec-a]` puts its own word before the number. */
  function referenceOf(
    {prefix, key, suffix, isBare}: CitationPart,
    place: Place
  ): PhrasingContent[] {
    const [first] = prefix
    if (first?.type === 'text') first.value = first.value.trimStart()
    const word = plainText(prefix).trim()
    const isLabel = word !== '' && !/^(?:see(?: also)?|cf\.?|e\.g\.,?)$/i.test(word)
    return [...prefix, reference(run, key, isBare || isLabel), ...keysAlone(suffix, place)].filter(
      (node) => node.type !== 'text' || node.value !== ''
    )
  }

  function keysAlone(nodes: PhrasingContent[], place: Place): PhrasingContent[] {
    const parent = {type: 'paragraph' as const, children: nodes}
    return nodes.flatMap((node, index) =>
      node.type === 'snekAtKey' ? alone(node, {...place, parent, index}) : node
    )
  }
}

/** Such references are set side by side, and so become a phrase: "Figures 1–3". */
function isPlain([only, more]: PhrasingContent[] = []): boolean {
  return only?.type === 'snekReference' && !only.show && !more
}

function reference(run: Run, {key, value, position}: SnekAtKey, isBare: boolean): PhrasingContent {
  // `@Fig-a` is the way to start a sentence.
  let id = isReferenceKey(key) ? key.replace(/^[a-z]+/i, (prefix) => prefix.toLowerCase()) : key
  if (prefixOf(id) === 'sec') {
    numberHeadings(run)
    if (metadataOf(run).isOn('autoSectionLabels') && !idsOf(run).has(id)) id = id.slice(4)
  }
  const show = isBare ? 'number' : undefined
  return referenceOrTex(run, {type: 'snekReference', key: id, value, show, children: [], position})
}
