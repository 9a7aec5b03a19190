const pointsPer = new Map([
  ['px', 0.75],
  ['pt', 1],
  ['pc', 12],
  ['em', 12],
  ['rem', 12],
  ['mm', 72 / 25.4],
  ['cm', 72 / 2.54],
  ['in', 72]
])

/** A CSS length in points. A percentage counts from `whole`. */
export function pointsOf(length: string | undefined, whole: number): number | undefined {
  const [, amount, unit = ''] = /^(\d*\.?\d+)([a-z]+|%)$/.exec(length ?? '') ?? []
  const scale = unit === '%' ? whole / 100 : pointsPer.get(unit)
  return scale === undefined ? undefined : Number(amount) * scale
}
