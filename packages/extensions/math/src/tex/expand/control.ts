// TeX's conditionals, and the tests that packages add.
import {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {atCall, type Token, type Tokens, textOf} from '../tokens.ts'
import {type Command, type Commands, type Context, named} from './command.ts'
import {readName} from './definitions.ts'
import {isTrue, noValue} from './signature.ts'

type Test = (input: Input, context: Context) => boolean

/** Conditionals that end with `\fi`, unlike `\iff` and tests whose branches are in braces. */
const opensConditional = /^\\if(?!f$|thenelse$|blank$|str|(?:def)?empty$)/

/** `\if… A \else B \fi`. */
function conditional(test: Test): Command {
  return (input, context) => {
    const {caller} = input
    const holds = test(input, context)
    const branches: Token[][] = [[]]
    let depth = 0
    for (let token = input.next(); token; token = input.next()) {
      context.charge(1)
      if (token.text === '\\fi' && depth-- === 0) return branches[holds ? 0 : 1] ?? []
      if (opensConditional.test(token.text)) depth++
      if (token.text === '\\else' && depth === 0) branches.push([])
      else branches.at(-1)?.push(token)
    }
    throw invalid(`This \`${caller.text}\` has no \`\\fi\``, caller.at)
  }
}

/** `\test… {A}{B}`. `branches` says which of the two it takes. */
function choice(test: Test, branches = 'TF'): Command {
  return (input, context) => {
    const holds = test(input, context)
    const [yes, no] = ['T', 'F'].map((branch) =>
      branches.includes(branch) ? input.argument() : []
    )
    return (holds ? yes : no) ?? []
  }
}

function withSuffixes(name: string, test: Test): Commands {
  return Object.fromEntries(['TF', 'T', 'F'].map((end) => [name + end, choice(test, end)]))
}

function nextTwoAreEqual(read: () => string): boolean {
  const first = read()
  return first === read()
}

const isBlank: Test = (input) => textOf(input.argument()) === ''

function haveOneMeaning(input: Input, {scope}: Context): boolean {
  const [first, second] = [input.token(), input.token()].map(({text}) => {
    const body = scope.get(text)?.body
    return body ? `macro ${textOf(body)}` : /^\\@?empty$/.test(text) ? 'macro ' : text
  })
  return first === second || (/^\\@?undefined$/.test(second ?? '') && first?.[0] === '\\')
}

/** The next token that is no macro. */
function unexpandable(input: Input, context: Context): string {
  for (;;) {
    const token = input.token()
    if (token.text === '\\detokenize') input.push(input.argument())
    else if (context.scope.get(token.text)) input.push(context.step(token, input))
    else return token.text
  }
}

function ifThenElse(input: Input, context: Context): boolean {
  const condition = new Input(input.argument())
  condition.caller = input.caller
  const negates = condition.accept('\\NOT') || condition.accept('\\not')
  const value = (): string => textOf(context.expand(condition.argument()))
  const {text} = condition.token()
  const holds = text === '\\equal' ? nextTwoAreEqual(value) : text === '\\isempty' && value() === ''
  if (/^\\(?:equal|isempty)$/.test(text) && !condition.peek()) return holds !== negates
  throw invalid('`\\ifthenelse` can test only one `\\equal` or `\\isempty`', input.caller.at)
}

function compareNumbers(input: Input, context: Context): boolean {
  let typed = ''
  while (/^[-\d<=>]$/.test(input.peek()?.text ?? '') && !/[<=>]-?\d+ $/.test(typed)) {
    typed += input.next()?.text
  }
  context.charge(typed.length)
  const [, left, relation, right] = /^\s*(-?\d+)\s*([<=>])\s*(-?\d+)\s*$/.exec(typed) ?? []
  if (!relation) throw invalid('`\\ifnum` can compare only two numbers', input.caller.at)
  return '<=>'[Math.sign(Number(left) - Number(right)) + 1] === relation
}

/** These can make a definition, so a preamble runs them too. */
export const indirection: Commands = {
  expandafter(input, context): Tokens {
    const first = input.token()
    return [first, ...context.step(input.token(), input)]
  },
  csname: (input, context) => [
    {text: `\\${textOf(context.expand(input.until(['\\endcsname'])))}`, at: atCall}
  ],
  iffalse: conditional(() => false),
  newif(input, {scope}) {
    const name = readName(input)
    const setter = (value: boolean) => (): [] => {
      scope.set(
        name,
        conditional(() => value)
      )
      return []
    }
    for (const value of [true, false]) scope.set(`\\${name.slice(3)}${value}`, setter(value))
    return setter(false)()
  }
}

export const control: Commands = {
  iftrue: conditional(() => true),
  ifmmode: conditional((_, {inText}) => !inText),
  ifx: conditional(haveOneMeaning),
  if: conditional((input, context) => nextTwoAreEqual(() => unexpandable(input, context))),
  ifnum: conditional(compareNumbers),
  ifdefined: conditional((input, {scope}) => scope.get(input.token().text) !== undefined),
  ifthenelse: choice(ifThenElse),
  ...named('ifblank ifstrempty ifempty @ifmtarg', choice(isBlank)),
  ifstrequal: choice((input) => nextTwoAreEqual(() => textOf(input.argument()))),
  ...withSuffixes('IfBlank', isBlank),
  ...withSuffixes('IfBoolean', (input) => textOf(input.argument()) === isTrue),
  ...withSuffixes('IfNoValue', (input) => textOf(input.argument()) === noValue),
  ...withSuffixes('IfValue', (input) => textOf(input.argument()) !== noValue),
  TextOrMath: choice((_, {inText}) => inText),
  '@firstoftwo': choice(() => true),
  '@secondoftwo': choice(() => false),
  '@ifstar'(input) {
    const [starred, plain] = [input.argument(), input.argument()]
    return input.accept('*') ? starred : plain
  },
  '@ifnextchar'(input) {
    const [wanted, yes, no] = [input.argument(), input.argument(), input.argument()]
    return input.peek()?.text === textOf(wanted) ? yes : no
  },
  noexpand: (input) => [{...input.token(), final: true}]
}
