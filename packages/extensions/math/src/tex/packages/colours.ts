// xcolor's definitions and mixtures.
import {type Command, type Commands, type Context, named} from '../expand/command.ts'
import {type Tokens, tex, textOf} from '../tokens.ts'

type Rgb = readonly number[]

const basic: Record<string, string> = {
  red: 'FF0000',
  green: '00FF00',
  blue: '0000FF',
  cyan: '00FFFF',
  magenta: 'FF00FF',
  yellow: 'FFFF00',
  black: '000000',
  white: 'FFFFFF',
  gray: '808080',
  darkgray: '404040',
  lightgray: 'BFBFBF',
  brown: 'BF8040',
  lime: 'BFFF00',
  olive: '808000',
  orange: 'FF8000',
  pink: 'FFBFBF',
  purple: 'BF0040',
  teal: '008080',
  violet: '800080'
}

function inModel(model: string, value: string): Rgb | undefined {
  const parts = value.split(/[\s,]+/).map(Number)
  const black = parts[3] ?? 0
  const byModel = new Map<string, Rgb>([
    ['rgb', parts],
    ['RGB', parts.map((part) => part / 255)],
    ['gray', [...parts, ...parts, ...parts]],
    ['cmyk', parts.slice(0, 3).map((part) => 1 - Math.min(1, part + black))],
    ['HTML', (value.match(/[\da-f]{2}/gi) ?? []).map((pair) => Number.parseInt(pair, 16) / 255)]
  ])
  const rgb = byModel.get(model)
  return rgb?.length === 3 && rgb.every((part) => part >= 0 && part <= 1) ? rgb : undefined
}

/** A name, or a mixture such as `red!30!black`. */
function mixed(expression: string, {scope}: Context): Rgb | undefined {
  const find = (name = 'white'): Rgb | undefined =>
    scope.setup.colours.get(name) ??
    (Object.hasOwn(basic, name) ? inModel('HTML', basic[name] ?? '') : undefined)
  const [first, ...steps] = expression.split('!').map((part) => part.trim())
  let colour = find(first)
  for (let index = 0; index < steps.length; index += 2) {
    const share = Number(steps[index]) / 100
    const other = find(steps[index + 1])
    if (!other || !(share >= 0 && share <= 1)) return undefined
    colour = colour?.map((part, at) => part * share + (other[at] ?? 0) * (1 - share))
  }
  return colour
}

/** Reads a colour, and gives it as the renderer knows it. */
function readColour(...[input, context]: Parameters<Command>): Tokens {
  const model = input.optional()
  const typed = context.expand(input.argument())
  const value = textOf(typed)
  const isOurs = value.includes('!') || context.scope.setup.colours.has(value)
  const rgb = model ? inModel(textOf(model), value) : isOurs && mixed(value, context)
  if (!rgb) return model ? tex`[${model}]{${typed}}` : tex`{${typed}}`
  return tex`[RGB]{${rgb.map((part) => Math.round(part * 255)).join(',')}}`
}

export const colourDefinitions: Commands = {
  ...named('definecolor providecolor', (input, {scope}) => {
    input.optional()
    const name = textOf(input.argument())
    const rgb = inModel(textOf(input.argument()), textOf(input.argument()))
    if (rgb) scope.changeSetup().colours.set(name, rgb)
    return []
  }),
  colorlet(input, context) {
    const name = textOf(input.argument())
    const rgb = mixed(textOf(input.argument()), context)
    if (rgb) context.scope.changeSetup().colours.set(name, rgb)
    return []
  }
}

export const colours: Commands = {
  color: (input, context) => tex`\color${readColour(input, context)}`,
  ...named(
    'textcolor mathcolor',
    (input, context) => tex`\textcolor${readColour(input, context)}{${input.argument()}}`
  ),
  // KaTeX has a command for each of these.
  ...Object.fromEntries(
    ['red', 'blue', 'green', 'orange', 'purple', 'pink', 'gray'].map((name) => [
      name,
      `\\textcolor{${name}}{#1}`
    ])
  ),
  colorbox: (input, context) =>
    tex`\colorbox${readColour(input, context)}{${context.expand(input.argument(), true)}}`
}
