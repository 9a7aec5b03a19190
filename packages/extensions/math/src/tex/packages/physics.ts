// The physics package. Where its names are LaTeX's own too, they change only if a preamble loads it.
import {type Command, type Commands, itself, named} from '../expand/command.ts'
import type {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {type Token, type Tokens, tex, textOf} from '../tokens.ts'
import {derivatives} from './derivatives.ts'
import {dirac} from './dirac.ts'
import {growing, natural, type Size, sizeOf} from './mathtools.ts'
import {matrices} from './matrices.ts'
import {quantity} from './siunitx.ts'

const {raw} = String

/** Delimiters grow, unless a star or `\big` comes first. */
function readSize(input: Input): Size {
  if (input.accept('*')) return natural
  const size = sizeOf(input.peek()?.text ?? '')
  if (size) input.token()
  return size ?? growing
}

function fenced([left, , right]: Size, open: string, content: Tokens, close: string): Token[] {
  return tex`${left}${open}${content}${right}${close}`
}

function fence(open: string, close: string, count = 1): Command {
  return (input) => {
    const size = readSize(input)
    const content = count === 1 ? input.argument() : tex`${input.argument()},${input.argument()}`
    return fenced(size, open, content, close)
  }
}

/** `\qty(a)`, `\qty[a]`, `\qty|a|` and `\qty{a}`; with a number and a unit, it is siunitx's. */
const qty: Command = (input, context) => {
  const size = readSize(input)
  for (const [open = '', close = ''] of ['()', '||']) {
    const content = input.between(open, close)
    if (content) return fenced(size, open, content, close)
  }
  const bracketed = input.optional()
  const braced = input.group()
  const {packages} = context.scope.setup
  const mayBeUnit = packages.has('siunitx') || !packages.has('physics')
  const areOptions = !bracketed || /^$|^[a-z-]{4,}\s*(?:[=,]|$)/.test(textOf(bracketed))
  const hasUnit =
    input.peek()?.text === '{' || (!packages.has('physics') && packages.has('siunitx'))
  if (braced && mayBeUnit && areOptions && hasUnit) {
    input.push(tex`[${bracketed}]{${braced}}`)
    return quantity(input, context)
  }
  if (bracketed) return fenced(size, '[', bracketed, ']').concat(braced ? tex`{${braced}}` : [])
  if (braced) return fenced(size, raw`\{`, braced, raw`\}`)
  throw invalid('`\\qty` expects brackets, or a number and a unit', input.caller.at)
}

const evaluated: Command = (input) => {
  input.accept('*')
  for (const open of ['(', '[']) {
    const content = input.between(open, '|')
    if (content) return fenced(growing, open, content, '|')
  }
  return fenced(growing, '.', input.argument(), '|')
}

/** An operator whose argument, if that is in braces, is shown in them. */
function operator(name: string): Command {
  return (input) => {
    const content = input.group()
    return tex`${name}${content && fenced(growing, raw`\{`, content, raw`\}`)}`
  }
}

/** `\sin[2](x)`. */
const withPower: Command = (input) => {
  const name = itself(input)
  const power = input.optional()
  if (!power) return name
  return input.peek()?.text === '(' ? tex`${name}^{${power}}` : tex`${name}[${power}]`
}

function ifLoaded(command: Command): Command {
  return (input, context) =>
    context.scope.setup.packages.has('physics') ? command(input, context) : itself(input)
}

/** Upright and bold, or italic with a star. */
function vector(accent: string): Command {
  return (input) => {
    const isItalic = input.accept('*')
    const letter = input.argument()
    // `\mathbf` leaves small Greek letters as they are.
    const font = isItalic || textOf(letter).startsWith('\\') ? raw`\boldsymbol` : raw`\mathbf`
    return tex`${accent}{${font}{${letter}}}`
  }
}

function spacedText(read: (input: Input) => Tokens | string): Command {
  return (input) => tex`${input.accept('*') ? '' : raw`\quad`}\text{${read(input)}}\quad`
}

const words =
  'if then else otherwise unless given using assume since let for all even odd integer and or as in'
const nabla = raw`\boldsymbol{\nabla}`

export const physics = (): Commands => ({
  ...derivatives(),
  ...dirac(),
  ...matrices(),
  ...named('qty quantity', qty),
  pqty: fence('(', ')'),
  bqty: fence('[', ']'),
  Bqty: fence(raw`\{`, raw`\}`),
  ...named('vqty abs absolutevalue', fence(raw`\lvert`, raw`\rvert`)),
  norm: fence(raw`\lVert`, raw`\rVert`),
  ...named('comm commutator', fence('[', ']', 2)),
  ...named('acomm acommutator anticommutator pb poissonbracket', fence(raw`\{`, raw`\}`, 2)),
  ...named('eval evaluated', evaluated),
  order: (input, context) => tex`\mathcal{O}${fence('(', ')')(input, context)}`,
  flatfrac: raw`\left.#1\middle/#2\right.`,

  ...named('vb vectorbold', vector('')),
  ...named('va vectorarrow', vector(raw`\vec`)),
  ...named('vu vectorunit', vector(raw`\hat`)),
  ...named('vdot dotproduct', raw`\cdot`),
  ...named('cross cp crossproduct', raw`\times`),
  ...named('grad gradient', nabla),
  divergence: raw`${nabla}\cdot`,
  div: ifLoaded(() => tex`${nabla}\cdot`),
  divisionsymbol: raw`\div`,
  curl: raw`${nabla}\times`,
  laplacian: raw`\nabla^2`,

  ...named('tr trace', operator(raw`\operatorname{tr}`)),
  ...named('Tr Trace', operator(raw`\operatorname{Tr}`)),
  Res: operator(raw`\operatorname{Res}`),
  rank: raw`\operatorname{rank}`,
  erf: raw`\operatorname{erf}`,
  ...named('pv principalvalue', raw`\mathcal{P}`),
  PV: raw`\operatorname{P.V.}`,
  Re: ifLoaded(operator(raw`\operatorname{Re}`)),
  Im: ifLoaded(operator(raw`\operatorname{Im}`)),
  ...named(
    'exp det Pr',
    ifLoaded((input, context) => operator(input.caller.text)(input, context))
  ),
  ...named(
    'sin cos tan csc sec cot sinh cosh tanh coth arcsin arccos arctan log ln',
    ifLoaded(withPower)
  ),
  ...Object.fromEntries(
    'sech csch arccsc arcsec arccot asin acos atan'
      .split(' ')
      .map((name) => [name, raw`\operatorname{${name}}`])
  ),

  ...named(
    'qq qqtext',
    spacedText((input) => input.argument())
  ),
  ...named('qc qcomma', raw`,\quad`),
  qcc: spacedText(() => 'c.c.'),
  ...Object.fromEntries(words.split(' ').map((word) => [`q${word}`, spacedText(() => word)]))
})
