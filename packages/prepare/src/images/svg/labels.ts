// Mermaid and draw.io write labels as HTML in `foreignObject`, which only a browser draws.

import {XmlElement, XmlText} from '@rgrove/parse-xml'
import {sum} from '@snekdown/model'
import {localName} from './xml.ts'

type Style = Record<string, string | undefined>

interface Word {
  text: string
  style: Style
}

/** There are no fonts to measure here, so these are typical, in units of the font's size. */
const letterWidth = 0.5
const defaultSize = 16

const blockTag = /^(?:br|div|p|li|tr|h[1-6]|pre)$/
const tagStyles: Record<string, Style> = {
  b: {'font-weight': 'bold'},
  strong: {'font-weight': 'bold'},
  i: {'font-style': 'italic'},
  em: {'font-style': 'italic'},
  u: {'text-decoration': 'underline'},
  s: {'text-decoration': 'line-through'}
}

/** The text of a `foreignObject` as SVG, at about the place where a browser shows it. */
export function drawLabel(object: XmlElement): XmlElement {
  const html = object.children.find((child) => child instanceof XmlElement)
  const outer = html ? styleOf(html) : {}
  const box = boxOf(object, outer)
  const lines = linesIn(object).flatMap((line) => wrap(line, box.width))
  const heights = lines.map((line) => sizeOf(line) * lineHeightOf(line))
  const height = sum(heights)
  let top = box.y + (box.height - height) * shareOf(outer['align-items'] ?? 'center')

  const children = lines.flatMap((line, index) => {
    const style = line[0]?.style ?? {}
    const share = shareOf(style['text-align'] ?? outer['justify-content'] ?? 'left')
    const x = box.x + box.width * share
    const lineHeight = heights[index] ?? 0
    const y = top
    top += lineHeight
    const anchor = ['start', 'middle', 'end'][share * 2]
    const place = {x: `${x}`, y: `${y + lineHeight / 2 + 0.35 * sizeOf(line)}`}
    const text = new XmlElement('text', {...place, style: `text-anchor:${anchor}`}, spansOf(line))
    const fill = style['background-color']
    if (!fill) return text
    const width = widthOf(line)
    const paint = `fill:${fill};stroke:none;opacity:1`
    const d = `M${x - width * share} ${y}h${width}v${lineHeight}h${-width}z`
    return [new XmlElement('path', {d, style: paint}), text]
  })
  const {transform = ''} = object.attributes
  return new XmlElement('g', transform ? {transform} : {}, children)
}

/** draw.io's object covers the picture, and the HTML in it has the label's place. */
function boxOf({attributes}: XmlElement, outer: Style) {
  const {x, y, width, height} = attributes
  const isPlaced = width?.endsWith('%')
  return {
    x: pixels(x) + pixels(outer['margin-left']),
    y: pixels(y) + pixels(outer['padding-top']),
    width: pixels(isPlaced ? outer.width : width),
    height: pixels(isPlaced ? outer.height : height)
  }
}

const pixels = (length: string | undefined): number => Number.parseFloat(length ?? '') || 0

/** How much of the spare room comes before what has this alignment. */
function shareOf(alignment: string): number {
  return alignment.includes('center') ? 0.5 : Number(/right|end/.test(alignment))
}

function styleOf({name, attributes}: XmlElement): Style {
  const style: Style = {...tagStyles[localName(name)]}
  if (attributes.color) style.color = attributes.color
  // Mermaid's stylesheet covers the line behind an edge's label.
  if (/\bedgeLabel\b/.test(attributes.class ?? '')) style['background-color'] = '#e8e8e8'
  for (const [, key = '', value = ''] of attributes.style?.matchAll(/([\w-]+)\s*:([^;!]*)/g) ??
    []) {
    if (!/inherit|initial/.test(value)) style[key] = value.trim()
  }
  return style
}

function linesIn(element: XmlElement, outer: Style = {}, lines: Word[][] = [[]]): Word[][] {
  const name = localName(element.name)
  const style = name === 'foreignObject' ? outer : {...outer, ...styleOf(element)}
  if (/^(?:style|script|annotation)$/.test(name) || style.display === 'none') return lines
  if (blockTag.test(name)) lines.push([])
  for (const child of element.children) {
    if (child instanceof XmlElement) linesIn(child, style, lines)
    if (!(child instanceof XmlText)) continue
    const words = child.text.replace(/[ \t\r\n]+/g, ' ').match(/ ?[^ \u2e80-\ud7af]+| ?./gu) ?? []
    lines.at(-1)?.push(...words.map((text) => ({text, style})))
  }
  if (blockTag.test(name)) lines.push([])
  return lines
}

function wrap(words: Word[], width: number): Word[][] {
  const lines: Word[][] = [[]]
  for (const word of words) {
    const line = lines.at(-1) ?? []
    const wraps = width > 1 && !/^(?:nowrap|pre)$/.test(word.style['white-space'] ?? '')
    const canBreak = wraps && /^[ \u2e80-\ud7af]/.test(word.text)
    if (canBreak && widthOf([...line, word]) > width) lines.push([word])
    else line.push(word)
  }
  return lines.filter((line) => line.some(({text}) => text.trim()))
}

function sizeOf(line: Word[]): number {
  const sizes = line.map(({style}) => pixels(/^[\d.]+px/.exec(style['font-size'] ?? '')?.[0]))
  return sizes.reduce((largest, size) => Math.max(largest, size), 0) || defaultSize
}

function lineHeightOf([first]: Word[]): number {
  return Number(first?.style['line-height']) || 1.2
}

function widthOf(line: Word[]): number {
  const text = line.map((word) => word.text).join('')
  return text.trim().replace(/[\u2e80-\ud7af]/g, '..').length * letterWidth * sizeOf(line)
}

const textProperties = ['font-size', 'font-family', 'font-weight', 'font-style', 'text-decoration']

/** One `tspan` for each run of words in one style. */
function spansOf(line: Word[]): XmlElement[] {
  const runs: Word[] = []
  for (const {text, style} of line) {
    const last = runs.at(-1)
    if (last?.style === style) last.text += text
    else runs.push({text, style})
  }
  return runs.map(({text: typed, style}, index) => {
    let text = index === 0 ? typed.trimStart() : typed
    if (index === runs.length - 1) text = text.trimEnd()
    const css = textProperties.flatMap((key) => (style[key] ? `${key}:${style[key]}` : []))
    if (style.color) css.push(`fill:${style.color}`)
    // librsvg drops an ordinary space at the edge of a `tspan`.
    const spaced = text.replace(/^ | $/g, '\u00a0')
    return new XmlElement('tspan', {style: [...css, 'stroke:none'].join(';')}, [
      new XmlText(spaced)
    ])
  })
}
