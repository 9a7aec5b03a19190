// Runs of text. Every `w:r` of the document's text is made by `run`.
import {rightToLeftLetter} from '@snekdown/core'
import type {Element} from 'xast'
import {element, type Optional, properties, property, text, w, type Xml} from '../xml.ts'

export interface RunFormat {
  /** The id of a character style. */
  style?: string | undefined
  font?: string | undefined
  bold?: boolean | undefined
  /** `false` sets it upright in a paragraph whose style is not. */
  italic?: boolean | undefined
  smallCaps?: boolean | undefined
  strike?: boolean | undefined
  color?: string | undefined
  /** In points. */
  size?: number | undefined
  highlight?: boolean | undefined
  underline?: boolean | undefined
  position?: 'superscript' | 'subscript' | undefined
  /** Whether spaces and punctuation at the ends of its text run from right to left. */
  rightToLeft?: boolean | undefined
  lang?: string | undefined
}

const scripts = rightToLeftLetter.source.slice('['.length, -']'.length)
const leftToRight = String.raw`[^\P{L}${scripts}]`
/** From a letter of one direction to the last that follows it, in the other direction's text. */
const foreignStretch = {
  ltr: new RegExp(`([${scripts}](?:(?:(?!${leftToRight}).)*[${scripts}]\\p{M}*)?)`, 'u'),
  rtl: new RegExp(`(${leftToRight}(?:[^${scripts}]*(?:${leftToRight}|\\d))?)`, 'u')
}

const propertiesByFormat = new WeakMap<RunFormat, Optional<Element>>()

/** Most runs have the format of the one before. */
function sharedProperties(format: RunFormat): Optional<Element> {
  if (!propertiesByFormat.has(format)) propertiesByFormat.set(format, runProperties(format))
  return propertiesByFormat.get(format)
}

export function run(content: readonly Xml[], format: RunFormat = {}): Element {
  return w('r', {}, [sharedProperties(format), ...content])
}

/** Word takes the direction of text from its run, and not from its letters. */
export function textRuns(value: string, format: RunFormat): Element[] {
  if (value === '') return []
  const {rightToLeft = false} = format
  if (!rightToLeft && !rightToLeftLetter.test(value)) return [run(contentOf(value), format)]
  const turned = {...format, rightToLeft: !rightToLeft}
  return value
    .split(foreignStretch[rightToLeft ? 'rtl' : 'ltr'])
    .flatMap((part, index) => (part ? run(contentOf(part), index % 2 ? turned : format) : []))
}

const signs = new Map([
  ['\t', 'tab'],
  ['\n', 'br'],
  ['\u00AD', 'softHyphen']
])

const signOrText = /[\t\n\u00AD]|[^\t\n\u00AD]+/g

function contentOf(value: string): Xml[] {
  return (value.match(signOrText) ?? []).map((part) => {
    const sign = signs.get(part)
    if (sign) return w(sign)
    const hasSpaces = part.startsWith(' ') || part.endsWith(' ') || part.includes('  ')
    return element('w:t', {'xml:space': hasSpaces && 'preserve'}, [text(part)])
  })
}

/** The properties that end in `Cs` are for Hebrew, Arabic and other complex scripts. */
export function runProperties(format: RunFormat): Optional<Element> {
  const {font, bold, size, lang} = format
  const italic = format.italic === false ? 0 : format.italic
  const halfPoints = size && Math.min(Math.max(Math.round(size * 2), 2), 3276)
  return properties('rPr', [
    property('rStyle', format.style),
    !!font && w('rFonts', {ascii: font, hAnsi: font, cs: font}),
    property('b', bold),
    property('bCs', bold),
    property('i', italic),
    property('iCs', italic),
    property('smallCaps', format.smallCaps),
    property('strike', format.strike),
    property('color', format.color),
    property('sz', halfPoints),
    property('szCs', halfPoints),
    property('highlight', format.highlight && 'yellow'),
    property('u', format.underline && 'single'),
    property('vertAlign', format.position),
    property('rtl', format.rightToLeft),
    !!lang && w('lang', {[scriptClassOf(lang)]: lang})
  ])
}

/** Word keeps a language for each of three classes of scripts. */
function scriptClassOf(tag: string): 'val' | 'eastAsia' | 'bidi' {
  if (/^(?:zh|ja|ko)\b/.test(tag)) return 'eastAsia'
  return /^(?:ar|he|fa|ur|yi|ps|dv|syr|ckb|th|hi|bn|ta)\b/.test(tag) ? 'bidi' : 'val'
}
