// Raw TeX in Markdown. What is not read here is passed on to LaTeX, and left out elsewhere.
import {defineState, labelFor, type Place, type Run} from '@snekdown/core'
import {plainText, text} from '@snekdown/model'
import {cellProjectOf} from '@snekdown/results/toolkit'
import type {BlockContent, Heading, Paragraph, PhrasingContent, RootContent} from 'mdast'
import {listOf} from '../metadata/front.ts'
import {findOptional} from '../metadata/optional.ts'
import type {PandocTex} from '../nodes.ts'
import {splitParagraph} from '../read/paragraphs.ts'
import {noteLeftOut} from '../read/raw.ts'
import {isTypeset, takesTex} from '../read/target.ts'
import {groupCountOf} from '../syntax/text/arguments.ts'
import {formula} from '../syntax/text/math.ts'
import {definingCommand} from '../syntax/text/tex.ts'
import {readItems} from './bibitems.ts'
import {byName, type Call, isStarred, type Piece, piecesOf, readCall} from './call.ts'
import type {FloatContext} from './content.ts'
import {countingFor, enterHeading, readCounter, setCurrent} from './counters.ts'
import {readDivision} from './divisions.ts'
import {holdsBlocks, readEnvironment} from './environments.ts'
import {imageFor, picture, readFloat} from './floats.ts'
import {readGlossary, readTerm} from './glossaries.ts'
import {listHeading} from './list-heading.ts'
import {addMacros, expand, inputOf, keepStatements, originalsOf, textMacrosOf} from './macros.ts'
import {placedLists} from './placed.ts'
import {readProofStep} from './proof-trees.ts'
import {readReference} from './references.ts'
import {endsParagraph, inStyle, isLayout, type Style, spaceFor, styleOf} from './styles.ts'
import {notes, readText} from './text.ts'
import {titlePage} from './title-page.ts'

const lists = new Map([
  ['tableofcontents', 'toc'],
  ['listoffigures', 'lof'],
  ['listoftables', 'lot'],
  ['listoflistings', 'listoflistings'],
  ['lstlistoflistings', 'listoflistings'],
  ['printindex', 'idx']
])
const sections = ['part', 'chapter', 'section', 'subsection', 'subsubsection']
/** KOMA-Script's names for a chapter and a section without a number. */
const unnumbered = byName({addpart: 'part', addchap: 'chapter', addsec: 'section'})
const pageBreak = /^(?:(?:new|clear(?:double|to(?:odd|even))?)page|pagebreak)$/
/** A note to oneself is no part of the text. */
const jottings = /todo|fixme|fxnote|comment/i
/** How deep commands and macros may nest. */
const deepest = 16

const definedMacros = defineState(() => new Set<string>())

export function readTex(run: Run, {value}: PandocTex, place: Place): RootContent[] {
  const call = readCall(value)
  if (keptForPictures(run, call)) return []
  const context = contextAt(run, place, 0)
  tieToWord(call, place)
  const counting = countingFor(run, call)
  // LaTeX output follows our numbers, so it must not change them again.
  if (counting.length > 0) return counting
  if (definingCommand.test(call.name)) return define(run, value, place)
  const takesBlocks = place.parent.type === 'paragraph'
  // In `\hfill{Ann}`, the group is no argument.
  if (!takesTex(run) && call.groups.length > (groupCountOf(call.name) ?? call.groups.length))
    return readPieces(piecesOf(value), context, takesBlocks)
  // Spacing holds nothing that a reader would miss.
  if (!takesTex(run) && isLayout(call)) return spaceFor(call)
  // Nor does a switch of the font, whose end may be anywhere.
  if (!takesTex(run) && styleOf(call)) return readPieces([call], context, takesBlocks)
  return readAnyCall(call, context, takesBlocks)
}

/** `Figure~\ref{a}` is a habit from LaTeX. */
function tieToWord({name}: Call, {parent, index}: Place): void {
  const before = parent.children[index - 1]
  if (before?.type === 'text' && /ref|cite/.test(name))
    before.value = before.value.replace(/(?<=\S)~$/, '\u00A0')
}

/** Keeps what a later TikZ picture or algorithm may use. Returns whether that is all that the call is for. */
function keptForPictures(run: Run, {name, value}: Call): boolean {
  if (takesTex(run)) return false
  const isSetup =
    /^(?:use(?:tikz|pgfplots)library|(?:tikz|pgfplots)set|pgfplotscreateplotcyclelist|SetKw\w*)$/.test(
      name
    )
  if (isSetup || name === 'definecolor' || definingCommand.test(name)) keepStatements(run, value)
  return isSetup
}

/** A first definition holds everywhere, and a later one from where it stands. */
function define(run: Run, tex: string, place: Place): PhrasingContent[] {
  const name = /^\\[a-zA-Z]+\*?[\s{]*(\\?[^\s{}[#\\]+)/.exec(tex)?.[1] ?? ''
  const isFirst = !definedMacros(run).has(name)
  definedMacros(run).add(name)
  if (isFirst) addMacros(run, tex, place)
  else textMacrosOf(run).define(tex)
  // LaTeX needs it too, for the raw TeX that uses it.
  const {position} = place
  const raw: PhrasingContent[] = [{type: 'snekRaw', format: 'latex', value: tex, position}]
  return [...(isFirst ? [] : [{...formula(tex, true), position}]), ...(takesTex(run) ? raw : [])]
}

interface Context extends FloatContext {
  depth: number
}

function contextAt(run: Run, place: Place, depth: number): Context {
  const nodesOf = (pieces: Piece[]) => readPieces(pieces, context, false) as PhrasingContent[]
  const blocksOf = (pieces: Piece[]): BlockContent[] => {
    const children = readPieces(pieces, context, true) as PhrasingContent[]
    const paragraph: Paragraph = {type: 'paragraph', children, position: place.position}
    const blocks = (splitParagraph(paragraph) ?? [paragraph]) as BlockContent[]
    const centered = pieces.some((piece) => piece.type === 'call' && styleOf(piece)?.centered)
    return inStyle(blocks, {centered}) as BlockContent[]
  }
  const context: Context = {
    run,
    place,
    depth,
    nodesOf,
    blocksOf,
    read: (tex: string) => nodesOf(piecesOf(tex))
  }
  return context
}

/** With `takesBlocks`, text and blocks are mixed, and an empty paragraph parts two others. */
function readPieces(
  pieces: Piece[],
  {run, place, depth}: Context,
  takesBlocks: boolean
): RootContent[] {
  const inner = contextAt(run, place, depth + 1)
  const gap = (): RootContent => (takesBlocks ? {type: 'paragraph', children: []} : text(' '))
  const runs: {style: Style; nodes: RootContent[]}[] = [{style: {}, nodes: []}]
  for (const piece of pieces) {
    const style = piece.type === 'call' && styleOf(piece)
    if (style) runs.push({style: {...runs.at(-1)?.style, ...style}, nodes: []})
    for (const node of [nodesFor(piece)].flat()) runs.at(-1)?.nodes.push(node)
  }
  return runs.flatMap(({style, nodes}) => inStyle(nodes, style))

  function nodesFor(piece: Piece): RootContent | RootContent[] {
    if (piece.type === 'text') return text(piece.value)
    if (piece.type === 'snekInlineMath') return {...piece, position: place.position}
    if (piece.type === 'par') return gap()
    if (piece.type !== 'call') return piece.type === 'row' ? {type: 'break'} : text('&')
    if (depth >= deepest) return leaveOut(piece, inner)
    if (keptForPictures(run, piece)) return []
    if (styleOf(piece)) return readPieces(piece.groups.flatMap(piecesOf), inner, takesBlocks)
    if (endsParagraph(piece)) return gap()
    if (!definingCommand.test(piece.name))
      return isLayout(piece) ? spaceFor(piece) : readAnyCall(piece, inner, takesBlocks)
    textMacrosOf(run).define(piece.value)
    return countingFor(run, piece)
  }
}

function readAnyCall(typed: Call, context: Context, takesBlocks: boolean): RootContent[] {
  const {run, place} = context
  const expansion = takesTex(run) ? undefined : expand(run, typed)
  const original = expansion === undefined && !takesTex(run) && originalsOf(run).get(typed.name)
  const call = original ? readCall(typed.value.replace(typed.name, original)) : typed
  const {name, groups} = call
  const own = (takesBlocks && blockFor(call, context)) || readReference(call, context)
  if (own || takesTex(run)) return own ? [own].flat() : leaveOut(call, context)

  const isInput = groups[0] && /^(?:input|include)$/.test(name)
  const inner =
    name === '' || name === 'afterpage'
      ? groups[0]
      : (expansion ?? (isInput ? inputOf(context, groups[0]) : undefined))
  if (name === 'maketitle') return takesBlocks ? titlePage(piecesOf(inner ?? ''), context) : []
  // A macro that draws around its argument, such as `\circled{1}`, still has that to show.
  if (name && groups.length === 1 && /^\{\s*\\tikz\b/.test(inner ?? ''))
    return groups.flatMap(context.read)
  // `\titlepage` at the top of a file holds until its end.
  if (isInput && takesBlocks && /^\s*\\titlepage\b/.test(inner ?? ''))
    return titlePage(piecesOf(inner?.replace(/\\(?:end)?titlepage/g, '') ?? ''), context)
  if (inner !== undefined) return readPieces(piecesOf(inner), context, takesBlocks)
  if (name === 'IfFileExists') {
    const branch = groups[findOptional(run, groups[0] ?? '', place) ? 1 : 2]
    return readPieces(piecesOf(branch ?? ''), context, takesBlocks)
  }
  const stated =
    readCounter(call, context) ?? readTerm(call, context) ?? readProofStep(call, context)
  if (stated) return stated
  if (name === 'noindent') return groups.flatMap(context.read)
  if (/^(?:title|author|date)$/.test(name) && groups[0] !== undefined) {
    const value = plainText(context.read(groups[0])).trim()
    if (value) run.settings.setDefault(`metadata.${name as 'title'}`, value, place)
    return []
  }
  if (picture.test(name) && groups[0]) return [imageFor(call, context)]
  const blocks = takesBlocks ? readEnvironment(call, context) : undefined
  if (blocks) return blocks
  const framed =
    call.body === undefined && !notes.test(name) && !jottings.test(name) && groups.at(-1)
  if (takesBlocks && framed && holdsBlocks.test(framed) && !/^text|^emph$|^href$/.test(name))
    return readPieces(piecesOf(framed), context, true)
  return readText(call, context) ?? leaveOut(call, context)
}

function blockFor(call: Call, context: FloatContext): RootContent | RootContent[] | undefined {
  const {name} = call
  const {run, place} = context
  const {position} = place
  if (pageBreak.test(name)) return {type: 'snekPageBreak', position}
  if (/^(?:printbibliography|bibliography)$/.test(name)) {
    return {type: 'snekBibliographyPlace', position}
  }
  const division = readDivision(run, call, place)
  if (division) return division
  const list = name === 'printindex' && takesTex(run) ? undefined : lists.get(name)
  if (list) {
    placedLists(run).add(list)
    return [...(list === 'idx' ? indexHeading(context) : []), listOf(run, list, position)]
  }
  if (takesTex(run)) return undefined

  return (
    headingFor(call, context) ??
    readGlossary(call, context) ??
    readItems(call, context) ??
    readFloat(call, context)
  )
}

function indexHeading({run, place}: FloatContext): Heading[] {
  const word = labelFor(run, 'index')
  return placedLists(run).has('index') ? listHeading([text(word)], place, word) : []
}

function headingFor(call: Call, {run, place, read}: FloatContext): Heading | undefined {
  const {name, groups} = call
  const level = sections.indexOf(unnumbered.get(name) ?? name)
  if (level < 0 || !groups[0]) return undefined
  const hasChapters = run.settings.get('style.number_by_chapter')
  const depth = Math.max(1, hasChapters ? level : level - 1) as Heading['depth']
  setCurrent(run, undefined, place)
  const heading: Heading = {
    type: 'heading',
    depth,
    ...(level === 0 && {role: 'part'}),
    ...((isStarred(call) || unnumbered.has(name)) && {unnumbered: true}),
    children: [],
    position: place.position
  }
  enterHeading(run, heading)
  heading.children = read(groups[0])
  return heading
}

function leaveOut({name, body, value, groups}: Call, context: Context): PhrasingContent[] {
  const {run, place, depth} = context
  noteLeftOut(run, body === undefined ? (name ? `\\${name}` : '{…}') : `\\begin{${name}}`, place)
  // In a sentence, a command of a class or a package mostly styles the words that it is given.
  const isInSentence = place.parent.children.some(
    (node) => node.type === 'text' && /\p{L}/u.test(node.value)
  )
  const [words, more] = jottings.test(name) ? [] : groups
  // A Quarto book has been written for web pages that lack them.
  const keepsWords = isTypeset(run) || !(takesTex(run) || cellProjectOf(run).hasCells)
  if (words && !more && !body && isInSentence && keepsWords && depth < deepest)
    return context.read(words)
  return [{type: 'snekRaw', format: 'latex', value, position: place.position}]
}
