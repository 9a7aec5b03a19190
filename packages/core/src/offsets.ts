import {lineStarts, type Source} from './source.ts'

const known = new WeakMap<Source, number[]>()

/** The offset at which each line starts, the empty one after a last line ending included. */
export function lineStartsOf(source: Source): number[] {
  const starts = known.get(source) ?? lineStarts(source.text)
  known.set(source, starts)
  return starts
}

/** The index of the last of some sorted items that starts at or before an offset; else 0. */
export function lastAtOrBefore<Item>(
  items: readonly Item[],
  offset: number,
  startOf: (item: Item) => number
): number {
  let low = 0
  let high = items.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (startOf(items[middle] as Item) <= offset) low = middle
    else high = middle - 1
  }
  return low
}
