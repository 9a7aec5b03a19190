import {toHtml} from 'hast-util-to-html'
import {asciiMathToMathml} from '../src/index.ts'

/** The formula as `frac<a row<b + 1>>`. */
export function outline(source) {
  return asciiMathToMathml(source).children.map(write).join(' ')
}

function write(node) {
  if (node.children[0]?.type === 'text') return node.children[0].value
  return `${node.tagName.slice(1)}<${node.children.map(write).join(' ')}>`
}

export function markup(source) {
  return toHtml(asciiMathToMathml(source).children)
}

export function descendants(node) {
  return node.type === 'element' ? [node, ...node.children.flatMap(descendants)] : []
}

export function find(source, tagName) {
  return descendants(asciiMathToMathml(source)).filter((node) => node.tagName === tagName)
}
