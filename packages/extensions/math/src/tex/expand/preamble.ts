import {Input} from '../input.ts'
import {defining} from '../packages/index.ts'
import {TexProblem} from '../problem.ts'
import {type Token, tokenize} from '../tokens.ts'
import type {Expander} from './expander.ts'

/** Run the definitions in a LaTeX preamble, and skip the rest. Returns the broken ones. */
export function readPreamble(expander: Expander, source: string): TexProblem[] {
  const problems: TexProblem[] = []
  const input = new Input(tokenize(source))
  let depth = 0
  expander.start(source)

  for (let token = input.next(); token; token = input.next()) {
    if (token.text === '{') depth++
    else if (token.text === '}') depth = Math.max(0, depth - 1)
    if (depth > 0 || token.final || !defines(token)) continue
    try {
      input.push(expander.step(token, input))
    } catch (error) {
      if (!(error instanceof TexProblem)) throw error
      // Report only broken definitions. Other commands that fail are mostly about page layout.
      if (/command|def|declare|sisetup/i.test(token.text)) problems.push(error)
    }
  }
  return problems

  function defines({text}: Token): boolean {
    if (text[0] !== '\\') return false
    const own = expander.scope.get(text)
    if (!own) return defining(text)
    // A macro such as `\supervisor{…}` may do nothing but define another.
    if (/^\\(?:g?def|renewcommand)$/.test(own.body?.[0]?.text ?? '')) return true
    // A switch of `\newif` has no body. A macro that defines others builds their names.
    return own.body?.some((each) => each.text === '\\csname') ?? /^\\if|(?:true|false)$/.test(text)
  }
}
