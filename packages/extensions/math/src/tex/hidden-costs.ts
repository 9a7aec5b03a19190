/** Commands that draw their argument up to three times, to measure it. */
const repeating = /^\\(?:cancelto|(?:math)?llap|equilibrium(?:Left|Right)|bordermatrix)$/
const repeats = 3

const rowEnd = /^\\(?:\\|cr|newline)$/

/**
 * Makes a function that tells how many more elements a token causes than its own: temml fills
 * short rows up with cells, makes columns that stay empty, and repeats some arguments.
 * `depth` is how many groups are open.
 */
export function hiddenCosts(): (token: string, depth: number) => number {
  /** The depth of each repeating command whose arguments are being read. */
  const open: number[] = []
  const tables = new Map<number, {cells: number; widest: number}>()

  function padding(token: string, depth: number): number {
    if (token !== '&' && !rowEnd.test(token)) return 0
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
    if (repeating.test(token)) open.push(depth)
    return copies * (1 + padding(token, depth) + declared(token)) - 1
  }
}

/** Makes a function that reads the 3 of `\begin{alignat}{3}`, as its tokens go by. */
function declaredColumns(): (token: string) => number {
  let recent = ''
  let count: string | undefined

  return (token) => {
    recent = (recent + token).slice(-'alignedat'.length)
    if (/align(?:ed)?at$/.test(recent)) count = ''
    else if (count && (token === '}' || token === 'EOF')) count = undefined
    else if (count !== undefined && !/^(?:[*{} ]|EOF)$/.test(token)) count += token
    return Math.abs(Number(count)) || 0
  }
}
