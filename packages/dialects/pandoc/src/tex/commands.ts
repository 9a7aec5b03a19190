// Raw TeX in Markdown. What is not read here is passed on to LaTeX, and left out elsewhere.
import {defineState, type Place, type Run} from '@snekdown/core'
import {type SnekDivision, text} from '@snekdown/model'
import type {Heading, PhrasingContent, RootContent} from 'mdast'
import type {PandocTex} from '../nodes.ts'
import {placeholder} from '../read/make.ts'
import {noteLeftOut} from '../read/raw.ts'
import {takesTex} from '../read/target.ts'
import {formula} from '../syntax/text/math.ts'
import {definingCommand} from '../syntax/text/tex.ts'
import {type Call, type Piece, piecesOf, readCall} from './call.ts'
import type {FloatContext} from './content.ts'
import {imageFor, readFloat} from './floats.ts'
import {addMacros, expand, textMacrosOf} from './macros.ts'
import {readReference} from './references.ts'
import {readText} from './text.ts'

const divisions: SnekDivision['division'][] = [
  'frontmatter',
  'mainmatter',
  'backmatter',
  'appendix'
]
const lists = new Map([
  ['tableofcontents', 'toc'],
  ['listoffigures', 'lof'],
  ['listoftables', 'lot'],
  ['printindex', 'idx']
])
const sections = ['part', 'chapter', 'section', 'subsection', 'subsubsection']
const pageBreak = /^(?:(?:new|clear|cleardouble)page|pagebreak)$/
/** How deep commands and macros may nest. */
const deepest = 16

const definedMacros = defineState(() => new Set<string>())
/** The lists that TeX commands have asked for, by the names of their placeholders. */
export const placedLists = defineState(() => new Set<string>())

export function readTex(run: Run, {value}: PandocTex, place: Place): RootContent[] {
  const call = readCall(value)
  if (definingCommand.test(call.name)) return define(run, value, place)
  const context = contextAt(run, place, 0)
  const block = place.parent.type === 'paragraph' ? blockFor(call, context) : undefined
  return block ? [block] : inlineFor(call, context)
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

function contextAt(run: Run, place: Place, depth: number): FloatContext {
  const nodesOf = (pieces: Piece[]): PhrasingContent[] =>
    pieces.flatMap((piece): PhrasingContent | PhrasingContent[] => {
      if (piece.type === 'text') return text(piece.value)
      if (piece.type === 'snekInlineMath') return {...piece, position: place.position}
      if (piece.type !== 'call') return piece.type === 'row' ? {type: 'break'} : text('&')
      const inner = contextAt(run, place, depth + 1)
      return depth < deepest ? inlineFor(piece, inner) : leaveOut(piece, inner)
    })
  return {run, place, nodesOf, read: (tex) => nodesOf(piecesOf(tex))}
}

function blockFor(call: Call, context: FloatContext): RootContent | undefined {
  const {name} = call
  const {run, place} = context
  const {position} = place
  if (pageBreak.test(name)) return {type: 'snekPageBreak', position}
  if (/^(?:printbibliography|bibliography)$/.test(name)) {
    return {type: 'snekBibliographyPlace', position}
  }
  const division = divisions.find((known) => known === name)
  if (division) return {type: 'snekDivision', division, position}
  const list = name === 'printindex' && takesTex(run) ? undefined : lists.get(name)
  if (list) {
    placedLists(run).add(list)
    return placeholder(list, position)
  }
  if (takesTex(run)) return undefined

  return headingFor(call, context) ?? readFloat(call, context)
}

function headingFor({name, groups, value}: Call, context: FloatContext): Heading | undefined {
  const level = sections.indexOf(name)
  if (level < 0 || !groups[0]) return undefined
  const hasChapters = context.run.settings.get('style.number_by_chapter')
  return {
    type: 'heading',
    depth: Math.max(1, hasChapters ? level : level - 1) as Heading['depth'],
    ...(name === 'part' && {role: 'part'}),
    ...(value[name.length + 1] === '*' && {unnumbered: true}),
    children: context.read(groups[0]),
    position: context.place.position
  }
}

function inlineFor(call: Call, context: FloatContext): PhrasingContent[] {
  const {run, read} = context
  const reference = readReference(call, context)
  if (reference || takesTex(run)) return reference ?? leaveOut(call, context)
  const expanded = expand(run, call)
  if (expanded !== undefined) return read(expanded)
  if (call.name === 'includegraphics' && call.groups[0]) return [imageFor(call, context)]
  return readText(call, context) ?? leaveOut(call, context)
}

function leaveOut({name, body, value}: Call, {run, place}: FloatContext): PhrasingContent[] {
  noteLeftOut(run, body === undefined ? (name ? `\\${name}` : '{…}') : `\\begin{${name}}`, place)
  return [{type: 'snekRaw', format: 'latex', value, position: place.position}]
}
