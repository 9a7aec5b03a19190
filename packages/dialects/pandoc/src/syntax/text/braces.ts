import {textConstruct} from '@snekdown/syntax-kit'
import {readAttributes} from '../../attributes.ts'

/** `{#id .class key=value}`. Where nothing takes them, they become text again. */
export const braces = textConstruct('pandocAttributes', ({text}, index) => {
  const found = readAttributes(text, index)
  if (!found) return undefined
  const {attributes, end} = found
  const value = text.slice(index, end)
  return {node: {type: 'pandocAttributes', value, data: {pandoc: attributes}}, end}
})
