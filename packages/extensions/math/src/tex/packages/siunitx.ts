import {type Command, type Commands, type Context, macro, named} from '../expand/command.ts'
import {readName} from '../expand/definitions.ts'
import type {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {fixed, join, print, split, type Token, type Tokens, tex, textOf} from '../tokens.ts'
import {formatNumber, type NumberStyle} from './numbers.ts'
import {formatUnit, unitKey} from './units.ts'

const {raw} = String

type Options = Map<string, string>

/** Options that change the digits. Those that we pass over change only the look. */
const recalculating = /^(?:round-mode|scientific-notation|exponent-mode|prefix-mode|drop-exponent)$/

function addOptions(options: Options, typed: Tokens, at: number): Options {
  for (const pair of split(typed, ',')) {
    const [key = [], value] = split(pair, '=')
    const name = textOf(key)
    const text = value
      ? print(value)
          .trim()
          .replace(/^\{(.*)\}$/s, '$1')
      : 'true'
    options.set(name, text)
  }
  for (const [name, text] of options) {
    if (!recalculating.test(name) || /^(?:off|none|false|input)$/.test(text)) continue
    options.delete(name)
    throw invalid(`The siunitx option \`${name}\` is not supported. Type the digits to show`, at)
  }
  return options
}

/** One use of a command, with its options. */
class Call {
  readonly options: Options
  readonly #input: Input
  readonly #context: Context
  readonly #at: number

  constructor(input: Input, context: Context) {
    this.#input = input
    this.#context = context
    this.#at = input.caller.at
    this.options = addOptions(
      new Map(context.scope.setup.unitOptions),
      input.optional() ?? [],
      this.#at
    )
  }

  /** The next argument, split at a separator. */
  values(separator: string): string[] {
    return split(this.#context.expand(this.#input.argument()), separator).map((part) => print(part))
  }

  unit(): Token[] {
    const mode = this.options.get('per-mode') ?? ''
    return formatUnit(this.#input.argument(), mode, this.#context, this.#at)
  }

  /** A number, or a product such as `2 x 3`, with the unit after each factor. */
  quantity(typed: string, unit: Tokens = []): Token[] {
    // A degree or a minute of arc stands close to its number.
    const isClose = /^\\mathrm\{\{\}(?:\^\{\\circ\}|'+)\}$/.test(textOf(unit))
    const space = unit.length === 0 || isClose || typed.trim() === '' ? '' : raw`\,`
    const factors = typed.split(/(?<=[\d\s)])x(?=[-\d\s.])/).map((factor) => {
      const number = formatNumber(factor, this.#style())
      const isLiteral = this.options.get('parse-numbers') === 'false' || /\\|^\s*$/.test(factor)
      if (!number && !isLiteral) throw invalid(`\`${factor.trim()}\` is not a number`, this.#at)
      const shown = number?.isSum && unit.length > 0 ? `(${number.tex})` : (number?.tex ?? factor)
      return tex`${shown}${space}${unit}`
    })
    return join(factors, raw`\times`)
  }

  /** A word between numbers, such as `to`. */
  phrase(option: string, fallback: string): Token[] {
    const typed = this.options.get(option) ?? fallback
    return /^\s*\\(?!text|,| )/.test(typed) ? fixed(typed) : tex`\text{${typed}}`
  }

  #style(): NumberStyle {
    const {options} = this
    const isComma =
      (options.get('output-decimal-marker') ?? '').includes(',') ||
      /^(?:DE|FR|ZA)$/.test(options.get('locale') ?? '')
    const separator = options.get('group-separator') ?? raw`\,`
    const isGrouped = !/^(?:false|none)$/.test(options.get('group-digits') ?? '')
    return {
      decimalMarker: isComma ? '{,}' : '.',
      groupSeparator: isGrouped ? separator.replace(/^,$/, '{,}') : '',
      exponentProduct:
        options.get('exponent-product') ??
        (options.get('locale') === 'DE' ? raw`\cdot` : raw`\times`),
      separatesUncertainty:
        options.get('separate-uncertainty') === 'true' ||
        options.get('uncertainty-mode') === 'separate'
    }
  }
}

function command(make: (call: Call, input: Input) => Tokens): Command {
  return (input, context) => {
    input.accept('*')
    const result = make(new Call(input, context), input)
    return context.inText ? tex`$${result}$` : tex`{${result}}`
  }
}

export const quantity: Command = command((call, input) => {
  const [value = ''] = call.values('')
  return tex`${input.optional()}${call.quantity(value, call.unit())}`
})

function range(hasUnit: boolean): Command {
  return command((call) => {
    const [from = '', to = ''] = [...call.values(''), ...call.values('')]
    const unit = hasUnit ? call.unit() : []
    const first = call.quantity(from, call.options.get('range-units') === 'single' ? [] : unit)
    return tex`${first}${call.phrase('range-phrase', ' to ')}${call.quantity(to, unit)}`
  })
}

function list(hasUnit: boolean): Command {
  return command((call) => {
    const values = call.values(';')
    const unit = hasUnit ? call.unit() : []
    const items = values.map((value) => call.quantity(value, unit))
    const last = items.pop()
    const option = items.length > 1 ? 'list-final-separator' : 'list-pair-separator'
    return tex`${join(items, raw`\text{, }`)}${items.length > 0 ? call.phrase(option, ' and ') : []}${last}`
  })
}

export const unitDefinitions: Commands = {
  DeclareSIUnit(input, {scope}) {
    input.optional()
    const name = readName(input)
    scope.set(unitKey(name), macro(input.argument()))
    return []
  },
  sisetup(input, {scope}) {
    addOptions(scope.changeSetup().unitOptions, input.argument(), input.caller.at)
    return []
  }
}

const angleMarks = [raw`^{\circ}`, "'", "''"]

export const siunitx = (): Commands => ({
  ...named('SI qtyproduct', quantity),
  ...named(
    'si unit',
    command((call) => call.unit())
  ),
  ...named(
    'num numproduct tablenum',
    command((call) => call.quantity(call.values('').join('')))
  ),
  ...named('SIrange qtyrange', range(true)),
  numrange: range(false),
  ...named('SIlist qtylist', list(true)),
  numlist: list(false),
  ang: command((call) =>
    call
      .values(';')
      .flatMap((value, index) =>
        value.trim() ? tex`{${call.quantity(value)}}${angleMarks[index]}` : []
      )
  )
})
