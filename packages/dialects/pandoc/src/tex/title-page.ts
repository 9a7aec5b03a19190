// A title page that was drawn in TeX gives its lines and its logo to ours.
import {textSymbol} from '@snekdown/bibliography/toolkit'
import {eachNode, isParent, plainText} from '@snekdown/model'
import type {BlockContent, Nodes, RootContent} from 'mdast'
import {placeholder} from '../read/make.ts'
import type {Piece} from './call.ts'
import type {FloatContext} from './content.ts'
import {placedLists} from './placed.ts'

/** What follows its first page break stays as it is. */
export function titlePage(pieces: Piece[], {run, place, blocksOf}: FloatContext): BlockContent[] {
  const blocks = blocksOf(pieces)
  if (blocks.some(({type}) => type === 'snekIncludedPages')) {
    placedLists(run).add('titlepage')
    return blocks
  }
  const start = blocks.findIndex(({type}) => type !== 'snekPageBreak')
  const end = blocks.findIndex(({type}, at) => type === 'snekPageBreak' && at > start)
  const page: Nodes = {type: 'root', children: end < 0 ? blocks : blocks.slice(0, end)}
  const all = linesOf(page)
  if (all.length === 0 || placedLists(run).has('titlepage')) return blocks
  placedLists(run).add('titlepage')

  let logo: string | undefined
  /** The size of each line that has one. */
  const sizes = new Map<string, number>()
  const bold = new Set<string>()
  eachNode(page, (node) => {
    if (node.type === 'image') logo ??= node.url
    for (const line of node.type === 'strong' ? linesOf(node) : []) bold.add(line)
    const size = node.type === 'snekStyled' ? Number.parseFloat(node.size ?? '') : 0
    for (const line of size > 0 ? linesOf(node) : []) sizes.set(line, size)
  })
  // Of lines that are as large, the title is bold.
  for (const line of bold) sizes.set(line, (sizes.get(line) ?? 100) + 1)
  const [title = largestIn(all, sizes), subtitle = '', named = '', date = ''] = [
    'title',
    'subtitle',
    'author',
    'date'
  ].map((name) => run.settings.attribute(name))
  // A name stays under words such as `Submitted by`.
  const isLed = /(?::|\b(?:by|von|par|por|da))$/i.test(
    all[all.findIndex((line) => line.length > 2 && named.startsWith(line)) - 1] ?? ''
  )
  const author = isLed ? '' : named
  if (title) run.settings.setDefault('metadata.title', title, place)
  const isShown = (line: string): boolean =>
    [title, subtitle, author, date].some((shown) =>
      shown?.toLowerCase().includes(line.toLowerCase())
    )
  const titleAt = all.findIndex((line) => title?.toLowerCase().includes(line.toLowerCase()))
  const [above, lines] = [all.slice(0, Math.max(0, titleAt)), all.slice(titleAt + 1)].map(
    (part) => part.filter((line) => !isShown(line)).join(';') || undefined
  )
  const values = {above, title, subtitle, author, date, lines, logo}
  const {position} = place
  const own = placeholder('titlepage', position, values)
  return [{type: 'paragraph', children: [own], position}, ...(end < 0 ? [] : blocks.slice(end + 1))]
}

/** A title may run over several lines. Of texts that are as large, it is longer than the university's name. */
function largestIn(lines: string[], sizes: Map<string, number>): string | undefined {
  const largest = [...sizes.values()].reduce((most, size) => Math.max(most, size), 0)
  // In smaller type, only a line that starts in lower case is sure to go on from the one above.
  const goesOn = (line: string): boolean => largest >= 170 || /^\p{Ll}/u.test(line)
  const texts = lines
    .map((line) => (sizes.get(line) === largest ? `${goesOn(line) ? ' ' : '\n'}${line}` : '\n'))
    .join('')
    .split('\n')
  return texts.map((text) => text.trim()).sort((a, b) => b.length - a.length)[0] || lines[0]
}

/** Whether the TeX at this place is all of the first page of a document that has no title. */
export function isOwnPage({run, place: {parent, ancestors}}: FloatContext): boolean {
  const {children} = run.tree
  if (ancestors.length !== 2 || run.settings.attribute('title')) return false
  if (children.some((node) => texIn(node)?.includes('{titlepage}'))) return false
  const at = children.indexOf(parent as RootContent)
  const end = children.findIndex(
    (node, index) => index >= at && /\\(?:new|clear)page/.test(texIn(node) ?? '')
  )
  const page = children.slice(0, end + 1).map(texIn)
  return (
    end >= 0 && !page.includes(undefined) && page.join('').split('\\begin{center}').length === 2
  )
}

/** The TeX of a block that shows nothing else. */
function texIn(node: RootContent): string | undefined {
  if (node.type !== 'paragraph') return plainText(node) && node.type !== 'yaml' ? undefined : ''
  const hasWords = node.children.some((child) => child.type === 'text' && child.value.trim())
  return hasWords
    ? undefined
    : node.children.map((child) => (child.type === 'pandocTex' ? child.value : '')).join('')
}

function linesOf(node: Nodes): string[] {
  const lines = textOf(node).split('\n')
  return lines.flatMap((line) => line.replace(/\s+/g, ' ').trim() || [])
}

function textOf(node: Nodes): string {
  if (node.type === 'break') return '\n'
  // A drawing is the page's decoration.
  if (node.type === 'snekGroup' && node.data?.snekTikz) return ''
  if (node.type === 'snekInlineMath')
    return node.value.replace(/\\([a-z]+) ?|[{}^_]/gi, (_, name = '') => textSymbol(name) ?? '')
  if (!isParent(node)) return node.type === 'snekRaw' ? '' : plainText(node).replaceAll('\n', ' ')
  const text = node.children.map(textOf).join('')
  if (node.type === 'tableCell') return `${text} `
  return /^(?:paragraph|heading|tableRow)$/.test(node.type) ? `${text}\n` : text
}
