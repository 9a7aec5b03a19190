import {didYouMean, reasonOf} from '@snekdown/core'
import type {MappedText} from '@snekdown/dialect-shared'
import {lineStarts} from '@snekdown/dialect-shared'

// Handlebars keeps no map from its output to the template. So the template's own text is replaced
// by numbered marks before it runs, and put back afterwards.

type Statement = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression

/** A part of the output: a slice of the template, or what the expression at `start` wrote. */
export interface Piece {
  start: number
  length: number
  written?: string
}

export class TemplateError extends Error {
  offset = 0

  static at(reason: string, {line, column}: hbs.AST.Position, text: MappedText): TemplateError {
    const starts = lineStarts({path: undefined, text: text.value})
    const offset = (starts[line - 1] ?? text.length) + column
    return Object.assign(new TemplateError(reason), {offset})
  }

  /** Handlebars says where a fault is in several ways. */
  static from(error: unknown, text: MappedText): TemplateError {
    if (error instanceof TemplateError) return error
    const message = reasonOf(error)
    const {lineNumber, column = 0} = error as {lineNumber?: number; column?: number}
    const parsed = /^(?:Parse|Lexical) error on line (\d+)/.exec(message)?.[1]
    const found = /got '(\w+)'$/.exec(message)?.[1]
    const detail = parsed
      ? `${found === 'EOF' ? 'a block' : 'an expression'} is not closed as it should be`
      : message.replace(/ - \d+:\d+$/, '')
    const reason = `This is not valid Handlebars: ${detail}. Write \`\\{{\` to keep the braces`
    return TemplateError.at(reason, {line: Number(parsed ?? lineNumber ?? 1), column}, text)
  }
}

/** Put marks into a parsed template, and have its variables checked. Returns what they stand for. */
export function traceTemplate(
  root: hbs.AST.Program,
  text: MappedText,
  builtIn: readonly string[],
  added: readonly string[]
): Piece[] {
  const marks: Piece[] = []
  const known = [...builtIn, ...added]
  const starts = lineStarts({path: undefined, text: text.value})
  const offsetOf = ({loc}: hbs.AST.Node): number =>
    (starts[loc.start.line - 1] ?? 0) + loc.start.column

  function mark({loc}: hbs.AST.Node, piece: Piece): hbs.AST.Statement {
    const value = `\0${marks.push(piece) - 1}\0`
    return {type: 'ContentStatement', value, original: value, loc} as hbs.AST.Statement
  }

  /** A function of the user's may look at the text of its block, which then gets no marks. */
  function visit(program: hbs.AST.Program | undefined, isMarked: boolean): void {
    if (!program) return
    program.body = program.body.flatMap((node): hbs.AST.Statement[] => {
      if (node.type === 'CommentStatement') return []
      const start = offsetOf(node)
      if (node.type === 'ContentStatement') {
        const {value} = node as hbs.AST.ContentStatement
        const piece = {start: text.value.indexOf(value, Math.max(0, start)), length: value.length}
        return [isMarked && piece.start >= 0 ? mark(node, piece) : node]
      }
      visitStatement(node, isMarked)
      return isMarked ? [mark(node, {start, length: 0}), node] : [node]
    })
  }

  function visitStatement(node: hbs.AST.Statement, isMarked: boolean): void {
    if (node.type === 'BlockStatement') {
      const block = node as hbs.AST.BlockStatement
      checkCall(block)
      for (const inner of [block.program, block.inverse]) {
        visit(inner, isMarked && !added.includes(nameOf(block)))
      }
    } else if (node.type === 'MustacheStatement') {
      if (!checkCall(node as hbs.AST.MustacheStatement))
        checkValue(node as hbs.AST.MustacheStatement)
    } else {
      const reason = 'Templates have no partials or decorators. Use `@include`'
      throw TemplateError.at(reason, node.loc.start, text)
    }
  }

  /** Whether a statement calls a function, which has to be a known one. */
  function checkCall(node: Statement): boolean {
    const name = nameOf(node)
    const values = [...node.params, ...(node.hash?.pairs.map(({value}) => value) ?? [])]
    const isCall = values.length > 0 || node.type === 'SubExpression'
    if (isCall && !known.includes(name)) {
      const hint = didYouMean(name, known) || '. Add it with `--set templateFunctions=FILE`'
      throw TemplateError.at(`There is no function \`${name}\`${hint}`, node.loc.start, text)
    }
    for (const value of values) {
      if (value.type === 'SubExpression') checkCall(value as hbs.AST.SubExpression)
    }
    return isCall || added.includes(name)
  }

  function checkValue(node: hbs.AST.MustacheStatement): void {
    const {path, loc} = node
    const name = nameOf(node)
    const literal = (type: string, value: unknown): hbs.AST.Literal =>
      ({type, value, original: value, loc}) as hbs.AST.Literal
    const pathTo = (original: string): hbs.AST.PathExpression =>
      ({type: 'PathExpression', data: false, depth: 0, parts: [original], original, loc}) as const
    node.params = [
      path.type === 'PathExpression' ? path : pathTo(name),
      literal('StringLiteral', name),
      literal('NumberLiteral', offsetOf(node))
    ]
    node.path = pathTo('checked value')
  }

  visit(root, true)
  return marks
}

function nameOf({path}: Statement): string {
  return String((path as hbs.AST.PathExpression).original)
}

/** The pieces of a marked template's output. */
export function untrace(output: string, marks: readonly Piece[]): Piece[] {
  let start = 0
  return output.split(/\0(\d+)\0/).flatMap((part, index): Piece[] => {
    if (index % 2 === 0) return part ? [{start, length: part.length, written: part}] : []
    const piece = marks[Number(part)]
    start = piece?.start ?? start
    return piece?.length ? [piece] : []
  })
}
