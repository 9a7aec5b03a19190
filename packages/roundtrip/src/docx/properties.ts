// What the properties of runs, paragraphs and rows say.
import type {XmlElement} from '@rgrove/parse-xml'
import {type Char, formats} from '../chars.ts'
import {childrenOf, find, valueAt} from './archive.ts'

export type Tracking = Pick<Char, 'added' | 'removed'>

/** The names of styles, by their ids. Word translates the ids, and keeps the names in English. */
export type StyleNames = ReadonlyMap<string | undefined, string | undefined>

export function authorOf({attributes}: XmlElement): string {
  return attributes['w:author']?.replace(/\s+/g, ' ').trim() || 'Reviewer'
}

/** A move is a removal and an addition. */
export function trackingOf(element: XmlElement): Tracking | undefined {
  if (/^w:(?:ins|moveTo|cellIns)$/.test(element.name)) return {added: authorOf(element)}
  if (/^w:(?:del|moveFrom|cellDel)$/.test(element.name)) return {removed: authorOf(element)}
  return undefined
}

export function trackingIn(properties: XmlElement | undefined): Tracking {
  return Object.assign({}, ...childrenOf(properties).map(trackingOf))
}

export function formatOf(properties: XmlElement | undefined): number {
  const isOn = (name: string): boolean =>
    !!find(properties, name) && !/^(?:0|false|off)$/.test(valueAt(properties, name) ?? '')
  const position = valueAt(properties, 'w:vertAlign')
  return (
    (isOn('w:b') ? formats.bold : 0) |
    (isOn('w:i') ? formats.italic : 0) |
    (position === 'superscript' || position === 'subscript' ? formats[position] : 0)
  )
}

export function kindOf(properties: XmlElement | undefined, styles: StyleNames): string {
  const name = styles.get(valueAt(properties, 'w:pStyle'))?.toLowerCase() ?? 'normal'
  if (/^heading \d$/.test(name)) return name
  if (Number(valueAt(properties, 'w:numPr', 'w:numId')) > 0) {
    return `item ${valueAt(properties, 'w:numPr', 'w:ilvl') ?? 0}`
  }
  return /^(?:normal|body text|first paragraph|compact)$/.test(name) ? 'text' : name
}

/** What a tracked change of a run's properties asks for, if Markdown has it. */
export function describeFormat(before: number, after: number): string {
  const words = Object.entries(formats).flatMap(([name, bit]) =>
    (before ^ after) & bit ? (after & bit ? name : `not ${name}`) : []
  )
  return words.length > 0 ? `Make this ${words.join(' and ')}` : ''
}
