// Environments as those of amsmath that can stand inside any formula.
import {commutativeDiagram} from './commutative.ts'
import {Input} from './input.ts'
import {invalid} from './problem.ts'
import {fixed, join, split, type Token, type Tokens, tex, textOf, trim} from './tokens.ts'

const {raw} = String

export interface Environment {
  name: string
  opener: Token
  body: Token[]
}

export function nameOf({text}: Token): string | undefined {
  return text.startsWith('\\begin{') ? text.slice('\\begin{'.length, -1) : undefined
}

/** Environments that only display their content. */
export const wrappers = /^(?:equation|displaymath|math|dmath|subequations|fleqn|small)\*?$/

const brackets = new Map([
  ['p', ['(', ')']],
  ['b', ['[', ']']],
  ['B', [raw`\{`, raw`\}`]],
  ['v', ['|', '|']],
  ['V', [raw`\|`, raw`\|`]]
])

/** Rewrites each environment, from the inside out. */
export function simplifyEnvironments(tokens: Tokens, charge: (count: number) => void): Token[] {
  const output: Token[] = []
  const starts: number[] = []
  for (const token of tokens) {
    const start = token.text.startsWith('\\end{') ? starts.pop() : undefined
    if (start === undefined) {
      if (nameOf(token) !== undefined) starts.push(output.length)
      output.push(token)
      continue
    }
    const [opener = token, ...body] = output.splice(start)
    const simpler = simplify({name: nameOf(opener) ?? '', opener, body}, charge)
    for (const each of simpler) output.push(each.at < 0 ? {...each, at: opener.at} : each)
  }
  return output
}

export function environment(name: string, body: Tokens, at = -1): Token[] {
  return [{text: `\\begin{${name}}`, at}, ...body, {text: `\\end{${name}}`, at}]
}

function simplify({name, opener, body}: Environment, charge: (count: number) => void): Token[] {
  const input = new Input(body)
  input.caller = opener
  const plain = name.replace(/\*$/, '')
  const [, bracket = '', small] = /^([pbBvV]?)(small)?matrix$/.exec(plain) ?? []
  const fenced = (content: Tokens): Token[] => {
    const [open, close] = brackets.get(bracket) ?? []
    return open ? tex`\left${open}${content}\right${close}` : [...content]
  }
  if (/ed(?:at)?$|^(?:array|tabular|split)$/.test(name)) skipPosition(input)

  if (wrappers.test(name)) return body
  if (small) {
    if (name !== plain) input.optional()
    return fenced(environment('smallmatrix', input.rest()))
  }
  if (opener.argument) {
    const columns = columnsOf(opener.argument, opener, charge)
    return fenced(environment('array', tex`{${columns}}${body}`))
  }
  switch (plain) {
    case 'align':
    case 'flalign':
    case 'aligned':
    case 'split':
      return environment('aligned', input.rest())
    case 'alignat':
    case 'alignedat':
      return environment('alignedat', input.rest())
    case 'gather':
    case 'gathered':
      return environment('gathered', input.rest())
    case 'IEEEeqnarray':
      input.argument()
      return environment('aligned', mapRows(input.rest(), joinRelation))
    case 'eqnarray':
      return environment('aligned', mapRows(body, joinRelation))
    case 'multline':
    case 'multlined':
    case 'lgathered': {
      if (name === 'multlined') input.optional()
      const indent = name === 'lgathered' ? '' : raw`\qquad`
      const step = (cells: Tokens[], row: number): Tokens[] => [
        [],
        tex`${row > 0 ? indent : ''}{}${join(cells, '&')}`
      ]
      return environment('aligned', mapRows(input.rest(), step))
    }
    case 'array':
    case 'tabular': {
      const columns = columnsOf(input.argument(), opener, charge)
      const rows = name === 'array' ? input.rest() : mapRows(input.rest(), (row) => row.map(asText))
      return environment('array', tex`{${columns}}${rows}`)
    }
    case 'tikzcd':
      return environment('array', commutativeDiagram(body, charge))
    case 'numcases':
    case 'subnumcases':
      return tex`${input.argument()}${environment('cases', mapRows(input.rest(), secondAsText))}`
    case 'cases':
    case 'dcases':
    case 'rcases':
    case 'drcases':
      return environment(plain, name === plain ? body : mapRows(body, secondAsText))
    default:
      return environment(name, body, opener.at)
  }
}

/** `[t]` says which row stands on the line around the table. */
function skipPosition(input: Input): void {
  const rest = input.rest()
  const isPosition = /^\[[tbc]\]/.test(textOf(rest.slice(0, 4)))
  input.push(isPosition ? rest.slice(rest.findIndex(({text}) => text === ']') + 1) : rest)
}

/** Changes the cells of each row. What belongs to the break before a row stays in front. */
export function mapRows(
  body: Tokens,
  change: (cells: Token[][], row: number) => Tokens[]
): Token[] {
  const rows = split(body, '\\\\').map((row, index) => {
    const input = new Input(row)
    const gap = index > 0 && row[0]?.text === '[' ? tex`[${input.optional()}]` : []
    while (input.peek()?.text === '\\hline') gap.push(input.token())
    const content = input.rest()
    if (trim(content).length === 0) return gap
    return tex`${gap} ${trim(join(change(split(content, '&'), index), '&'))}`
  })
  return join(rows, '\\\\')
}

/** `a &=& b` as `a &= b`. */
function joinRelation([left = [], middle, ...right]: Token[][]): Tokens[] {
  if (!middle) return [left]
  const sign = trim(middle)
  const indent = sign.length === 0 && right.length > 0 ? raw`\quad{}` : ''
  // The column sets off whatever it holds, such as `{=}` or a word.
  const isOrdinary = /^(?:\{|\\(?:text\w*|[mh]box|mathrm))$/.test(sign[0]?.text ?? '')
  return [left, tex`${indent}${isOrdinary ? tex`\mathrel{${sign}}` : sign}${trim(right.flat())}`]
}

function asText(cell: Tokens): Tokens {
  return trim(cell).length > 0 ? tex`\text{${trim(cell)}}` : cell
}

function secondAsText(cells: Token[][]): Tokens[] {
  return cells.map((cell, index) => (index === 1 ? asText(cell) : cell))
}

/** What only spaces or sizes a column, and so may be left out. */
const layoutOnly =
  /^(?:\\(?:[,;:! ]|q?quad|displaystyle|arraybackslash|(?:[hm]skip|m?kern|hspace)[-\d.{}a-z]*)|[\s{}~$])*$/

/** Columns as `l`, `c`, `r` and `|`. */
function columnsOf(typed: Tokens, opener: Token, charge: (count: number) => void): Token[] {
  const input = new Input(typed)
  input.caller = opener
  const columns: Token[] = []
  while (input.peek()) {
    const token = input.token()
    const {text, at} = token
    if (text === '*') {
      const [count, repeated] = [Number(textOf(input.argument())) || 0, input.argument()]
      charge(Math.abs(count) * (repeated.length + 1))
      for (let made = 0; made < count; made++) input.push(repeated)
    } else if (/^[@!<>]$/.test(text)) {
      const content = textOf(input.argument())
      if (content.length < 100 && layoutOnly.test(content)) continue
      throw invalid(`A column cannot insert \`${content}\`. Type it in the cells`, at)
    } else if (/^[pmb]$/.test(text)) {
      input.argument()
      columns.push(...fixed('l'))
    } else if (text !== '{' && text !== '}') columns.push(token)
  }
  return columns
}
