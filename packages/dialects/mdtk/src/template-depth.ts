// Handlebars takes time by the square of a template's depth, so that is measured before parsing.

/** An escaped opener, a comment, or an expression, whose inside is captured. */
const mustache =
  /\\\\|\\\{\{|\{\{~?!--.*?(?:--~?\}\}|$)|\{\{~?!.*?(?:\}\}|$)|\{\{~?(.*?)(?:~?\}\}|$)/gs
const parenthesisOrLiteral = /[()]|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\[[^\]]*\]?/gs

/** The offset of the first expression whose blocks and calls nest deeper than `limit`. */
export function findTooDeep(template: string, limit: number): number | undefined {
  /** The depth outside each open block. */
  const outer: number[] = []
  let depth = 0
  for (const {1: inside, index} of template.matchAll(mustache)) {
    if (inside === undefined) continue
    if (/^(?:#|\^\s*\S)/.test(inside)) outer.push(depth++)
    // `else if` is a block inside the branch before it.
    else if (/^\s*else\s+\S/.test(inside)) depth++
    else if (inside.startsWith('/')) depth = outer.pop() ?? 0

    let calls = 0
    for (const [token] of inside.matchAll(parenthesisOrLiteral)) {
      if (token === ')') calls--
      else if (token === '(' && depth + ++calls > limit) return index
    }
    if (depth > limit) return index
  }
  return undefined
}
