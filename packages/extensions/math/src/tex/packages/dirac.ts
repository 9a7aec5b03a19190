// Bras and kets, as the physics and braket packages write them.
import {type Command, type Commands, named} from '../expand/command.ts'
import type {Input} from '../input.ts'
import {depthChange, type Token, type Tokens, tex} from '../tokens.ts'
import {growing, natural, type Size} from './mathtools.ts'

const {raw} = String

function readSize(input: Input): Size {
  if (!input.accept('*')) return growing
  return input.accept('*') ? growing : natural
}

/** `⟨a|b|c⟩`. */
function bracket([left, middle, right]: Size, parts: Tokens[]): Token[] {
  const inside = parts.flatMap((part, index) =>
    index === 0 ? tex`{${part}}` : tex`${middle}\vert{${part}}`
  )
  return tex`${left}\langle${inside}${right}\rangle`
}

const ket = ([left, , right]: Size, state: Tokens): Token[] =>
  tex`${left}\lvert{${state}}${right}\rangle`

const bra = ([left, , right]: Size, state: Tokens): Token[] =>
  tex`${left}\langle{${state}}${right}\rvert`

/** The bars outside braces grow; `count` says how many of them. */
function withGrowingBars(tokens: Tokens, count: number, space: string): Token[] {
  let depth = 0
  let left = count
  return tokens.flatMap((token, index) => {
    depth += depthChange(token.text)
    const isSized = /^\\(?:left|right|middle|[bB]igg?[lrm]?)$/.test(tokens[index - 1]?.text ?? '')
    const isBar = depth === 0 && !isSized && (token.text === '|' || token.text === '\\|')
    return isBar && left-- > 0 ? tex`${space}\middle${[token]}${space}` : token
  })
}

const innerProduct: Command = (input, {scope}) => {
  const hasTwoSides = input.caller.text !== '\\braket' || scope.setup.packages.has('physics')
  const size = readSize(input)
  const first = input.argument()
  const second = scope.setup.packages.has('braket') && !hasTwoSides ? undefined : input.group()
  if (second) return bracket(size, [first, second])
  const hasBar = first.some(({text}) => text === '|')
  return hasTwoSides && !hasBar ? bracket(size, [first, first]) : bracket(natural, [first])
}

export const dirac = (): Commands => ({
  ...named('ket Ket', (input) => ket(readSize(input), input.argument())),
  ...named('bra Bra', (input) => {
    const size = readSize(input)
    const state = input.argument()
    if (!input.accept('\\ket')) return bra(size, state)
    return bracket(input.accept('*') ? natural : size, [state, input.argument()])
  }),
  ...named('braket ip innerproduct', innerProduct),
  ...named('ketbra dyad op outerproduct', (input) => {
    const size = readSize(input)
    const first = input.argument()
    return tex`${ket(size, first)}\!${bra(size, input.group() ?? first)}`
  }),
  ...named('ev expval expectationvalue', (input) => {
    const size = readSize(input)
    const operator = input.argument()
    const state = input.group()
    return bracket(size, state ? [state, operator, state] : [operator])
  }),
  ...named('mel matrixel matrixelement', (input) =>
    bracket(readSize(input), [input.argument(), input.argument(), input.argument()])
  ),
  Braket: (input) =>
    tex`\left\langle${withGrowingBars(input.argument(), Number.POSITIVE_INFINITY, raw`\,`)}\right\rangle`,
  Set: (input) => tex`\left\{\,${withGrowingBars(input.argument(), 1, raw`\;`)}\,\right\}`,
  set(input) {
    const content = input.argument()
    const bar = content.findIndex(({text}) => text === '|')
    const isOnly = bar !== -1 && bar === content.findLastIndex(({text}) => text === '|')
    return tex`\{${isOnly ? content.toSpliced(bar, 1, ...tex`\mid`) : content}\}`
  }
})
