import {toMatrix} from './matrix.ts'
import {NestingError} from './nesting-error.ts'
import {isComma} from './pair.ts'
import {atom} from './symbols.ts'
import type {Atom, Expression, Group, Infix, Token} from './types.ts'

interface Cursor {
  readonly tokens: readonly Token[]
  readonly maxDepth: number
  index: number
  depth: number
}

/**
 * ```text
 * sequence ::= (scripted ("/" scripted)?)*
 * scripted ::= simple ("_" simple)? ("^" simple)?
 * simple   ::= leaf | open sequence close | function simple | unary simple | binary simple simple
 * ```
 */
export function parse(tokens: readonly Token[], maxDepth: number): Expression[] {
  return sequence({tokens, maxDepth, index: 0, depth: 0})
}

function sequence(cursor: Cursor): Expression[] {
  const items: Expression[] = []
  while (hasOperand(peek(cursor))) {
    const first = scripted(cursor)
    const second = operandOf('/', cursor, scripted)
    items.push(second ? {type: 'binary', kind: 'frac', first, second} : first)
  }
  return items
}

function scripted(cursor: Cursor): Expression {
  const base = simple(cursor)
  const sub = operandOf('_', cursor, simple)
  const sup = operandOf('^', cursor, simple)
  if (!sub && !sup) return base

  const head: Expression = {type: 'scripts', base, sub, sup}
  // `log_2 x` is one operand, as `log x` is.
  return base.type === 'atom' && takesArgument(base, peek(cursor), true)
    ? {type: 'application', head, argument: nested(cursor, scripted)}
    : head
}

function simple(cursor: Cursor): Expression {
  const token = peek(cursor)
  if (!token || token.type === 'close') return {type: 'group', open: '', close: '', children: []}
  cursor.index++

  switch (token.type) {
    case 'atom':
      return takesArgument(token, peek(cursor), false)
        ? {type: 'application', head: token, argument: nested(cursor, simple)}
        : token
    case 'infix':
      return atom('tight', token.value)
    case 'unary':
      return {type: 'unary', command: token, argument: nested(cursor, simple)}
    case 'binary': {
      const first = nested(cursor, simple)
      return {type: 'binary', kind: token.kind, first, second: nested(cursor, simple)}
    }
    default:
      return bracketed(token.value, cursor)
  }
}

/** Any closing bracket ends any opening one, as in `[0, 1)`; so does the end of the formula. */
function bracketed(open: string, cursor: Cursor): Expression {
  const children = nested(cursor, sequence)
  const closer = peek(cursor)
  if (closer?.type !== 'close') return {type: 'group', open, close: '', children}
  cursor.index++
  const group: Group = {type: 'group', open, close: closer.value, children}
  return toMatrix(group) ?? group
}

function operandOf(
  infix: Infix['value'],
  cursor: Cursor,
  rule: (cursor: Cursor) => Expression
): Expression | undefined {
  const token = peek(cursor)
  if (token?.type !== 'infix' || token.value !== infix) return undefined
  cursor.index++
  return peek(cursor)?.type === 'close' ? atom('constant', '□') : rule(cursor)
}

function takesArgument(head: Atom, next: Token | undefined, hasScripts: boolean): boolean {
  if (!head.applies || !hasOperand(next) || next?.type === 'infix' || isComma(next)) return false
  const bracket = next?.type === 'open' ? next.value : undefined
  if (head.applies === 'always') return hasScripts || bracket !== '|' || head.role === 'sign'
  return hasScripts ? bracket !== undefined && bracket !== '|' : bracket === '('
}

function hasOperand(token: Token | undefined): boolean {
  return token !== undefined && token.type !== 'close'
}

function peek(cursor: Cursor): Token | undefined {
  return cursor.tokens[cursor.index]
}

/** Every recursion of the grammar passes through here. */
function nested<Result>(cursor: Cursor, rule: (cursor: Cursor) => Result): Result {
  if (++cursor.depth > cursor.maxDepth) {
    throw new NestingError(
      `This formula nests more than ${cursor.maxDepth} levels deep. Close its brackets, or split it.`
    )
  }
  const result = rule(cursor)
  cursor.depth--
  return result
}
