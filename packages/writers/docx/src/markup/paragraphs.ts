import type {Element} from 'xast'
import {type Optional, properties, property, w} from '../xml.ts'

/** Lengths are in twips, which are twentieths of a point. */
export interface ParagraphFormat {
  keepNext?: boolean | undefined
  keepLines?: boolean | undefined
  breakBefore?: boolean | undefined
  /** The id 0 turns off the numbering of a style. */
  list?: {id: number; level: number} | undefined
  border?: {side: 'left' | 'right' | 'bottom'; color: string; eighths: number} | undefined
  /** The side on which its style has a line that it does not want. */
  noBorder?: 'left' | 'right' | undefined
  fill?: string | undefined
  tabs?: {side: string; at: number; leader?: string}[] | undefined
  rightToLeft?: boolean | undefined
  before?: number | undefined
  after?: number | undefined
  /** In lines. */
  lineSpacing?: number | undefined
  /** Where lines start. In text from right to left, `left` is the right side. */
  indent?: number | undefined
  endIndent?: number | undefined
  hanging?: number | undefined
  align?: 'left' | 'center' | 'right' | 'both' | undefined
  /** From 0. The level 9 is body text. */
  outline?: number | undefined
}

export const twips = (points: number): number => Math.round(points * 20)

export function paragraphProperties(
  format: ParagraphFormat & {section?: Element},
  style?: string
): Optional<Element> {
  const {list, border, fill, tabs, before, after, lineSpacing, indent, endIndent, hanging} = format
  const {noBorder} = format
  const line = lineSpacing && Math.round(lineSpacing * 240)
  const bidi = format.rightToLeft === false ? 0 : format.rightToLeft
  return properties('pPr', [
    property('pStyle', style),
    property('keepNext', format.keepNext),
    property('keepLines', format.keepLines),
    property('pageBreakBefore', format.breakBefore),
    list && w('numPr', {}, [property('ilvl', list.level), property('numId', list.id)]),
    border &&
      w('pBdr', {}, [
        noBorder === 'left' && property('left', 'nil'),
        w(border.side, {val: 'single', sz: border.eighths, space: 8, color: border.color}),
        noBorder === 'right' && property('right', 'nil')
      ]),
    !!fill && w('shd', {val: 'clear', color: 'auto', fill}),
    tabs &&
      w(
        'tabs',
        {},
        tabs.map(({side, at, leader}) => w('tab', {val: side, leader, pos: at}))
      ),
    property('bidi', bidi),
    (before ?? after ?? line) !== undefined &&
      w('spacing', {before, after, line, lineRule: !!line && 'auto'}),
    (indent ?? endIndent ?? hanging) !== undefined &&
      w('ind', {left: indent, right: endIndent, hanging}),
    property('jc', format.align),
    property('outlineLvl', format.outline),
    format.section
  ])
}
