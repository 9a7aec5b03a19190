import {type PreparedDocument, sheetOf} from '@snekdown/prepare'
import {twips} from '../markup/paragraphs.ts'
import {find} from '../xml.ts'
import type {Reference} from './reference.ts'

/** The paper and the room on it, in twips. */
export interface Page {
  width: number
  height: number
  margin: Record<'top' | 'right' | 'bottom' | 'left' | 'header' | 'footer' | 'gutter', number>
  columns: number
  columnGap: number
  /** Whether left and right pages have their margins mirrored. */
  mirrors: boolean
  /** Whether they have different headers and footers. */
  alternates: boolean
  /** Whether the user's file decides the look of pages. */
  isGiven: boolean
}

/** Word takes no paper of more than 22 inches. */
const longestSide = 22 * 1440

/** From the user's file of styles, and for what that lacks from the settings for a PDF. */
export function pageOf(document: PreparedDocument, reference: Reference | undefined): Page {
  const {settings} = document
  const sheet = sheetOf(document)
  const given = (name: string, attribute: string): number | undefined => {
    const value = Number(find(reference?.section, name)?.attributes[`w:${attribute}`] ?? undefined)
    return Number.isFinite(value) ? Math.round(Math.abs(value)) : undefined
  }
  const side = (name: string, inches: number): number =>
    given('w:pgSz', name) ?? Math.min(twips(inches * 72), longestSide)
  const margin = (name: string, inches: number): number =>
    given('w:pgMar', name) ?? twips(inches * 72)
  const {top, right, bottom, left} = sheet.margin
  const isOn = (name: string): boolean => {
    if (!reference) return settings.get('pdf.two_sided') === true
    const setting = find(reference.settings, name)
    return setting !== undefined && !/^(?:0|false|off)$/.test(setting.attributes['w:val'] ?? '')
  }
  return {
    width: side('w', sheet.width),
    height: side('h', sheet.height),
    margin: {
      top: margin('top', top),
      right: margin('right', right),
      bottom: margin('bottom', bottom),
      left: margin('left', left),
      header: margin('header', top / 2),
      footer: margin('footer', bottom / 2),
      gutter: margin('gutter', 0)
    },
    columns: given('w:cols', 'num') || settings.get('pdf.columns'),
    // The numbers of a column's lines stand in the gap before it.
    columnGap: given('w:cols', 'space') ?? twips(settings.get('pdf.line_numbers') ? 36 : 20),
    mirrors: isOn('w:mirrorMargins'),
    alternates: isOn('w:evenAndOddHeaders'),
    isGiven: reference !== undefined
  }
}

/** How a section differs from the others. Turned pages have one column. */
export interface Shape {
  isTurned?: boolean | undefined
  isWide?: boolean | undefined
}

export function sidesOf({width, height}: Page, {isTurned}: Shape): [number, number] {
  return isTurned ? [Math.max(width, height), Math.min(width, height)] : [width, height]
}

export function columnsOf(page: Page, {isTurned, isWide}: Shape): number {
  return isTurned || isWide ? 1 : page.columns
}

/** The size of a column of text. */
export function roomOn(page: Page, shape: Shape = {}): {width: number; height: number} {
  const {top, right, bottom, left, gutter} = page.margin
  const [width, height] = sidesOf(page, shape)
  const columns = columnsOf(page, shape)
  const across = width - left - right - gutter - page.columnGap * (columns - 1)
  return {
    width: Math.max(Math.floor(across / columns), 360),
    height: Math.max(height - top - bottom, 360)
  }
}
