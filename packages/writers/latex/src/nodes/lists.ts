import type {SnekDescriptionList} from '@snekdown/model'
import type {List, ListItem, RootContent} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {environment, guarded, lines, optional, options, paragraphs} from '../syntax.ts'
import {holdingNotes} from './footnotes.ts'
import {checkbox} from './inline.ts'

/** Anything deeper is not indented further, or no line would be left. */
const deepest = 8
/** How deep LaTeX's own lists go. */
const usualDepth = 4

const deepLists = String.raw`\setlistdepth{${2 * deepest}}
\renewlist{itemize}{itemize}{${deepest}}\setlist[itemize]{label=\textbullet}
\renewlist{enumerate}{enumerate}{${deepest}}\setlist[enumerate]{label=\arabic*.}`

const numberings = {a: 'alph', A: 'Alph', i: 'roman', I: 'Roman'}

export const lists = {list, snekDescriptionList: descriptionList} satisfies Handlers

export function isTooDeep({depth, room, fontSize}: Context): boolean {
  return depth >= deepest || room < 8 * fontSize
}

/** The context within a list, or within a quote, which is indented on two sides. */
export function indented(context: Context, sides = 1): Context {
  const {depth, room, fontSize, preamble} = context
  if (depth >= usualDepth) {
    useLists(context)
    preamble.add(deepLists)
  }
  return context.within({nested: true, depth: depth + 1, room: room - sides * 2.3 * fontSize})
}

export function useLists({preamble}: Context): void {
  preamble.use('enumitem')
}

/** Blocks after an item's mark or a theorem's head, which LaTeX prints only with some text. */
export function startingWithText(nodes: readonly RootContent[], context: Context): string {
  const source = context.write(nodes)
  return /^\\(?:begin\{(?!itemize|enumerate)|inner|clearpage|set|Float|one|phantom|\{)/.test(source)
    ? `\\leavevmode\n${source}`
    : source
}

function list(node: List, context: Context): string {
  const {ordered, numbering, children} = node
  const start = node.start ?? 1
  if (children.length === 0) return ''
  if (isTooDeep(context)) {
    const mark = (index: number): string => (ordered ? `${start + index}.` : '\\textbullet{}')
    return paragraphs(
      children.map((item, at) => `${boxOf(item) ?? mark(at)} ${context.write([item])}`)
    )
  }

  const inner = indented(context)
  const isLoose = node.spread || children.some(({spread}) => spread)
  const items = children.map((item) => itemOf(boxOf(item), startingWithText([item], inner)))
  // LaTeX has no letter for a count past the alphabet.
  const isCountable = !/a/i.test(numbering ?? '') || start + children.length <= 27
  const style = numbering && isCountable ? numberings[numbering] : 'arabic'
  const isLabelled = ordered === true && (style !== 'arabic' || context.depth > 0)
  useLists(context)
  const settings = options([
    !isLoose && 'noitemsep',
    isLabelled && `label=\\${style}*.`,
    Boolean(ordered) && start !== 1 && `start=${start}`
  ])
  return itemized(ordered ? 'enumerate' : 'itemize', items, settings)
}

function boxOf({checked}: ListItem): string | undefined {
  return typeof checked === 'boolean' ? checkbox(checked) : undefined
}

export function itemOf(mark: string | undefined, content: string): string {
  return `\\item${optional(mark)} ${guarded(content)}`.trimEnd()
}

/** The source is indented too, unless that would change verbatim text. */
export function itemized(name: string, items: readonly string[], settings = ''): string {
  const content = lines(items)
  const isVerbatim = /lstlisting|erbatim|minted/.test(content)
  const source = isVerbatim ? content : content.replace(/^(?=.)/gm, '  ')
  return content && environment(name, source, settings)
}

function descriptionList({children}: SnekDescriptionList, context: Context): string {
  if (isTooDeep(context)) return context.write(children)
  const inner = indented(context)
  const items: {term: string; parts: string[]; notes: string}[] = []
  for (const child of children) {
    if (child.type === 'snekDescriptionTerm') {
      const [term, notes] = holdingNotes(inner, (own) => own.write([child], {inLine: true}))
      items.push({term, notes: notes && `\\leavevmode${notes}%\n`, parts: []})
    } else {
      if (items.length === 0) items.push({term: '', notes: '', parts: []})
      items.at(-1)?.parts.push(startingWithText([child], inner))
    }
  }
  useLists(context)
  const written = items.map(({term, notes, parts}) => itemOf(term, notes + paragraphs(parts)))
  return itemized('description', written, '[style=unboxed]')
}
