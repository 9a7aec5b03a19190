// Derivatives, as the physics and derivative packages write them.
import {type Command, type Commands, named} from '../expand/command.ts'
import type {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {join, split, type Token, type Tokens, tex, textOf, trim} from '../tokens.ts'

const {raw} = String

function power(order: Tokens | undefined): Token[] {
  return order && !['', '1'].includes(textOf(order)) ? tex`^{${order}}` : []
}

/** The order for each variable: `[2]`, `[2,1]` or `[order={2,1}]`. */
function readOrders(input: Input): Token[][] {
  const typed = input.optional()
  if (!typed) return []
  const [key = [], value, more] = split(typed, '=')
  if (!value) return split(key, ',')
  if (/^ord(?:er)?$/.test(textOf(key)) && !more) {
    const list = trim(value)
    return split(list[0]?.text === '{' ? list.slice(1, -1) : list, ',')
  }
  throw invalid(`The only option of \`${input.caller.text}\` is its order`, input.caller.at)
}

/** The sum of orders, which may be letters. */
function total(orders: Tokens[]): Tokens {
  const isNumber = (order: Tokens): boolean => /^\d+$/.test(textOf(order))
  const sum = orders.filter(isNumber).reduce((all, order) => all + Number(textOf(order)), 0)
  const terms = orders.filter((order) => !isNumber(order))
  return join(sum > 0 ? [...terms, tex`${String(sum)}`] : terms, '+')
}

/** `\dv{x}`, `\dv{f}{x}`, `\dv[2]{f}{x}`; a partial one also `\pdv{f}{x}{y}` and `\pdv{f}{x,y}`. */
function derivative(sign: string, isPartial = false): Command {
  return (input, {scope}) => {
    const isStarred = input.accept('*')
    const isFlat =
      scope.setup.packages.has('physics') || /^\\(?:dv|derivative|fdv)/.test(input.caller.text)
    const given = readOrders(input)
    const first = input.argument()
    const second = input.group()
    const third = second && isPartial ? input.group() : undefined
    const of = second && first
    const variables = third && second ? [second, third] : split(second ?? first, ',')
    // With two variables in braces, the physics package's order is that of the whole.
    const orders = variables.map((_, index) => (third ? undefined : given[index]) ?? tex`1`)
    const order = third && given[0] ? given[0] : total(orders)
    const below = join(
      variables.map((variable, index) => {
        const raised = power(orders[index])
        const hasScript = raised.length > 0 && variable.some(({text}) => /^['^]$/.test(text))
        return hasScript ? tex`${sign}{${variable}}${raised}` : tex`${sign}${variable}${raised}`
      }),
      raw`\,`
    )
    const above = tex`${sign}${power(order)}`
    if (!isStarred) return tex`\frac{${above}${of}}{${below}}`
    return isFlat
      ? tex`\left.${above}${of}\middle/${below}\right.`
      : tex`\frac{${above}}{${below}}${of}`
  }
}

/** `\dd`, `\dd{x}` and `\dd[3]{x}`. */
function differential(sign: string): Command {
  return (input) => {
    const order = power(input.optional())
    const of = input.group()
    return of ? tex`\mathinner{${sign}${order}${of}}` : tex`${sign}${order}`
  }
}

export const derivatives = (): Commands => ({
  ...named('dd differential odif', differential(raw`\mathrm{d}`)),
  ...named('var variation', differential(raw`\delta`)),
  ...named('dv derivative odv', derivative(raw`\mathrm{d}`)),
  ...named('pdv pderivative partialderivative', derivative(raw`\partial`, true)),
  ...named('fdv functionalderivative', derivative(raw`\delta`))
})
