// The lengths and colours in attributes.
import colorNames from 'color-name'

const emsPer = new Map([
  ['em', 1],
  ['ex', 0.431],
  ['mu', 1 / 18],
  ['pt', 0.1],
  ['px', 0.075],
  ['mm', 0.283],
  ['cm', 2.83],
  ['in', 7.2]
])

/** A CSS length in ems of a 10 pt font. Any other value is 0. */
export function ems(length: string | undefined): number {
  const [, amount, unit = ''] = /^(-?[\d.]{1,12})([a-z]*)$/.exec(length?.trim() ?? '') ?? []
  return Number((Number(amount) * (emsPer.get(unit) ?? 0)).toFixed(3)) || 0
}

/** A CSS colour as `rrggbb` or `rrggbbaa`. One that cannot be read goes to `giveUp`. */
export function colorOf(
  typed: string | undefined,
  giveUp: (what: string) => void
): string | undefined {
  const value = typed?.toLowerCase()
  if (!value || value === 'transparent' || value === 'currentcolor') return undefined
  if (/^#[\da-f]{3,4}$/.test(value)) return value.slice(1).replace(/./g, '$&$&')
  if (/^#(?:[\da-f]{6}|[\da-f]{8})$/.test(value)) return value.slice(1)
  const channels = Object.hasOwn(colorNames, value)
    ? colorNames[value as keyof typeof colorNames]
    : /^rgb\((\d+)[ ,]+(\d+)[ ,]+(\d+)\)$/.exec(value)?.slice(1).map(Number)
  if (channels?.every((channel) => channel < 256))
    return channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')
  giveUp(`the colour \`${typed}\``)
  return undefined
}
