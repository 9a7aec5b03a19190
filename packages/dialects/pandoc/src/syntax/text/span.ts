import {isDefinedLabel, textConstruct} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import {readAttributes} from '../../attributes.ts'

/** `[text]{.class}`. In `[text][label]{.class}` and `![label]{.class}` the braces are a link's. */
export const span = textConstruct('pandocSpan', (scan, index, context) => {
  const {text} = scan
  const closed = text[index + 1] === '^' ? undefined : scan.bracketEnd(index)
  const found = closed === undefined ? undefined : readAttributes(text, closed)
  if (!closed || !found || found.attributes.format) return undefined
  const isLabel = context.previous === codes.rightSquareBracket
  if (isLabel && isDefinedLabel(context, text.slice(index + 1, closed - 1))) return undefined

  const data = {pandoc: found.attributes}
  return {
    node: {type: 'pandocSpan', data, children: []},
    end: found.end,
    inner: [index + 1, closed - 1]
  }
})
