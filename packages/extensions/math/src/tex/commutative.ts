// tikz-cd's diagrams as arrays, where each arrow runs straight between two neighbours.
import {Input} from './input.ts'
import {invalid} from './problem.ts'
import {join, split, type Token, type Tokens, tex, textOf, trim} from './tokens.ts'

const {raw} = String

type Cell = [row: number, column: number]

interface Arrow {
  at: number
  /** The cell that it starts in. */
  from: Cell
  down: number
  right: number
  style: string
  /** On the left of its way, and on the right. */
  labels: [Tokens, Tokens]
}

/** By style: to the right, to the left, down and up; and the diagonals, clockwise from ↘. */
const glyphs = new Map(
  Object.entries({
    plain: raw`\xrightarrow \xleftarrow \Big\downarrow \Big\uparrow \searrow \swarrow \nwarrow \nearrow`,
    hook: raw`\xhookrightarrow \xhookleftarrow`,
    'two heads': raw`\xtwoheadrightarrow \xtwoheadleftarrow ↡ ↟`,
    mapsto: raw`\xmapsto ⟻ ↧ ↥`,
    equal: raw`\xlongequal \xlongequal \Big\Vert \Big\Vert`,
    dashed: raw`\dashrightarrow \dashleftarrow ⇣ ⇡`,
    leftrightarrow: raw`\xleftrightarrow \xleftrightarrow \Big\updownarrow \Big\updownarrow`,
    Rightarrow: raw`\xRightarrow \xLeftarrow \Big\Downarrow \Big\Uparrow ⇘ ⇙ ⇖ ⇗`,
    'no head': raw`\text{——} \text{——} \Big\vert \Big\vert \diagdown \diagup \diagdown \diagup`,
    tail: '↣ ↢',
    phantom: '{} {} {} {} {} {} {} {}'
  }).map(([style, list]) => [style, list.split(' ')])
)

const ways = ['0,1', '0,-1', '1,0', '-1,0', '1,1', '1,-1', '-1,-1', '-1,1']
const synonyms = new Map([
  ['maps to', 'mapsto'],
  ['dash', 'no head'],
  ['equals', 'equal'],
  ['dotted', 'dashed'],
  ['hookrightarrow', 'hook'],
  ['twoheadrightarrow', 'two heads']
])

/** Options that only move an arrow or its label a little. */
const nudges =
  /^(?:(?:bend|shift) (?:left|right)|curve|shorten |[xy]shift|near |very near|pos\b|description|$)/

const tooHard = (at: number): Error =>
  invalid('Only straight arrows between neighbours can be set. Draw this diagram as an image', at)

/** The columns and rows of an `array`. Arrows get rows and columns between those of the objects. */
export function commutativeDiagram(body: Tokens, charge: (count: number) => void): Token[] {
  const input = new Input(body)
  if (body[0]?.text === '[') input.optional()
  const cells = split(input.rest(), '\\\\').map((row, index) => {
    const gapless = new Input(row)
    if (index > 0 && row[0]?.text === '[') gapless.optional()
    return split(gapless.rest(), '&').map((cell, column) => readCell(cell, [index, column]))
  })
  const width = 2 * cells.reduce((most, {length}) => Math.max(most, length), 1) - 1
  charge(2 * cells.length * width)
  const grid = Array.from({length: 2 * cells.length - 1}, () => Array<Tokens>(width).fill([]))

  cells.forEach((row, y) => {
    row.forEach(({content}, x) => void grid[2 * y]?.splice(2 * x, 1, content))
  })
  for (const arrow of cells.flat().flatMap(({arrows}) => arrows)) {
    const {
      from: [y, x],
      down,
      right,
      at
    } = arrow
    const line = grid[2 * y + down]
    const present = line?.[2 * x + right]
    const isLong = Math.max(Math.abs(down), Math.abs(right)) > 1
    const passesObject = isLong && cells[y + down / 2]?.[x + right / 2]?.content.length
    const isStraight = [0, Math.abs(down)].includes(Math.abs(right)) || down === 0
    if (!line || !present || passesObject || !isStraight) throw tooHard(at)
    const isStacked = present.length > 0 && down === 0
    line[2 * x + right] = isStacked
      ? tex`{${present}\atop ${draw(arrow)}}`
      : tex`${present}${draw(arrow)}`
  }
  const rows = grid.map((row) => tex`{}${join(row, '&')}`)
  return tex`{${'c'.repeat(width)}}${join(rows, '\\\\ ')}`
}

function readCell(tokens: Tokens, cell: Cell): {content: Token[]; arrows: Arrow[]} {
  const input = new Input(tokens)
  const content: Token[] = []
  const arrows: Arrow[] = []
  for (let token = input.next(); token; token = input.next()) {
    const [, way] = /^\\(?:ar(?:row)?|([udlr]{1,2})ar)$/.exec(token.text) ?? [undefined, '-']
    if (way === '-') content.push(token)
    else arrows.push(readArrow(input, token.at, way, cell))
  }
  return {content: trim(content), arrows}
}

/** `\ar[r, hook, "f"]`, `\arrow[from=1-1, to=1-2]`, or the older `\arrow[hook]{r}{f}` and `\rar{f}`. */
function readArrow(input: Input, at: number, named: string | undefined, cell: Cell): Arrow {
  const arrow: Arrow = {at, from: cell, down: 0, right: 0, style: 'plain', labels: [[], []]}
  let way = named
  let to: Cell | undefined
  let isSwapped = false

  for (const option of optionsIn(input.optional() ?? [])) {
    const text = textOf(option)
    const close = option.findLastIndex((token) => token.text === '"')
    const style = synonyms.get(text) ?? text
    const [, end, row, column] = /^(from|to) ?= ?(\d+)-(\d+)$/.exec(text) ?? []
    if (end === 'from') arrow.from = [Number(row) - 1, Number(column) - 1]
    else if (end) to = [Number(row) - 1, Number(column) - 1]
    else if (close > 0) {
      const isRight = /^'|swap/.test(textOf(option.slice(close + 1)))
      arrow.labels[Number(isRight)] = option.slice(1, close)
    } else if (/^[udlr]+$/.test(text)) way = text
    else if (text === 'swap') isSwapped = true
    else if (glyphs.has(style) && arrow.style === 'plain') arrow.style = style
    else if (!nudges.test(text)) throw tooHard(at)
  }
  if (!to && (way === undefined || named)) {
    way ??= textOf(input.group() ?? [])
    isSwapped ||= textOf(input.optional() ?? []) === 'swap'
    arrow.labels[0] = input.group() ?? arrow.labels[0]
  }
  if (isSwapped) arrow.labels.reverse()
  const count = (letter: string): number => (way ?? '').split(letter).length
  to ??= [cell[0] + count('d') - count('u'), cell[1] + count('r') - count('l')]
  arrow.down = to[0] - arrow.from[0]
  arrow.right = to[1] - arrow.from[1]
  if (Math.abs(arrow.down) > 2 || Math.abs(arrow.right) > 2) throw tooHard(at)
  return arrow
}

/** Split options at the commas outside quoted labels. */
function optionsIn(tokens: Tokens): Token[][] {
  const options: Token[][] = []
  let isQuoted = false
  for (const part of split(tokens, ',')) {
    if (isQuoted) options.at(-1)?.push(...tex`,${part}`)
    else options.push(part)
    if (part.filter(({text}) => text === '"').length % 2 === 1) isQuoted = !isQuoted
  }
  return options.map(trim)
}

function draw({at, down, right, style, labels}: Arrow): Token[] {
  const glyph = glyphs.get(style)?.[ways.indexOf(`${Math.sign(down)},${Math.sign(right)}`)]
  if (!glyph) throw tooHard(at)
  if (style === 'phantom') return labels.flat()
  if (down === 0) {
    const [above, below] = right > 0 ? labels : labels.toReversed()
    if (glyph.startsWith('\\x'))
      return tex`${glyph}${below?.length ? tex`[{${below}}]` : []}{${above}}`
    return tex`\underset{${below}}{\overset{${above}}{${glyph}}}`
  }
  // A label on one side is matched by a blank on the other, so that the arrow stays in the middle.
  const [after = [], before = []] = down > 0 ? labels : labels.toReversed()
  const side = (label: Tokens, other: Tokens): Token[] =>
    label.length > 0 ? tex`{\scriptstyle ${label}}` : tex`\phantom{\scriptstyle ${other}}`
  return tex`${side(before, after)}{${glyph}}${side(after, before)}`
}
