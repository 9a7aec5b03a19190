import {atom} from './symbols.ts'
import type {Expression, Token} from './types.ts'

/**
 * Turns bars that have a partner into brackets, and closing brackets that have none into leaves.
 * Settling this in one pass spares the parser from backtracking.
 */
export function pairBrackets(tokens: readonly Token[]): Token[] {
  const paired = [...tokens]
  // The positions of the bars that wait for a partner: here, and outside each open bracket.
  let bars: number[] = []
  const outerBars: number[][] = []

  for (const [index, token] of tokens.entries()) {
    if (token.type === 'open') {
      outerBars.push(bars)
      bars = []
    } else if (token.type === 'close') {
      if (outerBars.length === 0) paired[index] = atom('delimiter', token.value || ':}')
      bars = outerBars.pop() ?? []
    } else if (isBar(token)) {
      const waiting = bars.at(-1)
      if (waiting !== undefined && closes(tokens, index, waiting)) {
        bars.pop()
        paired[waiting] = {type: 'open', value: '|'}
        paired[index] = {type: 'close', value: '|'}
      } else if (canOpen(tokens[index + 1])) {
        bars.push(index)
      }
    }
  }
  return paired
}

export function isBar(item: Token | Expression | undefined): boolean {
  return item?.type === 'atom' && item.role === 'bar'
}

export function isComma(item: Token | Expression | undefined): boolean {
  return item?.type === 'atom' && item.role === 'operator' && item.value === ','
}

/** Neither the rule in `(1,|,2)` nor the bar in `F|_0^1` opens anything. */
function canOpen(next: Token | undefined): boolean {
  return next !== undefined && next.type !== 'infix' && !isComma(next)
}

function closes(tokens: readonly Token[], index: number, waiting: number): boolean {
  const previous = tokens[index - 1]
  const next = tokens[index + 1]
  // `||x||`
  if (waiting === index - 1) return false
  if (isComma(previous) && isComma(next)) return false
  // The second bar of `|a - |b||` opens, but that of `|x^+|y` closes.
  const awaitsOperand = isOperator(previous) && tokens[index - 2]?.type !== 'infix'
  const startsOperand = canOpen(next) && next?.type !== 'close' && !isOperator(next)
  return !(awaitsOperand && startsOperand)
}

function isOperator(token: Token | undefined): boolean {
  return token?.type === 'atom' && (token.role === 'operator' || token.role === 'sign')
}
