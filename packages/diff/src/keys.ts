// A node's key is its content without its numbers, its line breaks and its position.
import {isParent, plainText} from '@snekdown/model'
import type {Nodes} from 'mdast'
import type {Comparison} from './comparison.ts'

/** What is made from the rest of the document, or shows nothing. */
const derived = new Set([
  'definition',
  'footnoteDefinition',
  'snekContents',
  'snekDivision',
  'snekGlossary',
  'snekIndex',
  'snekIndexMark',
  'snekLabel',
  'snekNumber',
  'snekPageBreak',
  'snekRaw',
  'snekTarget',
  'toml',
  'yaml'
])

/** The space after a caption's label is one too. */
export function isDerived(node: Nodes): boolean {
  return derived.has(node.type) || (node.type === 'text' && node.data?.snekText === '')
}

export const unwrapped = (value: string): string => value.replace(/[ \t\r\n]+/g, ' ')

/** Equal for two nodes if nothing in them, or in their footnotes, is to be marked. */
export function keyOf(node: Nodes, comparison: Comparison): string {
  if (isDerived(node)) return ''
  if (node.type === 'text') return unwrapped(node.value)
  const {keys, notes} = comparison
  const known = keys.get(node)
  if (known !== undefined) return known

  // A note may call itself.
  keys.set(node, '')
  const own = atomKey(node, comparison)
  const holder = own === undefined ? node : notes.get(node)
  const children: Nodes[] = holder && isParent(holder) ? holder.children : []
  const content = children.map((child) => keyOf(child, comparison)).join('')
  const key = `\0${own ?? wrapperKey(node)}\0${content}\0`
  keys.set(node, key)
  return key
}

/** For a node that changes as a whole. */
export function atomKey(node: Nodes, {images, sharedIds}: Comparison): string | undefined {
  switch (node.type) {
    case 'snekRef':
      return `ref ${sharedIds.has(node.target) ? node.target : plainText(node.children)}`
    case 'snekCite':
      return JSON.stringify(node.works)
    case 'snekTermUse':
      return `term ${node.key}`
    case 'snekFormula':
      return `math ${formulaKey(node.tex ?? node.value, node.notation)}`
    case 'image':
      return `image ${images.get(node)?.hash ?? node.url}`
    case 'snekChange':
      return node.change
    case 'snekTick':
      return `tick ${node.checked}`
    case 'code':
      return `code ${node.value.replaceAll('\r', '')}`
    default:
      if (isParent(node)) return undefined
      return `${node.type} ${'value' in node ? unwrapped(node.value) : ''}`
  }
}

/** For a node around other content. */
export function wrapperKey(node: Nodes): string {
  const isOutward = node.type === 'link' && !node.url.startsWith('#')
  return isOutward ? `link ${node.url}` : node.type
}

/** In TeX, a space counts only between letters. */
function formulaKey(value: string, notation: string): string {
  const line = unwrapped(value).trim()
  return notation === 'tex' ? line.replace(/(?<!\p{L}) | (?!\p{L})/gu, '') : line
}
