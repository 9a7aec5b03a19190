import {
  handlerFor,
  type InlineType,
  isParent,
  mergeText,
  type NodeType,
  plainText
} from '@snekdown/model'
import type {RootContent} from 'mdast'
import type {Context, Handlers, Scope, State} from './context.ts'
import {blocks} from './nodes/blocks.ts'
import {code, defineCode} from './nodes/code.ts'
import {equations} from './nodes/equations.ts'
import {figures} from './nodes/figures.ts'
import {footnotes} from './nodes/footnotes.ts'
import {images} from './nodes/images.ts'
import {inline} from './nodes/inline.ts'
import {links} from './nodes/links.ts'
import {listings} from './nodes/listings.ts'
import {lists} from './nodes/lists.ts'
import {raw} from './nodes/raw.ts'
import {sections} from './nodes/sections.ts'
import {tables} from './nodes/tables.ts'
import {title} from './nodes/title.ts'
import {provideForRawTex} from './preamble/raw-tex.ts'
import {guarded, ligatures, paragraphs, withStrokes} from './syntax.ts'

const {snekFormula, snekEquation} = equations
const {image, imageReference, ...pictures} = images

const inlineHandlers: Handlers<Exclude<InlineType, 'html'>> = {
  ...inline,
  ...links,
  ...footnotes,
  ...raw,
  image,
  imageReference,
  snekFormula
}

const handlers: Handlers<Exclude<NodeType, 'html'>> = {
  ...inlineHandlers,
  ...blocks,
  ...code,
  ...figures,
  ...listings,
  ...lists,
  ...pictures,
  ...sections,
  ...tables,
  ...title,
  snekEquation
}

/** With more floats than this, some of them may wait for longer than LaTeX allows. */
const usualFloats = 30
/** The package that draws lines through text cannot hold notes, so it gets only these. */
const stroked = new Set(['text', 'inlineCode'])
/** After one of these, a line may not have started. */
const unseen = new Set(['break', 'snekTarget', 'snekIndexMark', 'snekRaw', 'snekFormula'])

/** What stands between `\begin{document}` and its end. */
export function writeBody(state: State): string {
  const {document, nodes, labels, layout, preamble, progress, bibtex} = state
  const {columnWidth: room, height, fontSize} = layout
  const context = contextOf({...state, room, height, fontSize, depth: 0})
  preamble.add(`\\setcounter{secnumdepth}{${labels.numberedLevels - Number(layout.hasChapters)}}`)
  // A class with chapters counts the notes of each from one.
  if (document.excerpt && !layout.hasChapters) {
    preamble.add(`\\setcounter{footnote}{${document.excerpt.notesBefore}}`)
  }
  const body = paragraphs([context.write(nodes), bibtex?.rest()])
  defineCode(context)
  if (layout.className === 'IEEEtran' && (preamble.uses('caption') || preamble.uses('subcaption')))
    preamble.define('ieeeCaptions')
  provideForRawTex(document, progress.rawTex.join('\n'), preamble)
  if (progress.floats > usualFloats)
    preamble.add(`\\extrafloats{${progress.floats}}\\maxdeadcycles=${100 + progress.floats}`)
  return body
}

function contextOf(fields: State & Scope): Context {
  const context: Context = {
    ...fields,
    within: (inner) => contextOf({...fields, ...inner}),
    write(nodes, inner) {
      const own = inner ? context.within(inner) : context
      return nodes.some(isBlock) ? writeBlocks(nodes, own) : writeText(nodes, own)
    }
  }
  return context
}

function isBlock({type}: RootContent): boolean {
  return !(type in inlineHandlers)
}

function writeBlocks(nodes: readonly RootContent[], context: Context): string {
  let result = ''
  let previous: RootContent | undefined
  for (const node of nodes) {
    const source = context.progress.taken.has(node) ? '' : writeNode(node, context).trim()
    if (!source) continue
    if (previous) result += continues(previous, node) ? '\n' : '\n\n'
    result += source
    previous = node
  }
  return result
}

/** In TeX a display is a part of its paragraph. */
function continues(previous: RootContent, node: RootContent): boolean {
  if (node.type === 'snekEquation') return ['paragraph', 'snekEquation'].includes(previous.type)
  if (previous.type !== 'snekEquation' || node.type !== 'paragraph') return false
  return !/^\s*\p{Lu}/u.test(plainText(node))
}

function writeText(nodes: readonly RootContent[], context: Context): string {
  let result = ''
  let before = ''
  let previous: RootContent | undefined
  for (const node of mergeText(nodes)) {
    let source = writeNode(node, context)
    if (before.endsWith('\n')) source = source.trimStart()
    if (!source) continue
    if (stroked.has(node.type)) source = strokedText(node, source, context)
    if (previous?.type === 'break') source = guarded(source)
    result += jointOf(previous, before, node, source, context) + source
    before = source
    previous = node
  }
  return result
}

function strokedText(node: RootContent, source: string, {strokes = []}: Context): string {
  // One stroke inside another ends no line.
  return strokes.length > 1 && node.type === 'text'
    ? source.replace(/\S+/g, (word) => withStrokes(word, strokes))
    : withStrokes(source, strokes)
}

function jointOf(
  previous: RootContent | undefined,
  before: string,
  node: RootContent,
  source: string,
  {bibtex}: Context
): string {
  if (node.type === 'break') return !previous || unseen.has(previous.type) ? '\\mbox{}' : ''
  if (!previous) return ''
  if (node.type === 'snekCite' && bibtex && !node.works[0]?.narrative)
    return /[\s([{~]$/.test(before) ? '' : '~'
  // With no text between them, raw nodes on different lines are blocks.
  if (previous.type === 'snekRaw' && node.type === 'snekRaw' && isBelow(node, previous))
    return '\n\n'
  if (previous.type === 'snekRaw' && /\\[a-z]+$/i.test(before) && /^\p{L}/u.test(source)) return ' '
  return `${before.at(-1)}${source[0]}`.search(ligatures) === 0 ? '\\/' : ''
}

function isBelow({position}: RootContent, other: RootContent): boolean {
  return (position?.start.line ?? 0) > (other.position?.end.line ?? Infinity)
}

function writeNode(node: RootContent, context: Context): string {
  const source = (handlerFor(handlers, node) ?? contentOf)(node, context)
  if (context.copy || node.type === 'snekIndexMark') return source
  // A handler that has a better place for the label has put it there.
  const anchor = context.labels.anchor(node)
  return anchor && source && isBlock(node) ? `${anchor}%\n${source}` : anchor + source
}

/** For a part of a node, such as a list's item or a cell. */
function contentOf(node: RootContent, context: Context): string {
  return isParent(node) ? context.write(node.children) : ''
}
