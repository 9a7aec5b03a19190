// Making the elements of Office Math.
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'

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
}

type Properties = Record<string, string | number | undefined>

export function m(name: string, children: Element[] = []): Element {
  return {type: 'element', name: `m:${name}`, attributes: {}, children}
}

/** An element for each property that has a value. Their order is fixed by the schema. */
export function properties(values: Properties): Element[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : {...m(name), attributes: {'m:val': String(value)}}
  )
}

/** Such as a fraction: its properties, and its arguments by name. */
export function structure(name: string, own: Properties, parts: Element[]): Element {
  const values = properties(own)
  return m(name, values.length > 0 ? [m(`${name}Pr`, values), ...parts] : parts)
}

/** Word draws a dotted box for an empty argument. */
export function argument(name: string, content: Element[]): Element {
  return m(name, content.length > 0 ? content : [blank()])
}

export function run(value: string, own: Properties = {}, {color}: Look = {}): Element {
  const text: Element = {...m('t'), children: [{type: 'text', value}]}
  if (/^\s|\s$/.test(value)) text.attributes['xml:space'] = 'preserve'
  const values = properties(own)
  const parts = values.length > 0 ? [m('rPr', values)] : []
  if (color) {
    const tint = {...m(''), name: 'w:color', attributes: {'w:val': color}}
    parts.push({...m('', [tint]), name: 'w:rPr'})
  }
  return m('r', [...parts, text])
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
