// `@key` names a work, a part of the document or a numbered example.
import {hasBibliography, hasWork, type SnekCitationItem} from '@snekdown/bibliography/toolkit'
import {defineState, idsOf, type Place, type Run, type Visitors} from '@snekdown/core'
import {isLink, plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {metadataOf} from '../metadata/store.ts'
import type {PandocCitations, PandocKey} from '../nodes.ts'
import {numberHeadings, referenceOrTex} from '../tex/references.ts'
import {citationItem} from './citation-item.ts'
import {isReferenceKey, prefixOf} from './labels.ts'

/** The examples and entries that `@key` can name, collected by the pass over blocks. */
export const namesOf = defineState(() => ({
  examples: new Map<string, number>(),
  entries: new Set<string>()
}))

/** One key in brackets, with the text around it as far as a semicolon. */
interface Part {
  prefix: PhrasingContent[]
  key: PandocKey
  suffix: PhrasingContent[]
  /** Whether it is written `-@key`, which hides the author or the label. */
  isBare: boolean
}

export function readCitations(run: Run): Visitors {
  const {examples, entries} = namesOf(run)
  const isWork = (key: string): boolean => entries.has(key) || hasWork(run, key)
  const isReference = (key: string): boolean =>
    !isWork(key) && (isReferenceKey(key) || (/[-:]/.test(key) && idsOf(run).has(key)))
  let hasWorks: boolean | undefined

  return {
    pandocKey: (node, place) =>
      place.parent.type === 'pandocCitations' ? undefined : alone(node, place),
    pandocCitations: inBrackets
  }

  function alone(node: PandocKey, {parent, index, ancestors}: Place): PhrasingContent[] {
    const {key, value, children, position} = node
    const locator = children.length > 0 ? [text(' ['), ...children, text(']')] : []
    const before = parent.children[index - 1] as PhrasingContent | undefined
    if (examples.has(key)) return [text(String(examples.get(key)), position), ...locator]
    if (isReference(key)) return [reference(run, node, takeDash(before)), ...locator]

    hasWorks ??= entries.size > 0 || hasBibliography(run)
    // Treat `@name` as a user name.
    if (!hasWorks || (!isWork(key) && ancestors.some(isLink))) {
      return [text(value, position), ...locator]
    }
    const typed = value + plainText(locator)
    const isBare = takeDash(before)
    const suffix = children.length > 0 ? withComma(children) : []
    const item = {...citationItem(key, [], suffix), narrative: !isBare, author: !isBare}
    return [{type: 'snekCitationGroup', value: typed, children: [item], position}]
  }

  function inBrackets(
    {value, children, position}: PandocCitations,
    place: Place
  ): PhrasingContent[] {
    const parts = partsOf(children)
    if (!parts || parts.some(({key}) => examples.has(key.key))) {
      return [text('['), ...keysAlone(children, place), text(']')]
    }
    const references = parts.filter(({key}) => isReference(key.key))
    const items = parts
      .filter((part) => !references.includes(part))
      .map((part) => itemOf(part, place))
    const group: PhrasingContent[] =
      items.length > 0 ? [{type: 'snekCitationGroup', value, children: items, position}] : []
    return [...references.map((part) => referenceOf(part, place)), group]
      .filter(({length}) => length > 0)
      .flatMap((nodes, at) => (at === 0 ? nodes : [text(nodes === group ? ' ' : ', '), ...nodes]))
  }

  function itemOf({prefix, key, suffix, isBare}: Part, place: Place): SnekCitationItem {
    const locator = key.children.length > 0 ? withComma(key.children) : []
    const item = citationItem(key.key, prefix, [...locator, ...keysAlone(suffix, place)])
    return {...item, author: !isBare, position: key.position}
  }

  /** As in Quarto and pandoc-crossref, `[Chapter @sec-a]` puts its own word before the number. */
  function referenceOf({prefix, key, suffix, isBare}: Part, place: Place): PhrasingContent[] {
    const [first] = prefix
    if (first?.type === 'text') first.value = first.value.trimStart()
    const word = plainText(prefix).trim()
    const isLabel = word !== '' && !/^(?:see(?: also)?|cf\.?|e\.g\.,?)$/i.test(word)
    return [...prefix, reference(run, key, isBare || isLabel), ...keysAlone(suffix, place)]
  }

  function keysAlone(nodes: PhrasingContent[], place: Place): PhrasingContent[] {
    const parent = {type: 'paragraph' as const, children: nodes}
    return nodes.flatMap((node, index) =>
      node.type === 'pandocKey' ? alone(node, {...place, parent, index}) : node
    )
  }
}

function reference(run: Run, {key, value, position}: PandocKey, isBare: boolean): PhrasingContent {
  // `@Fig-a` is the way to start a sentence.
  let id = isReferenceKey(key) ? key.replace(/^[a-z]+/i, (prefix) => prefix.toLowerCase()) : key
  if (prefixOf(id) === 'sec') {
    numberHeadings(run)
    if (metadataOf(run).isOn('autoSectionLabels') && !idsOf(run).has(id)) id = id.slice(4)
  }
  const show = isBare ? 'number' : undefined
  return referenceOrTex(run, {type: 'snekReference', key: id, value, show, children: [], position})
}

/** Take the `-` of `-@key` off the text before the key. */
function takeDash(before: PhrasingContent | undefined): boolean {
  if (before?.type !== 'text' || !/(?:^|[\s([])-$/.test(before.value)) return false
  before.value = before.value.slice(0, -1)
  return true
}

function withComma([first, ...rest]: PhrasingContent[]): PhrasingContent[] {
  if (first?.type === 'text') return [text(`, ${first.value}`), ...rest]
  return [text(', '), ...(first ? [first] : []), ...rest]
}

/** Split a citation at its semicolons. Returns nothing if a part has no key. */
function partsOf(children: PhrasingContent[]): Part[] | undefined {
  const groups: PhrasingContent[][] = [[]]
  let hasKey = false
  for (const node of children) {
    const cut = hasKey && node.type === 'text' ? node.value.indexOf(';') : -1
    if (cut < 0 || node.type !== 'text') groups.at(-1)?.push(node)
    else {
      groups.at(-1)?.push(text(node.value.slice(0, cut)))
      groups.push([text(node.value.slice(cut + 1))])
      hasKey = false
    }
    hasKey ||= node.type === 'pandocKey'
  }
  if (!hasKey) return undefined

  return groups.map((nodes) => {
    const at = nodes.findIndex(({type}) => type === 'pandocKey')
    const [prefix, key, suffix] = [nodes.slice(0, at), nodes[at] as PandocKey, nodes.slice(at + 1)]
    return {prefix, key, suffix, isBare: takeDash(prefix.at(-1))}
  })
}
