import {definitionsIn, handlerFor, isParent, type NodeType} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import {isBook, mainStartIn, sheetOf, withListTitles} from '@snekdown/prepare'
import type {RootContent} from 'mdast'
import {anchorFor, type Context, type Handlers, type Progress, type Scope} from './context.ts'
import type {Draft} from './draft.ts'
import {joined} from './joints.ts'
import {blocks} from './nodes/blocks.ts'
import {code} from './nodes/code.ts'
import {figures, isPictures} from './nodes/figures.ts'
import {inline} from './nodes/inline.ts'
import {listings} from './nodes/listings.ts'
import {math} from './nodes/math.ts'
import {pages} from './nodes/pages.ts'
import {isPlaced, writePlaced} from './nodes/placement.ts'
import {impliedTitle, structure} from './nodes/structure.ts'
import {tables} from './nodes/tables.ts'
import {planNotes} from './notes.ts'
import {blockSpacing, planTables} from './table-plan.ts'

const blockHandlers = {...blocks, ...code, ...structure, ...listings, ...pages, ...tables}
const otherBlocks = ['snekFigure', 'snekDrawing', 'snekEquation']
const blockTypes = new Set([...Object.keys(blockHandlers), ...otherBlocks])
const handlers: Handlers<Exclude<NodeType, 'html'>> = {
  ...inline,
  ...figures,
  ...math,
  ...blockHandlers,
  snekAbbreviation: contentOf,
  snekNumber: contentOf
}

export interface Body {
  /** With the gaps of its draft. */
  text: string
  startsWithRoman: boolean
  hasMath: boolean
  hasRaw: boolean
}

/** The document as Typst markup that calls the template's functions. */
export function writeBody(
  document: PreparedDocument,
  draft: Draft,
  placeImage: Context['placeImage']
): Body {
  const {tree} = document
  const mainStart = mainStartIn(document)
  const hasFront = tree.children.some(
    (node) => node.type === 'snekDivision' && node.division === 'frontmatter'
  )
  const startsWithRoman = mainStart !== undefined || hasFront
  const progress: Progress = {
    labelled: new Set(),
    notes: new Map(),
    depths: [],
    indents: 0,
    spans: [],
    sinceChapter: 0,
    isFront: startsWithRoman,
    serial: 0,
    hasMath: false,
    hasRaw: false
  }
  const sheet = sheetOf(document)
  const direction = document.direction
  const defined = definitionsIn(tree)
  const notePlan = planNotes(tree.children, defined.footnotes, sheet)
  const shared = {
    notePlan,
    tablePlan: planTables(tree.children, sheet, document.settings.get('pdf.font_size') ?? 11),
    document,
    sheet,
    direction,
    draft,
    placeImage,
    progress,
    mainStart,
    ...defined
  }

  function contextFor(scope: Scope): Context {
    const context: Context = {
      ...shared,
      ...scope,
      within: (inner) => contextFor({...scope, ...inner}),
      write(nodes, inner) {
        const isSame = !inner || (scope.nested && !inner.copy && !inner.heading && !inner.linked)
        return writeNodes(nodes, isSame ? context : contextFor({...scope, ...inner, nested: true}))
      }
    }
    return context
  }

  const context = contextFor({})
  const notesBefore = document.excerpt?.notesBefore
  const text = [
    notesBefore && `#counter(footnote).update(${notesBefore})`,
    impliedTitle(context),
    context.write(withListTitles(document, tree.children))
  ]
    .filter(Boolean)
    .join('\n\n')
  return {text, startsWithRoman, hasMath: progress.hasMath, hasRaw: progress.hasRaw}
}

function writeNodes(nodes: readonly RootContent[], context: Context): string {
  const pieces: string[] = []
  let previous: RootContent | undefined

  for (const node of nodes) {
    const source = writeNode(node, context)
    if (source === '') continue
    if (isBlock(node)) context.progress.sinceChapter += blockSpacing
    if (!previous) pieces.push(source)
    else if (isBlock(previous) || isBlock(node)) pieces.push('\n\n', source)
    else if (previous.type === 'snekRaw' && node.type === 'snekRaw') pieces.push('\n', source)
    else pieces.push(...joined({node: previous, source: pieces.pop() ?? ''}, {node, source}))
    previous = node
  }
  return pieces.join('')
}

function writeNode(node: RootContent, context: Context): string {
  if (isPlaced(node, context)) return writePlaced(node, context)
  const isHeld = context.notePlan.unbroken.has(node) && canBreak(node, context)
  const written = (handlerFor(handlers, node) ?? contentOf)(node, context)
  const held = isHeld ? `#with-its-notes[${written}]` : written
  // A float that is still waiting for room would come between the table's pages.
  const source = context.tablePlan.long.has(node) ? `#place.flush()\n${held}` : held
  // A handler that has a better place for the anchor has put it there.
  const anchor = anchorFor(node, context)
  return anchor && isBlock(node) ? `${anchor}\n${source}` : anchor + source
}

/** Pictures keep together by themselves, and what may start a page cannot stand in a block. */
function canBreak(node: RootContent, {document}: Context): boolean {
  if (node.type === 'snekFigure') return !isPictures(node)
  return node.type === 'snekAbstract'
    ? !isBook(document)
    : node.type !== 'snekGroup' && node.type in handlers
}

/** Also for a part of a node, such as a caption, where its parent does not write it. */
function contentOf(node: RootContent, context: Context): string {
  return isParent(node) ? context.write(node.children) : ''
}

function isBlock(node: RootContent): boolean {
  if (blockTypes.has(node.type)) return true
  return !(node.type in handlers) && isParent(node) && node.children.some(isBlock)
}
