// Word's lists, which number items and headings.
import type {PreparedDocument} from '@snekdown/prepare'
import type {List} from 'mdast'
import type {Element} from 'xast'
import {paragraphProperties} from '../markup/paragraphs.ts'
import {childrenOf, find, namespaces, property, w} from '../xml.ts'
import type {Reference} from './reference.ts'
import {headingStyle, styleId, styleNamed} from './style-list.ts'

/** How far each level of a list is indented, in twips. */
export const listIndent = 420
export const deepestLevel = 8

const levels = Array.from({length: deepestLevel + 1}, (_, level) => level)
const formats = {a: 'lowerLetter', A: 'upperLetter', i: 'lowerRoman', I: 'upperRoman'}
const bullets = ['•', '–', '◦']

export class Numbering {
  /** The list of numbered headings. */
  readonly headings: number
  /** How many levels of headings have numbers. */
  readonly depth: number
  readonly #root: Element
  readonly #definitions: Element[]
  readonly #lists: Element[]
  /** By name: the id of a definition, and of a list that uses it. */
  readonly #ids = new Map<string, number>()
  /** Without this mark, LibreOffice puts the space on the wrong side of a heading's number. */
  readonly #end: string
  /** For each list of headings: the one that now continues it, and its last top-level count. */
  readonly #outlines = new Map<number, {id: number; count: number}>()
  #lastId: number

  constructor({sections, direction}: PreparedDocument, reference: Reference | undefined) {
    this.#end = direction === 'rtl' ? '\u200F' : ''
    this.#root = reference?.numbering ?? w('numbering', namespaces)
    this.#definitions = childrenOf(this.#root, 'w:abstractNum')
    this.#lists = childrenOf(this.#root, 'w:num')
    this.#lastId = [...this.#definitions, ...this.#lists].reduce(
      (most, {attributes}) =>
        Math.max(most, Number(attributes['w:numId'] ?? attributes['w:abstractNumId'])),
      0
    )

    const paths = sections.flatMap(({heading: {number, role}}) =>
      number && role !== 'part' ? [number.split('.')] : []
    )
    this.depth = paths.reduce((most, {length}) => Math.max(most, length), 0)
    const start = Number(paths[0]?.[0]) || 1
    // The user's own way to number headings wins.
    const own = find(styleNamed(reference?.styles, 'heading 1'), 'w:pPr', 'w:numPr', 'w:numId')
    this.headings =
      Number(own?.attributes['w:val']) ||
      this.#define(
        'headings',
        (level) =>
          headingLevel(level, 'decimal', start, this.#end, !reference && level < this.depth),
        paths[0]
      )
    this.#outlines.set(this.headings, {id: this.headings, count: own ? 0 : start - 1})
  }

  /** The list in which the next heading gets this number. Where chapters skip, it starts anew. */
  forHeading(number: string, isAppendix: boolean): number {
    const [top = '', below] = number.split('.')
    const count = isAppendix ? top.charCodeAt(0) - 64 : Number(top)
    const first = isAppendix ? this.#appendices(number, count) : this.headings
    const last = this.#outlines.get(first) ?? {id: first, count: count - 1}
    const list = this.#lists.find(({attributes}) => Number(attributes['w:numId']) === first)
    // Our own lists have the id of their definition.
    const definition = Number(find(list, 'w:abstractNumId')?.attributes['w:val'] ?? first)
    const skips = !below && count >= 0 && count !== last.count + 1
    const id = skips ? this.#restart(definition, 0, count) : last.id
    this.#outlines.set(first, {id, count})
    return id
  }

  /** The list of appendices, of which the first to be asked for has this number. */
  #appendices(first: string, start: number): number {
    return this.#define(
      'appendices',
      (level) => headingLevel(level, 'upperLetter', start, this.#end),
      first.split('.')
    )
  }

  bullets(): number {
    return this.#define('bullets', (level) => listLevel(level, 'bullet', bullets[level % 3] ?? ''))
  }

  /** A new list that counts from `start`. Each number is followed by `suffix`. */
  counting(numbering: List['numbering'], start: number, level: number, suffix = '.'): number {
    const format = numbering ? formats[numbering] : 'decimal'
    const definition = this.#define(format + suffix, (each) =>
      listLevel(each, format, `%${each + 1}${suffix}`)
    )
    return this.#restart(definition, level, start)
  }

  #restart(definition: number, level: number, start: number): number {
    const numId = ++this.#lastId
    const override = w('lvlOverride', {ilvl: level}, [property('startOverride', start)])
    this.#lists.push(w('num', {numId}, [property('abstractNumId', definition), override]))
    return numId
  }

  toXml(): Element {
    const pictures = childrenOf(this.#root, 'w:numPicBullet')
    return {...this.#root, children: [...pictures, ...this.#definitions, ...this.#lists]}
  }

  /** `first` is the first item's number, by level. One file of a book may start with 2.3. */
  #define(name: string, levelAt: (level: number) => Element, first: string[] = []): number {
    const known = this.#ids.get(name)
    if (known) return known
    const id = ++this.#lastId
    this.#ids.set(name, id)
    const kind = property('multiLevelType', 'multilevel')
    this.#definitions.push(w('abstractNum', {abstractNumId: id}, [kind, ...levels.map(levelAt)]))
    const starts = first.map(
      (start, ilvl) =>
        Number(start) > 1 &&
        ilvl > 0 &&
        w('lvlOverride', {ilvl}, [property('startOverride', start)])
    )
    this.#lists.push(w('num', {numId: id}, [property('abstractNumId', id), ...starts]))
    return id
  }
}

function listLevel(level: number, format: string, marker: string): Element {
  return w('lvl', {ilvl: level}, [
    property('start', 1),
    property('numFmt', format),
    property('lvlText', marker),
    paragraphProperties({indent: listIndent * (level + 1), hanging: listIndent})
  ])
}

/** `2.1`. If it is linked to its style, a heading that is added in Word gets a number. */
function headingLevel(
  level: number,
  top: string,
  start: number,
  end: string,
  isLinked = false
): Element {
  const marker = levels.slice(0, level + 1).map((each) => `%${each + 1}`)
  return w('lvl', {ilvl: level}, [
    property('start', level === 0 ? start : 1),
    property('numFmt', level === 0 ? top : 'decimal'),
    property('pStyle', isLinked && styleId(headingStyle(level + 1))),
    property('suff', 'space'),
    property('lvlText', marker.join('.') + end)
  ])
}
