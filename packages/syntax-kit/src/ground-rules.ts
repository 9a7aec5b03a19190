// Rules that hold for every construct of ours, which is known by its name.
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  ConstructRecord,
  Extension,
  TokenizeContext
} from 'micromark-util-types'
import {peek} from './characters.ts'
import {codeTagAt} from './code-elements.ts'
import {factorySpaces, pastedSpaces} from './spaces.ts'

declare module 'micromark-util-types' {
  interface TokenizeContext {
    /** How many elements such as `<code>` are open in this text. */
    _snekCodeDepth?: number | undefined
  }
}

const longestTag = 500

const isOurs = ({name}: Construct): boolean => name?.startsWith('snek') === true

/** Whether the text is between `<code>` and `</code>`, or the like. */
export function isInCode(context: TokenizeContext): boolean {
  return Boolean(context._snekCodeDepth)
}

/** The same syntax, but none of it counts between `<code>` and `</code>`. */
export function outsideCode(syntax: Extension): Extension {
  if (!syntax.text) return syntax
  const guarded = (construct: Construct): Construct => ({
    ...construct,
    tokenize(effects, ok, nok) {
      return isInCode(this) ? nok : construct.tokenize.call(this, effects, ok, nok)
    }
  })
  const text = Object.entries(syntax.text).map(([code, constructs]) => [
    code,
    [constructs ?? []]
      .flat()
      .map((construct) => (isOurs(construct) ? guarded(construct) : construct))
  ])
  return {...syntax, text: Object.fromEntries(text)}
}

/** Only looks at each tag, and leaves it to the construct that reads HTML or JSX. */
const codeTagCounter: Construct = {
  tokenize(_effects, _ok, nok) {
    const change = codeTagAt(peek(this, longestTag))
    if (change !== 0) this._snekCodeDepth = Math.max(0, (this._snekCodeDepth ?? 0) + change)
    return nok
  }
}

/** The constructs of ours that can start a block with a character. */
export function snekdownBlocksAt({parser}: TokenizeContext, code: Code): Construct[] {
  return [(code && parser.constructs.flow[code]) || []].flat().filter(isOurs)
}

/** Lets a line of ours start with pasted spaces. */
const indentedLine: Construct = {
  tokenize(effects, ok, nok) {
    return factorySpaces(effects, (code) => {
      const ours = snekdownBlocksAt(this, code)
      return ours.length > 0 ? effects.attempt(ours, ok, nok)(code) : nok(code)
    })
  }
}

const afterPastedSpaces: ConstructRecord = Object.fromEntries(
  Array.from(pastedSpaces, (space) => [space.charCodeAt(0), indentedLine])
)

/** What the rules need besides. It goes after all other syntax, so that it is tried first. */
export const groundRules: Extension = {
  text: {[codes.lessThan]: codeTagCounter},
  flow: afterPastedSpaces
}
