// What an element's attributes and style do to its content: size, colour, frames and strokes.
import {attribute, colorOf, ems, partsOf, styleOf} from '@snekdown/mathml'
import type {Element} from 'hast'
import type {Converter} from './converter.ts'
import {call, joined, space} from './source.ts'

const byNotation = new Map<string, (content: string) => string>([
  ['top', (content) => call('overline', [content])],
  ['bottom', (content) => call('underline', [content])],
  ['updiagonalstrike', (content) => call('cancel', [content])],
  ['northeastarrow', (content) => call('cancel', [content])],
  ['downdiagonalstrike', (content) => call('cancel', [content], {inverted: '#true'})],
  ['horizontalstrike', (content) => call('cancel', [content], {angle: '#90deg'})],
  ['box', (content) => call('framed', [content])],
  ['roundedbox', (content) => call('framed', [content], {radius: '#0.3em'})],
  ['circle', (content) => call('framed', [content], {radius: '#1em'})],
  ['actuarial', (content) => call('framed', [content], {stroke: '#(top: 0.05em, right: 0.05em)'})],
  ['longdiv', (content) => call('overline', [joined(['\\)', content])])],
  ['phasorangle', (content) => call('underline', [joined(['\\/', content])])]
])

export function enclosed(node: Element, content: string, {giveUp}: Converter): string {
  return (attribute(node, 'notation') ?? 'longdiv').split(' ').reduce((inner, notation) => {
    const enclose = byNotation.get(notation)
    if (!enclose) giveUp(`the frame \`${notation}\``)
    return enclose?.(inner) ?? inner
  }, content)
}

export function decorated(node: Element, content: string, converter: Converter): string {
  const isCell = node.tagName === 'mtd' || node.tagName === 'mtable'
  const color = paintOf(attribute(node, 'mathcolor') ?? styleOf(node, 'color'), converter)
  const fill = paintOf(
    attribute(node, 'mathbackground') ?? styleOf(node, 'background-color'),
    converter
  )
  if (node.tagName === 'mspace' && fill) return rule(node, fill)
  const isDrawnByStyle = !isCell && node.tagName !== 'menclose'
  const border = isDrawnByStyle ? styleOf(node, 'border') : undefined
  const scale = ems(attribute(node, 'mathsize'))
  const size = node.tagName === 'mstyle' ? sizeOf(node) : undefined

  let result = content
  if (result !== '') {
    // Temml draws the arrow of `\cancelto` as a background.
    if (isDrawnByStyle && styleOf(node, 'background-image')) result = call('cancel', [result])
    if (styleOf(node, 'font-weight') === 'bold') result = call('bold', [result])
    if (size) result = call(size, [result], {cramped: '#false'})
    if (scale > 0) result = call('text', [result], {size: `#${scale}em`})
    if (color) result = call('text', [result], {fill: color})
    if (fill || border) {
      const stroke = border ? paintOf(border.split(' ')[2], converter) : '#none'
      result = call('framed', [result], {fill, stroke})
    }
  }
  return isCell ? result : joined([space(ems(styleOf(node, 'margin-left'))), result])
}

function rule(node: Element, fill: string): string {
  const [width, height] = ['width', 'height'].map(
    (side) => `#${Math.max(0, ems(attribute(node, side)))}em`
  )
  return call('std.box', [], {width, height, fill})
}

/** An `mpadded` that takes no width, or that is raised. Its other sizes are left to Typst. */
export function padded(node: Element, content: string): string {
  const raise = ems(attribute(node, 'voffset'))
  if (raise !== 0) return call('raised', [content, `#(${raise}em)`])
  const width = attribute(node, 'width')
  if (!width || !/^0(?:\.1px|[a-z]*)$/.test(width)) return content
  // A strut only makes its line taller.
  if (partsOf(node).every(({tagName}) => tagName === 'mphantom')) return ''
  const overhang = /^-([\d.]+)width$/.exec(attribute(node, 'lspace') ?? '')?.[1]
  return call('lapped', [content, `#${Number(overhang) || Number(hangsLeft(node))}`])
}

/** The label to the left of an arrow in a commutative diagram. */
function hangsLeft(node: Element): boolean {
  const [first] = partsOf(node)
  return styleOf(node, 'margin-left') === '-100%' || (first !== undefined && hangsLeft(first))
}

function sizeOf(node: Element): string | undefined {
  const level = attribute(node, 'scriptlevel')
  if (level === '1' || level === '2') return level === '1' ? 'script' : 'sscript'
  const display = attribute(node, 'displaystyle')
  return display && (display === 'true' ? 'display' : 'inline')
}

function paintOf(typed: string | undefined, {giveUp}: Converter): string | undefined {
  const hex = colorOf(typed, giveUp)
  return hex && `#rgb("#${hex}")`
}
