import {type Command, type Commands, ignoring, macro, named} from '../expand/command.ts'
import {define, readName, readParameters} from '../expand/definitions.ts'
import type {Input} from '../input.ts'
import {split, type Token, type Tokens, tex, textOf} from '../tokens.ts'

const {raw} = String

/** What goes before an opening, a middle and a closing delimiter. */
export type Size = readonly [open: string, middle: string, close: string]

export const growing: Size = [raw`\left`, raw`\middle`, raw`\right`]
export const natural: Size = ['', '', '']

/** The size that `\big` or a similar command stands for. */
export function sizeOf(command: string): Size | undefined {
  return /^\\[bB]igg?$/.test(command) ? [`${command}l`, command, `${command}r`] : undefined
}

interface Pair {
  before?: Tokens
  open: Tokens
  close: Tokens
  after?: Tokens
  inside: Command
}

/** `\abs{x}`, `\abs*{x}` and `\abs[\big]{x}`. */
function paired({before, open, close, after, inside}: Pair): Command {
  return (input, context) => {
    const size = input.accept('*') ? growing : (sizeOf(textOf(input.optional() ?? [])) ?? natural)
    const placed = (tokens: Tokens = []): Tokens => macro(tokens)(input, context)
    const delimiter = (prefix: string, tokens: Tokens): Tokens => {
      const isAbsent = ['', '.'].includes(textOf(tokens))
      return isAbsent ? tex`${prefix && `${prefix}.`}` : tex`${prefix}${placed(tokens)}`
    }
    // A macro in the body may use it too, such as the usual `\given`.
    context.scope.set('\\delimsize', macro(tex`${size[1]}`))
    const content = inside(input, context).flatMap((token) =>
      token.text === '\\delimsize' ? tex`${size[1]}` : token
    )
    const [left, right] = [delimiter(size[0], open), delimiter(size[2], close)]
    return tex`${placed(before)}${left}${content}${right}${placed(after)}`
  }
}

function declarePair(read: (input: Input) => Pair): Command {
  return (input, context) => define(context, readName(input), paired(read(input)))
}

export const pairedDelimiters: Commands = {
  DeclarePairedDelimiter: declarePair((input) => ({
    open: input.argument(),
    close: input.argument(),
    inside: (call) => call.argument()
  })),
  DeclarePairedDelimiterX: declarePair((input) => {
    const read = readParameters(input)
    return {open: input.argument(), close: input.argument(), inside: macro(input.argument(), read)}
  }),
  DeclarePairedDelimiterXPP: declarePair((input) => {
    const read = readParameters(input)
    const [before, open, close] = [input.argument(), input.argument(), input.argument()]
    return {before, open, close, after: input.argument(), inside: macro(input.argument(), read)}
  })
}

/** A command whose optional arguments only tune its look. */
function withoutOptions(make: (argument: Token[]) => Tokens): Command {
  return (input) => {
    while (input.optional());
    return make(input.argument())
  }
}

export const mathtools = (): Commands => ({
  ...named(
    'cramped smashoperator mathmakebox mathmbox',
    withoutOptions((content) => tex`{${content}}`)
  ),
  underbracket: withoutOptions((content) => tex`\underbracket{${content}}`),
  overbracket: withoutOptions((content) => tex`\overbracket{${content}}`),
  cfrac: withoutOptions((numerator) => tex`\cfrac{${numerator}}`),
  crampedclap: raw`\mathclap{#1}`,
  crampedsubstack: raw`\substack{#1}`,
  adjustlimits: '',
  splitfrac: raw`\genfrac{}{}{0pt}{1}{#1\quad}{\quad#2}`,
  splitdfrac: raw`\genfrac{}{}{0pt}{0}{#1\quad}{\quad#2}`,
  MoveEqLeft: (input) => tex`&\hspace{-${textOf(input.optional() ?? []) || '2'}em}`,
  vdotswithin: raw`\;\vdots\vphantom{#1}`,
  shortvdotswithin: raw`&\;\vdots\vphantom{#1}\\ `,
  Aboxed: (input) => tex`&\boxed{${split(input.argument(), '&').flat()}}`,
  mathtoolsset: ignoring(1)
})
