import {type Field, fields} from '@snekdown/metadata/toolkit'
import colorNames from 'color-name'

const component = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:%|deg|grad|rad|turn)?`
const functional = new RegExp(
  String.raw`^(?:rgb|hsl)a?\( *${component}(?:(?: *, *| +)${component}){2}(?: *[,/] *${component})? *\)$`
)

export const colorKeywords = [...Object.keys(colorNames), 'transparent', 'currentcolor']

export function isColor(typed: string): boolean {
  const value = typed.toLowerCase()
  return (
    /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(value) ||
    functional.test(value) ||
    colorKeywords.includes(value)
  )
}

const namedSizes = new Map([
  ['tiny', '60%'],
  ['small', '80%'],
  ['large', '140%'],
  ['huge', '200%']
])

export const size: Field<string> = {
  expected: 'tiny, small, large, huge, a percentage or a CSS length',
  read(typed) {
    const value = String(typed).toLowerCase()
    return fields.isCssLength(value) ? value : namedSizes.get(value)
  }
}
