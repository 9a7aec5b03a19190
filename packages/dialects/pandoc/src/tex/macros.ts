// Macros that a document defines, for its formulas and for its text.

import {
  countInclusion,
  defineState,
  presentationOf,
  type Run,
  type Site,
  type Source
} from '@snekdown/core'
import {TextMacros} from '@snekdown/math/tex'
import {addTexPreamble} from '@snekdown/math/toolkit'
import {findOptional, readOptional} from '../metadata/optional.ts'
import {metadataInPreamble} from '../metadata/preamble.ts'
import {titleInPreamble} from '../metadata/preamble-title.ts'
import {metadataOf} from '../metadata/store.ts'
import {type Call, callsIn, piecesOf} from './call.ts'
import {noteCounters, noteCounting} from './counters.ts'
import {noteTerms} from './glossaries.ts'
import {scriptMacros} from './script-macros.ts'
import {noteEnvironments} from './theorems.ts'
import {titleFromHooks} from './titling.ts'

const definition = /\\(?:(?:re)?newcommand|providecommand|Declare|[gex]?def\b|let\b|sisetup|newif)/

const mayDefine = new RegExp(`${definition.source}|[mM]acros|[aA]cro|theorem|\\\\(?:lst)?new`)

const copying = /\\(?:let|LetLtxMacro)[\s{]*\\([a-zA-Z]+)[\s{}=]*\\([a-zA-Z]+)/g

/** By the name of a copy: the command of LaTeX that a macro keeps under it, to redefine that. */
export const originalsOf = defineState(() => new Map<string, string>())

/** One allowance of tokens serves all of a document's text. */
export const textMacrosOf = defineState(
  ({limits}) => new TextMacros({...limits, expansions: 10 * limits.expansions})
)

/** Make the macros that some TeX defines hold for the whole document. */
export function addMacros(run: Run, text: string, {source, position}: Site): void {
  if (mayDefine.test(text))
    addPreamble(run, {path: source.path, text, trace: () => ({source, position})})
}

/** As `addMacros`, for a whole file. It may be HTML that configures MathJax. */
export function addPreamble(run: Run, preamble: Source): void {
  const {text} = preamble
  const configured = scriptMacros(text)
  if (configured) addPreamble(run, {...preamble, text: configured})
  noteTerms(run, text)
  noteCounters(run, text)
  for (const [, copy = '', original = ''] of text.matchAll(copying))
    originalsOf(run).set(copy, original)
  noteEnvironments(run, text)
  // Even without a definition, it may call a macro that makes one.
  textMacrosOf(run).define(text)
  if (definition.test(text)) addTexPreamble(run, {...preamble, text: withoutBoxes(text)})
}

/** A symbol that is built of TeX's boxes cannot be read, and would hide ours of the same name. */
function withoutBoxes(tex: string): string {
  return tex.replace(/\\makeatletter(?:(?!\\makeat)[\s\S])*\\makeatother/g, (block) =>
    /\\(?:s|save|set)box/.test(block) ? block.replace(/./g, ' ') : block
  )
}

/** As `addPreamble`, after the files that it reads with `\input`. */
export function addHeader(run: Run, header: Source, site: Site): void {
  for (const [, name = ''] of header.text.matchAll(
    /^[^%\n]*?\\(?:input|loadglsentries)\{([^{}#]+)\}/gm
  )) {
    // A header may also read files of TeX's own, so a missing one is no fault.
    const path = findOptional(run, withExtension(name), site)
    if (path === undefined || inputsOf(run).has(path)) continue
    inputsOf(run).add(path)
    const inner = readInput(run, name, site)
    if (inner) addHeader(run, inner, site)
  }
  for (const style of ownPackages(run, header.text, site)) addHeader(run, style, site)
  textMacrosOf(run).define(titleFromHooks(header.text))
  addPreamble(run, header)
  const store = metadataOf(run)
  const hasAuthors = store.get('author', 'authors') !== undefined
  const title = titleInPreamble(header.text, (tex) => expanded(run, tex), hasAuthors)
  store.addImplied({data: {...metadataInPreamble(header.text), ...title}, siteOf: () => site})
  keepStatements(run, header.text)
  noteCounting(run, header.text)
}

/** The packages beside the document that only hold macros. Those with options are copies of LaTeX's. */
function ownPackages(run: Run, header: string, site: Site): Source[] {
  return callsIn(header, /\\(?:usepackage|RequirePackage)\b/g)
    .flatMap(({groups: [names = '']}) => names.split(','))
    .flatMap((name) => {
      const file = `${name.trim()}.sty`
      const path = findOptional(run, file, site)
      if (path === undefined || inputsOf(run).has(path)) return []
      inputsOf(run).add(path)
      const source = readOptional(run, file, site)
      return source && !/\\(?:Process\w*Options|ExplSyntaxOn)/.test(source.text) ? source : []
    })
}

const olderStyle = /\\tikzstyle *\{([^{}]+)\} *= *\[([^[\]]*)\]/g

/** A TikZ picture, or the raw TeX that LaTeX gets, may need these packages and definitions. */
export function keepStatements(run: Run, tex: string): void {
  for (const piece of piecesOf(tex.replace(olderStyle, '\\tikzset{$1/.style={$2}}'))) {
    if (piece.type !== 'call') continue
    const {name: command, value: source, options, groups} = piece
    const subject = groups[0] ?? /(?<=^\\\w+\*?\s*)\\[a-z@]+/i.exec(source)?.[0] ?? ''
    presentationOf(run).texHeader.push({source, command, subject: subject.trim(), options})
  }
}

export function headerOf(run: Run): string {
  return presentationOf(run)
    .texHeader.map(({source}) => source)
    .join('\n')
}

const inputsOf = defineState(() => new Set<string>())

function readInput(run: Run, name: string, site: Site): Source | undefined {
  const isBare = !findOptional(run, withExtension(name), site) && findOptional(run, name, site)
  return readOptional(run, isBare ? name : withExtension(name), site)
}

/** The TeX that `\input` brings into the text. */
export function inputOf({run, place}: {run: Run; place: Site}, name = ''): string {
  const path = expanded(run, name).trim()
  // Inkscape parts a drawing into layers and labels, which only TeX can put together.
  const drawing = path.replace(/\.pdf_tex$/, '.svg')
  if (drawing !== path && findOptional(run, drawing, place)) return `\\includegraphics{${drawing}}`
  const tex = readInput(run, path, place)?.text ?? ''
  return countInclusion(run, tex, place) ? tex : ''
}

const withExtension = (name: string): string => (/\.\w+$/.test(name) ? name : `${name}.tex`)

/** An id, a path or a name, with the author's macros replaced. */
export function expanded(run: Run, tex: string): string {
  return textMacrosOf(run).expandAll(tex, () => false) ?? tex
}

/** The TeX that a call stands for, if it is a macro with all of its arguments. */
export function expand(run: Run, {name, value, body}: Call, isGrouped = true): string | undefined {
  if (body !== undefined) return textMacrosOf(run).expandEnvironment(name, value)
  const [expansion, rest] = textMacrosOf(run).expandFirst(value) ?? []
  if (expansion === undefined) return undefined
  // `\@title` is `\thetitle` inside a package.
  const tex = expansion.replace(/\\@(title|author|date)\b/g, '\\the$1')
  // Other such names hold what commands like `\supervisor{…}` have stored.
  const own = textMacrosOf(run).expandAll(tex, (inner) => !inner.startsWith('@')) ?? tex
  return `${isGrouped ? `{${own}}` : `${own} `}${rest}${value.endsWith(' ') ? ' ' : ''}`
}
