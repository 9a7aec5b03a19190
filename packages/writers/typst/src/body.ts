import type {Job} from '@snekdown/compiler'
import {directionOf, localeOf, lower, presentationOf} from '@snekdown/core'
import {eachNode, isParent} from '@snekdown/model'
import {readHtml} from '@snekdown/prepare'
import type {Definition, FootnoteDefinition, Root, RootContent} from 'mdast'
import {anchorFor, type Context, type Handlers, type Progress, type Scope} from './context.ts'
import type {Draft} from './draft.ts'
import {joined} from './joints.ts'
import {blocks} from './nodes/blocks.ts'
import {code} from './nodes/code.ts'
import {figures, isPictures} from './nodes/figures.ts'
import {inline} from './nodes/inline.ts'
import {listings, withListTitles} from './nodes/listings.ts'
import {math} from './nodes/math.ts'
import {impliedTitle, mainStartIn, structure} from './nodes/structure.ts'
import {tables} from './nodes/tables.ts'
import {planNotes} from './notes.ts'
import type {Pictures} from './pictures.ts'
import {isBook, sheetOf} from './sheet.ts'
import {markup} from './syntax.ts'

type Handler = (node: RootContent, context: Context) => string

const blockHandlers: Handlers = {...blocks, ...code, ...structure, ...listings, ...tables}
const otherBlocks = ['snekFigure', 'snekDrawing', 'snekEquation', 'snekGroup']
const blockTypes = new Set([...Object.keys(blockHandlers), ...otherBlocks])
const handlers = new Map(
  Object.entries({...inline, ...figures, ...math, ...blockHandlers}) as [string, Handler][]
)

/** The space around a block takes about as much room as this many characters. */
const blockSpacing = 60

export interface Body {
  /** With the gaps of its draft. */
  text: string
  startsWithRoman: boolean
  hasMath: boolean
  hasRaw: boolean
}

/** The document as Typst markup that calls the template's functions. */
export async function writeBody(job: Job, draft: Draft, pictures: Pictures): Promise<Body> {
  const {run} = job
  const tree = await typstTree(job)
  const mainStart = mainStartIn(run, tree)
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
  const sheet = sheetOf(run)
  const direction = directionOf(localeOf(run))
  const defined = definitionsIn(tree)
  const notePlan = planNotes(tree.children, defined.footnotes, sheet)
  const shared = {
    notePlan,
    job,
    run,
    sheet,
    direction,
    draft,
    pictures,
    progress,
    mainStart,
    ...defined
  }

  function contextFor(scope: Scope): Context {
    const context: Context = {
      ...shared,
      ...scope,
      write(nodes, inner) {
        const isSame = !inner || (scope.nested && !inner.copy && !inner.heading)
        return writeNodes(nodes, isSame ? context : contextFor({...scope, ...inner, nested: true}))
      }
    }
    return context
  }

  const context = contextFor({})
  const text = [impliedTitle(tree, context), context.write(withListTitles(run, tree.children))]
    .filter(Boolean)
    .join('\n\n')
  return {text, startsWithRoman, hasMath: progress.hasMath, hasRaw: progress.hasRaw}
}

async function typstTree(job: Job): Promise<Root> {
  const {run} = job
  if (presentationOf(run).hasDiagrams || run.settings.get('features.diagrams')) {
    await (await import('@snekdown/prepare/draw')).drawDiagrams(job)
  }
  return readHtml(run, lower(run, run.tree, 'typst'))
}

function definitionsIn(tree: Root): Pick<Context, 'definitions' | 'footnotes'> {
  const definitions = new Map<string, Definition>()
  const footnotes = new Map<string, FootnoteDefinition>()
  eachNode(tree, (node) => {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') return
    const key = node.identifier.toUpperCase()
    if (node.type === 'definition') definitions.set(key, definitions.get(key) ?? node)
    else footnotes.set(key, footnotes.get(key) ?? node)
  })
  return {definitions, footnotes}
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
  const isHeld = context.notePlan.unbroken.has(node) && canBreak(node, context)
  const written = (handlers.get(node.type) ?? contentOf)(node, context)
  const source = isHeld ? `#with-its-notes[${written}]` : written
  // A handler that has a better place for the anchor has put it there.
  const anchor = anchorFor(node, context)
  return anchor && isBlock(node) ? `${anchor}\n${source}` : anchor + source
}

/** Pictures keep together by themselves, and what may start a page cannot stand in a block. */
function canBreak(node: RootContent, {run}: Context): boolean {
  if (node.type === 'snekFigure') return !isPictures(node)
  return node.type === 'snekAbstract' ? !isBook(run) : handlers.has(node.type)
}

/** For groups, and for the nodes of other plugins. */
function contentOf(node: RootContent, context: Context): string {
  if (isParent(node)) return context.write(node.children)
  const isData = /^(?:toml|mdx)/.test(node.type)
  return 'value' in node && typeof node.value === 'string' && !isData ? markup(node.value) : ''
}

function isBlock(node: RootContent): boolean {
  if (blockTypes.has(node.type)) return true
  return !handlers.has(node.type) && isParent(node) && node.children.some(isBlock)
}
