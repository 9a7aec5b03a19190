import {colord, extend} from 'colord'
import names from 'colord/plugins/names'

extend([names])

/** A CSS colour as `RRGGBB`, with `AA` after it if it is not opaque. */
export function hexOf(css: string | undefined): string | undefined {
  const color = colord(css ?? '')
  return color.isValid() ? color.toHex().slice(1).toUpperCase() : undefined
}

export function opaqueHexOf(css: string | undefined): string | undefined {
  return hexOf(css)?.slice(0, 6)
}
