// Finds what a formula's `\label` and `\tag` commands number: the whole, or single rows.
import {type Environment, environment, nameOf, wrappers} from './environments.ts'
import {Input} from './input.ts'
import {depthChange, join, split, type Token, type Tokens, tex, trim} from './tokens.ts'

/** The `\label` and `\tag` tokens of an equation or a row, or else the mark `\counted`. */
export type Marks = Token[]

export interface Layout {
  /** The formula without them. */
  tokens: Token[]
  whole: Marks
  /** An item for each row of the outermost table, if its rows are numbered one by one. */
  rows?: Marks[] | undefined
}

const numberedByRow = /^(?:align|flalign|alignat|gather|eqnarray|IEEEeqnarray)\*?$/
/** amsmath gives these one number, but MathJax's users label their rows too. */
const inner = /^(?:aligned|alignedat|gathered|split|array)$/

export const counted = '\\counted'

const isMark = ({text}: Token): boolean => /^\\(?:label|tag\*?|nonumber|counted)$/.test(text)
const isLabel = ({text}: Token): boolean => text === '\\label'
const numbers = (marks: Marks): Marks => marks.filter(({text}) => text !== '\\nonumber')
const withoutMarks = (tokens: Tokens): Token[] => tokens.filter((token) => !isMark(token))

/** With `numbersAll`, what LaTeX numbers is counted even if it has no label. */
export function layOut(expanded: Tokens, display: boolean, numbersAll = false): Layout {
  const layout = placeMarks(numbersAll ? withCountMarks(expanded) : expanded, display)
  const {whole, rows} = layout
  const isLabelled = whole.some(({text}) => text !== counted)
  return {
    ...layout,
    whole: keptMarks(whole),
    rows:
      isLabelled && rows?.flat().every(({text}) => text === counted)
        ? undefined
        : rows?.map(keptMarks)
  }
}

/** Marks the end of each equation and row that LaTeX numbers. */
function withCountMarks(tokens: Tokens): Token[] {
  const output: Token[] = []
  /** How deep the numbered environment that is open stands, and whether it has rows. */
  let open: {depth: number; hasRows: boolean} | undefined
  let [depth, isSkipped, isEmpty] = [0, false, true]
  for (const token of tokens) {
    const {text, at} = token
    depth += depthChange(text)
    const isEnd = open && depth < open.depth
    if (open && (isEnd || (open.hasRows && depth === open.depth && text === '\\\\'))) {
      if (!isSkipped && !isEmpty) output.push({text: counted, at})
      ;[isSkipped, isEmpty] = [false, true]
      if (isEnd) open = undefined
    } else if (open) {
      isSkipped ||= text === '\\nonumber'
      isEmpty &&= text === ' '
    } else {
      const name = nameOf(token) ?? '*'
      const hasRows = numberedByRow.test(name)
      if (!name.endsWith('*') && (hasRows || /^(?:equation|multline)$/.test(name))) {
        open = {depth, hasRows}
      }
    }
    output.push(token)
  }
  return output
}

function keptMarks(marks: Marks): Marks {
  const typed = marks.filter(({text}) => text !== counted)
  return typed.length > 0 ? typed : marks.slice(0, 1)
}

function placeMarks(expanded: Tokens, display: boolean): Layout {
  const outside: Marks = []
  const {tokens, table} = unwrap(expanded, outside, display)
  const marks = numbers(tokens.filter(isMark))
  const isByRow = (name: string): boolean =>
    numberedByRow.test(name) ||
    (inner.test(name) &&
      (marks.filter(isLabel).length > 1 ||
        marks.filter(({text}) => /^\\tag/.test(text)).length > 1))
  const rows = table && split(table.body, '\\\\')
  const tidy = (): Token[] => trim(withoutMarks(tokens))
  if (!display || !table || !rows || !isByRow(table.name) || marks.length === 0) {
    return {tokens: tidy(), whole: numbers([...outside, ...marks])}
  }

  // The renderer makes no row of what follows a last `\\`.
  const last = rows.at(-1) ?? []
  const endsEmpty =
    rows.length > 1 &&
    /^(?:\[[^\]]*\])?$/.test(
      trim(withoutMarks(last))
        .map(({text}) => text)
        .join('')
    )
  const byRow = rows.map((row) => row.filter(isMark))
  if (endsEmpty) byRow.splice(-2, 2, byRow.slice(-2).flat())
  if (byRow.length === 1) return {tokens: tidy(), whole: numbers([...outside, ...marks])}
  return {tokens: tidy(), whole: numbers(outside), rows: passLabelsOn(byRow).map(numbers)}
}

/** As in LaTeX, the label of a row that has `\nonumber` names the next row that has none. */
function passLabelsOn(rows: Marks[]): Marks[] {
  const isSkipped = (marks: Marks): boolean =>
    marks.some(({text}) => text === '\\nonumber') && !marks.some(({text}) => /^\\tag/.test(text))
  let heir: Marks | undefined
  for (const marks of rows.toReversed()) {
    if (!isSkipped(marks)) heir = marks
    else if (heir && !heir.some(isLabel)) heir.push(...marks.splice(0).filter(isLabel))
  }
  return rows
}

/** Takes off `\[`, `equation` and the like. `table` is the environment that is all that is left. */
function unwrap(
  typed: Tokens,
  outside: Marks,
  display: boolean
): {tokens: Token[]; table?: Environment} {
  const tokens = trim(typed)
  if (tokens[0]?.text === '\\[' && tokens.at(-1)?.text === '\\]') {
    return unwrap(tokens.slice(1, -1), outside, display)
  }
  const {environments, between} = topLevel(tokens)
  const [only, second] = environments
  const isAll = between.every((token) => token.text === ' ' || isMark(token))

  if (only && !second && isAll) {
    outside.push(...between.filter(isMark))
    if (wrappers.test(only.name)) return unwrap(only.body, outside, display)
    return table({...only, body: withTextRows(only.body)})
  }
  const isDisplay = ({name}: Environment): boolean =>
    wrappers.test(name) || numberedByRow.test(name)
  const opener = {text: '', at: 0}
  if (second && isAll && environments.every(isDisplay)) {
    outside.push(...between.filter(isMark))
    const rows = environments.map(({name, body, opener}) => environment(name, body, opener.at))
    return table({name: 'gather', opener, body: join(rows, '\\\\ ')})
  }
  const hasRows = display && between.some(({text}) => text === '\\\\') && !hasFencedBreak(between)
  return hasRows ? table({name: 'gathered', opener, body: tokens}) : {tokens}
}

function table(content: Environment): {tokens: Token[]; table: Environment} {
  const {name, opener, body} = content
  const tokens = environment(name, body, opener.at)
  return {tokens: opener.argument ? tokens.with(0, opener) : tokens, table: content}
}

/** A `\\` between `\left` and `\right` cannot end a row. */
function hasFencedBreak(tokens: Tokens): boolean {
  let open = 0
  return tokens.some(({text}) => {
    open += Number(text === '\\left') - Number(text === '\\right')
    return open > 0 && text === '\\\\'
  })
}

/** The environments outside all braces, and the other tokens there. */
function topLevel(tokens: Tokens): {environments: Environment[]; between: Token[]} {
  const environments: Environment[] = []
  const between: Token[] = []
  let depth = 0
  let start = 0
  tokens.forEach((token, index) => {
    if (depth === 0) start = index
    depth += depthChange(token.text)
    if (depth > 0) return
    const opener = tokens[start] ?? token
    const name = nameOf(opener)
    if (name === undefined) between.push(token)
    else environments.push({name, opener, body: tokens.slice(start + 1, index)})
  })
  return {environments, between}
}

/** The text of an `\intertext` gets a row of its own. */
function withTextRows(body: Token[]): Token[] {
  if (!body.some(({text}) => text === '\\intertext')) return body
  const [first = [], ...parts] = split(body, '\\intertext')
  const mark = body.some(({text}) => text === '&') ? '&' : ''
  let result = trim(first)
  for (const part of parts) {
    const input = new Input(part)
    const endsRow =
      result.length === 0 ||
      /\\\\(?:\[[^\]]*\])?$/.test(
        result
          .slice(-12)
          .map(({text}) => text)
          .join('')
      )
    const row = tex`${endsRow ? '' : '\\\\'} ${mark}${input.argument()}\\ `
    result = trim(result.concat(row, input.rest()))
  }
  return result
}
