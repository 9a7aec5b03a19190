/** Commands that draw their argument up to three times, to measure it. */
const repeating = /^\\(?:cancelto|(?:math)?llap|equilibrium(?:Left|Right)|bordermatrix|ce)$/
const repeats = 3

/** Whether a token can cause any cost. Most formulas have no such token. */
export function hidesCost(token: string): boolean {
  if (token[0] !== '\\') return token === '&'
  return token === '\\\\' || token === '\\begin{alignedat}' || repeating.test(token)
}

/**
 * Makes a function that counts the extra elements that a token causes: temml fills
 * short rows up with cells, makes columns that stay empty, and repeats some arguments.
 * `depth` is how many groups are open.
 */
export function hiddenCosts(): (token: string, depth: number) => number {
  /** The depth of each repeating command whose arguments are being read. */
  const open: number[] = []
  const tables = new Map<number, {cells: number; widest: number}>()

  function padding(token: string, depth: number): number {
    if (token !== '&' && token !== '\\\\') return 0
    const {cells, widest} = tables.get(depth) ?? {cells: 0, widest: 0}
    const isCell = token === '&'
    tables.set(depth, {cells: isCell ? cells + 1 : 0, widest: Math.max(widest, cells)})
    return isCell ? 0 : Math.max(0, widest - cells)
  }

  const declared = declaredColumns()

  return (token, depth) => {
    const opensArgument = token === '{' || token === '[' || token === ' '
    while ((open.at(-1) ?? -1) >= depth + Number(opensArgument)) open.pop()
    const copies = repeats ** open.length
    if (token[0] === '\\' && repeating.test(token)) open.push(depth)
    return copies * (1 + padding(token, depth) + declared(token)) - 1
  }
}

/** Makes a function that reads the 3 of `\begin{alignedat}{3}`, as its tokens go by. */
function declaredColumns(): (token: string) => number {
  let count: string | undefined

  return (token) => {
    if (token === '\\begin{alignedat}') count = ''
    else if (count === undefined) return 0
    else if (count && token === '}') count = undefined
    else if (!/^[{} ]$/.test(token)) count += token
    return Math.abs(Number(count)) || 0
  }
}
