import {isBook, opaqueHexOf, type PreparedDocument} from '@snekdown/prepare'
import type {Element} from 'xast'
import {type ParagraphFormat, paragraphProperties, twips} from '../markup/paragraphs.ts'
import {type RunFormat, runProperties} from '../markup/runs.ts'
import {childrenOf, find, namespaces, property, w} from '../xml.ts'
import type {Numbering} from './numbering.ts'
import {type Page, roomOn} from './page.ts'
import type {Reference} from './reference.ts'
import {bookStyles, headingStyle, type Style, styleId, styleNamed, styles} from './style-list.ts'

/** Every system has these, or fonts of the same widths. */
const fonts = {text: 'Times New Roman', heading: 'Arial', code: 'Courier New'}

/** The styles of a document: the user's, and those of ours that the user's file lacks. */
export class StyleSheet {
  /** In points. */
  readonly bodySize: number
  readonly #document: PreparedDocument
  readonly #page: Page
  readonly #numbering: Numbering
  readonly #root: Element
  /** By name in lower case. */
  readonly #ids = new Map<string, string>()

  constructor(
    document: PreparedDocument,
    page: Page,
    numbering: Numbering,
    reference: Reference | undefined
  ) {
    this.#document = document
    this.#page = page
    this.#numbering = numbering
    const size =
      find(styleNamed(reference?.styles, 'Normal'), 'w:rPr', 'w:sz') ??
      find(reference?.styles, 'w:docDefaults', 'w:rPrDefault', 'w:rPr', 'w:sz')
    this.bodySize =
      Number(size?.attributes['w:val']) / 2 || (document.settings.get('pdf.font_size') ?? 11)
    this.#root = reference?.styles ?? w('styles', namespaces, [this.#defaults()])

    if (isBook(document)) for (const style of bookStyles) this.idOf(style)
    // All are defined, so that any file of ours can become a file of styles.
    for (const style of Object.values(styles)) this.idOf(style)
    for (const level of [1, 2, 3, 4, 5, 6]) this.idOf(headingStyle(level))
  }

  /** Defines the style, unless one of its name exists. */
  idOf(style: Style): string {
    const name = style.name.toLowerCase()
    const id =
      this.#ids.get(name) ??
      styleNamed(this.#root, name)?.attributes['w:styleId'] ??
      this.#define(style)
    this.#ids.set(name, id)
    return id
  }

  /** The size of a style's text, in points. */
  sizeOf({role, scale, base}: Style): number {
    const {settings} = this.#document
    const usual = scale ? scale * this.bodySize : base ? this.sizeOf(base) : this.bodySize
    if (role === 'note') return settings.get('pdf.note_size') ?? usual
    const largest = role === 'heading' && settings.get('pdf.heading_size')
    if (!largest || !scale) return usual
    const share = Math.min(1, (scale - 1) / ((headingStyle(1).scale ?? scale) - 1))
    return this.bodySize + share * (largest - this.bodySize)
  }

  toXml(): Element {
    return this.#root
  }

  #defaults(): Element {
    const {settings, locale, direction} = this.#document
    const font = settings.get('pdf.font')?.[0] ?? fonts.text
    return w('docDefaults', {}, [
      w('rPrDefault', {}, [runProperties({font, size: this.bodySize, lang: locale})]),
      w('pPrDefault', {}, [
        w('pPr', {}, [w('widowControl'), property('bidi', direction === 'rtl')])
      ])
    ])
  }

  #define(style: Style): string {
    const {name, kind} = style
    const isNormal = style === styles.normal
    const base = !kind && !isNormal && this.idOf(style.base ?? styles.normal)
    const next = style.role === 'heading' && this.idOf(styles.first)
    const taken = childrenOf(this.#root, 'w:style').map(({attributes}) => attributes['w:styleId'])
    const id = styleId(style) + (taken.includes(styleId(style)) ? taken.length : '')
    this.#root.children.push(
      w('style', {type: kind ?? 'paragraph', default: isNormal && 1, styleId: id}, [
        property('name', name),
        property('basedOn', base),
        property('next', next),
        w('qFormat'),
        !kind && paragraphProperties({...style, ...this.#paragraphSettings(style)}),
        runProperties({...style.text, ...this.#textSettings(style)}),
        ...(kind === 'table' ? ruledTable() : [])
      ])
    )
    return id
  }

  #paragraphSettings(style: Style): ParagraphFormat {
    const {name, role, outline = 9, border, before = 0, after = 0} = style
    const document = this.#document
    const {settings} = document
    const numbering = this.#numbering
    const spacing = settings.get('pdf.line_spacing') ?? 1
    if (style === styles.work) return {lineSpacing: spacing}
    if (role === 'text') {
      const justifies = settings.get('pdf.justify') && settings.get('style.class') !== undefined
      return {
        lineSpacing: 1.1 * spacing,
        align: justifies ? 'both' : undefined
      }
    }
    if (name.startsWith('heading ')) {
      const isNumbered = outline < numbering.depth
      // A heading is no closer to the text than its lines are to each other.
      const extra = twips(Math.max(spacing - 1, 0) * this.bodySize * 1.25)
      return {
        before: before + extra,
        after: after + extra,
        list: isNumbered ? {id: numbering.headings, level: outline} : undefined,
        breakBefore: outline === 0 && isBook(document)
      }
    }
    if (/^(?:toc \d|table of figures)$/.test(name))
      return {tabs: [{side: 'right', leader: 'dot', at: roomOn(this.#page).width}]}
    const isTurned = border?.side === 'left' && document.direction === 'rtl'
    return isTurned ? {border: {...border, side: 'right'}} : {}
  }

  #textSettings(style: Style): RunFormat {
    const {role, scale} = style
    const {settings} = this.#document
    const size = scale && this.sizeOf(style)
    if (role === 'link') return {color: opaqueHexOf(settings.get('pdf.link_color')) ?? '1F4673'}
    if (role === 'code') return {size, font: settings.get('pdf.code_font')?.[0] ?? fonts.code}
    if (role !== 'heading' || this.#page.isGiven) return {size}
    return {
      size,
      font: (settings.get('pdf.heading_font') ?? settings.get('pdf.font'))?.[0] ?? fonts.heading
    }
  }
}

/** The space on each side of a cell's text, in twips. */
export const cellPadding = 100

/** Lines above and below. */
function ruledTable(): Element[] {
  const rule = (side: string): Element => w(side, {val: 'single', sz: 8, space: 0, color: 'auto'})
  const padding = (side: string): Element => w(side, {w: cellPadding, type: 'dxa'})
  return [
    w('tblPr', {}, [
      w('tblBorders', {}, ['top', 'bottom'].map(rule)),
      w('tblCellMar', {}, ['left', 'right'].map(padding))
    ])
  ]
}
