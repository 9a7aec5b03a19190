// The commands that define others. These are all that a preamble runs.
import type {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {type Token, type Tokens, tex, textOf, trim} from '../tokens.ts'
import {arities} from './arities.ts'
import {type Command, type Commands, type Context, macro, named, readArguments} from './command.ts'
import {readerFor} from './signature.ts'

/** A preamble redefines these for spacing or for its own counters, with TeX that we lack. */
const kept =
  /^\\(?:left|right|label|tag|begin|end|[\\[\]()]|(?:begin|end)\{(?:equation|align)\*?\})$/

/** Besides those with arguments, the commands that `\providecommand` finds in any LaTeX. */
const standard =
  /^\\(?:(?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)|(?:arc)?(?:sin|cos|tan)|log|ln|exp|det|lim|max|min|sum|prod|int|(?:eq)?ref|mbox|ensuremath)$/

export function define({scope}: Context, name: string, command: Command, isGlobal = false): [] {
  if (!kept.test(name)) scope.set(name, command, isGlobal)
  return []
}

/** The name that is being defined. */
export function readName(input: Input): string {
  const [name, more] = trim(input.argument())
  if (name?.text.startsWith('\\') && !more) return name.text
  throw invalid(`\`${input.caller.text}\` expects the name of a command`, input.caller.at)
}

/** Reads the `[2][default]` of a definition, and gives what reads the arguments of a call. */
export function readParameters(input: Input): (call: Input) => Tokens[] {
  const typed = textOf(input.optional() ?? []) || '0'
  if (!/^\d$/.test(typed)) {
    throw invalid(`A macro takes 0 to 9 arguments, not \`${typed}\``, input.caller.at)
  }
  const count = Number(typed)
  const fallback = input.optional()
  if (!fallback || count === 0) return (call) => readArguments(call, count)
  return (call) => [
    unbraced(call.optional() ?? placedAt(fallback, call)),
    ...readArguments(call, count - 1)
  ]
}

function placedAt(tokens: Tokens, {caller}: Input): Token[] {
  return tokens.map((token) => ({...token, at: caller.at}))
}

/** TeX drops one pair of braces around a whole delimited argument. */
function unbraced(tokens: Token[]): Token[] {
  let depth = 0
  const end = tokens.findIndex(({text}) => {
    depth += Number(text === '{') - Number(text === '}')
    return depth === 0
  })
  return end > 0 && end === tokens.length - 1 ? tokens.slice(1, -1) : tokens
}

function newCommand(read: (input: Input) => (call: Input) => Tokens[]): Command {
  return (input, context) => {
    const provides = /^\\provide/i.test(input.caller.text)
    input.accept('*')
    const name = readName(input)
    const reader = read(input)
    const command = macro(input.argument(), reader)
    const exists = context.scope.get(name) || arities.has(name) || standard.test(name)
    return provides && exists ? [] : define(context, name, command)
  }
}

function newEnvironment(read: (input: Input) => (call: Input) => Tokens[]): Command {
  return (input, context) => {
    input.accept('*')
    const name = textOf(input.argument())
    const reader = read(input)
    define(context, `\\begin{${name}}`, macro(input.argument(), reader))
    return define(context, `\\end{${name}}`, macro(input.argument()))
  }
}

function def(input: Input, context: Context, isGlobal = /^\\[gx]/.test(input.caller.text)): [] {
  const expands = /^\\[ex]/.test(input.caller.text)
  const name = readName(input)
  // What must follow the name, and then what ends each parameter.
  const delimiters: string[][] = [[]]
  for (const {text} of input.until(['{'])) {
    if (/^#\d$/.test(text)) delimiters.push([])
    else delimiters.at(-1)?.push(text)
  }
  input.push([{text: '{', at: input.caller.at}])
  const typed = input.argument()
  const [prefix = [], ...parameters] = delimiters

  const read = (call: Input): Tokens[] => {
    if (!prefix.every((text) => text === ' ' || call.accept(text))) {
      throw invalid(`\`${name}\` expects \`${prefix.join('')}\``, call.caller.at)
    }
    return parameters.map((end) => (end.length > 0 ? unbraced(call.until(end)) : call.argument()))
  }
  return define(context, name, macro(expands ? context.expand(typed) : typed, read), isGlobal)
}

const readSignature = (input: Input): ((call: Input) => Tokens[]) => readerFor(input.argument())

/** `meaningOf` finds a command of ours by its name. */
export function definitions(meaningOf: (name: string) => Command | undefined): Commands {
  function copy(input: Input, context: Context, isGlobal = false): [] {
    const name = readName(input)
    input.accept('=')
    const [other] = input.argument()
    // An author clears a name so that a package may define it.
    if (!other || /^\\(?:relax|@?undefined)$/.test(other.text)) {
      context.scope.set(name, undefined, isGlobal)
      return []
    }
    const command = context.scope.get(other.text) ?? meaningOf(other.text)
    const alias: Command = (call, inner) => {
      call.caller = {...other, at: call.caller.at}
      return command ? command(call, inner) : [{...call.caller, final: true}]
    }
    return define(context, name, command?.body ? command : alias, isGlobal)
  }

  return {
    ...named(
      'newcommand renewcommand providecommand DeclareRobustCommand newrobustcmd renewrobustcmd',
      newCommand(readParameters)
    ),
    ...named(
      'NewDocumentCommand RenewDocumentCommand ProvideDocumentCommand DeclareDocumentCommand',
      newCommand(readSignature)
    ),
    ...named('newenvironment renewenvironment', newEnvironment(readParameters)),
    ...named('NewDocumentEnvironment RenewDocumentEnvironment', newEnvironment(readSignature)),
    ...named('def gdef edef xdef', (input, context) => def(input, context)),
    ...named('let LetLtxMacro NewCommandCopy RenewCommandCopy', (input, context) =>
      copy(input, context)
    ),
    global(input, context) {
      input.accept('\\long')
      input.caller = input.token()
      if (input.caller.text === '\\let') return copy(input, context, true)
      return /^\\[gex]?def$/.test(input.caller.text) ? def(input, context, true) : [input.caller]
    },
    DeclareMathOperator(input, context) {
      const star = input.accept('*') ? '*' : ''
      const name = readName(input)
      return define(context, name, macro(tex`\operatorname${star}{${input.argument()}}`))
    },
    ...named('usepackage RequirePackage', (input, {scope}) => {
      input.optional()
      for (const name of textOf(input.argument()).split(','))
        scope.changeSetup().packages.add(name.trim())
      return []
    })
  }
}
