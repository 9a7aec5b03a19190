/** Where two texts differ: they share `before` characters at the start, and `after` at the end. */
export interface Difference {
  before: number
  after: number
}

export function differenceOf(old: string, now: string): Difference {
  const shorter = Math.min(old.length, now.length)
  let [before, after] = [0, 0]
  while (before < shorter && old.charCodeAt(before) === now.charCodeAt(before)) before++
  while (before + after < shorter && old.at(-1 - after) === now.at(-1 - after)) after++
  return {before, after}
}
