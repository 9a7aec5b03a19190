// Making the elements of Office Math.
import type {Element as MathElement} from 'hast'
import type {Attributes, Element, ElementContent} from 'xast'

/** What an element passes on to the text inside it. */
export interface Look {
  /** `RRGGBB`. */
  color?: string | undefined
  bold?: boolean | undefined
}

/** What a part of the converter needs of the whole. */
export interface Converter {
  look: Look
  convert(node: MathElement | undefined): Element[]
  /** Note something that has no equal in Word. */
  giveUp(what: string): void
  /** Asked before writing what only Word can show. If it is true, write a simpler form. */
  wantsFallback(): boolean
}

type Properties = Record<string, string | number | undefined>

export function m(
  name: string,
  children: ElementContent[] = [],
  attributes: Attributes = {}
): Element {
  return {type: 'element', name: `m:${name}`, attributes, children}
}

/** An element for each property that has a value. Their order is fixed by the schema. */
export function properties(values: Properties): Element[] {
  const elements: Element[] = []
  for (const name in values) {
    if (values[name] !== undefined) elements.push(m(name, [], {'m:val': String(values[name])}))
  }
  return elements
}

/** Such as a fraction: its properties, and its arguments by name. */
export function structure(name: string, own: Properties, parts: Element[]): Element {
  const values = properties(own)
  return m(name, values.length > 0 ? [m(`${name}Pr`, values), ...parts] : parts)
}

/** Word draws a dotted box for an empty argument. */
export function argument(name: string, content: Element[]): Element {
  return m(name, content.length > 0 ? withOperands(content) : [blank()])
}

/** LibreOffice shows an error for a sign that lacks an operand. It does not see a phantom. */
function withOperands(content: Element[]): Element[] {
  const lone = content.length === 1 && signOf(content[0])
  if (lone) return content.map(asLiteral)
  const result: Element[] = []
  let lacksOperand = true
  for (const part of content) {
    const sign = signOf(part)
    if (sign && lacksOperand && !prefixSign.test(sign)) result.push(blank())
    if (part.name !== 'm:phant') lacksOperand = sign !== undefined
    result.push(part)
  }
  return lacksOperand ? [...result, blank()] : result
}

function asLiteral(sign: Element): Element {
  // As a literal, the hyphen that stands for a minus would stay a hyphen.
  const shown = signOf(sign) === '-' ? [...sign.children.slice(0, -1), textOf('−')] : sign.children
  const [first, ...rest] = shown as Element[]
  const isOwn = first?.name === 'm:rPr'
  const own = m('rPr', [...properties({lit: 1}), ...(isOwn ? (first.children as Element[]) : [])])
  return {...sign, children: [own, ...(isOwn ? rest : shown)]}
}

const prefixSign = /^[-+±∓¬]$/

/** The text of a run that is an operator. */
export function signOf(node: Element | undefined): string | undefined {
  if (node?.name !== 'm:r') return undefined
  const [first, last] = [node.children[0], node.children.at(-1)] as Element[]
  const isLiteral = first?.children.some((one) => 'name' in one && /lit|nor/.test(one.name))
  const value = last?.children[0]?.type === 'text' ? last.children[0].value : ''
  return !isLiteral && /(?![∀∂-∅∇∞])[\p{Sm}·-]/u.test(value) ? value : undefined
}

function textOf(value: string): Element {
  return m('t', [{type: 'text', value}], /^\s|\s$/.test(value) ? {'xml:space': 'preserve'} : {})
}

export function run(value: string, own: Properties = {}, {color}: Look = {}): Element {
  const values = properties(own)
  const parts = values.length > 0 ? [m('rPr', values)] : []
  if (color) {
    const tint = {...m(''), name: 'w:color', attributes: {'w:val': color}}
    parts.push({...m('', [tint]), name: 'w:rPr'})
  }
  return m('r', [...parts, textOf(value)])
}

/** It shows nothing, and counts as an operand. */
export function blank(): Element {
  return run('\u200B', {nor: 1})
}

/** Word has no kerns, so a width in ems is made of space characters. */
export function space(width: number): Element[] {
  const whole = Math.min(Math.floor(width + 0.05), 40)
  const rest = width - whole
  const part = rest > 0.42 ? '\u2002' : rest > 0.25 ? '\u2004' : rest > 0.1 ? '\u2009' : ''
  return width > 0.1 ? [run('\u2003'.repeat(whole) + part, {lit: 1})] : []
}
