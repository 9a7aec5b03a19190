import {pointsOf} from '@snekdown/prepare'

/** A CSS length in a unit that Pandoc knows. */
export function lengthOf(length: string | undefined): string | undefined {
  if (/^\d*\.?\d+(?:%|px|cm|mm|in)$/.test(length ?? '')) return length
  const points = pointsOf(length, 0)
  return points ? inches(points) : undefined
}

export function inches(points: number): string {
  return `${Number((points / 72).toFixed(3))}in`
}
