// Quarto's pages load MathJax, which also typesets the formulas in raw HTML.
import {tagsIn} from '@snekdown/core'
import {text} from '@snekdown/model'
import {textIn, withMath} from '@snekdown/results/toolkit'
import type {Html, RootContent} from 'mdast'

/** MathJax skips these, or they can hold only text. */
const verbatim = /^(?:code|iframe|math|noscript|pre|script|select|style|svg|textarea|title|xmp)$/

/** A block of HTML, cut where the text between two tags has a formula. */
export function withHtmlMath(html: Html): RootContent[] {
  const {value, position} = html
  if (!/\$|\\\(/.test(value)) return [html]
  const nodes: RootContent[] = []
  let [from, textStart] = [0, 0]
  let skipped: string | undefined

  for (const {name, isEnd, start, end} of tagsIn(value)) {
    const typed = skipped ? '' : value.slice(textStart, start)
    const children = typed.includes('<!--') ? [] : withMath(text(textIn(typed, true)))
    if (children.some(({type}) => type !== 'text')) {
      if (textStart > from) nodes.push({...html, value: value.slice(from, textStart)})
      for (const child of children) child.position = position
      nodes.push({type: 'paragraph', children, data: {hName: 'span'}, position})
      from = start
    }
    if (!skipped && !isEnd && verbatim.test(name)) skipped = name
    else if (isEnd && name === skipped) skipped = undefined
    textStart = end
  }
  return [...nodes, {...html, value: value.slice(from)}]
}
