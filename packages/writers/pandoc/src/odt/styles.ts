/** A named style. Lengths are in points. */
export interface Style {
  name: string
  /** It is for a run of text, and not for a paragraph. */
  isCharacter?: boolean
  isCaption?: boolean
  align?: 'center' | 'right'
  keepsWithNext?: boolean
  before?: number
  after?: number
  indent?: number
  /** How much further than the first line the others are indented. */
  hanging?: number
  /** The colour of a line at its side, as `RRGGBB`. */
  bar?: string
  color?: string | undefined
  size?: number | undefined
  bold?: boolean
}

/** The size of body text, from which relative sizes count. */
export const bodySize = 12

const callout = (name: string, bar: string): Style => ({name, bar, indent: 12, before: 4, after: 4})
const caption = {isCaption: true, size: 11, align: 'center'} as const

export const styles = {
  centered: {name: 'Centered', align: 'center', before: 9, after: 9},
  figure: {name: 'Captioned Figure', align: 'center', keepsWithNext: true, before: 9, after: 0},
  captionBelow: {name: 'Image Caption', ...caption, before: 6, after: 12},
  captionAbove: {name: 'Table Caption', ...caption, keepsWithNext: true, before: 12, after: 6},
  notes: {name: 'Table Notes', align: 'center', size: 10, after: 9},
  title: {name: 'Title', align: 'center', size: 26, bold: true, before: 72, after: 12},
  subtitle: {name: 'Subtitle', align: 'center', size: 16, after: 36},
  author: {name: 'Author', align: 'center', size: 14, before: 9, after: 3},
  affiliation: {name: 'Affiliation', align: 'center', size: 10, before: 0, after: 3},
  date: {name: 'Date', align: 'center', before: 24, after: 12},
  abstractTitle: {
    name: 'Abstract Title',
    align: 'center',
    bold: true,
    keepsWithNext: true,
    before: 15
  },
  abstract: {name: 'Abstract', size: 11, before: 6, after: 9},
  statement: {name: 'Theorem', before: 9, after: 9},
  work: {name: 'Bibliography', hanging: 24, before: 0, after: 6},
  note: callout('Note', '0969DA'),
  tip: callout('Tip', '1A7F37'),
  important: callout('Important', '8250DF'),
  warning: callout('Warning', '9A6700'),
  caution: callout('Caution', 'CF222E')
} satisfies Record<string, Style>

export function cellStyle(
  isHead: boolean,
  side: 'left' | 'center' | 'right' | null | undefined
): Style {
  const align = side === 'center' || side === 'right' ? side : undefined
  const name = [isHead ? 'Table Head' : 'Table Text', align ?? []].flat().join(' ')
  return {name, bold: isHead, ...(align && {align})}
}

/** For a line of the contents or of the index. */
export function entryStyle(list: 'toc' | 'index', level: number): Style {
  return {name: `${list} ${level}`, indent: 14 * (level - 1), hanging: 14, before: 0, after: 3}
}

export function idOfStyle({name}: Style): string {
  return name.replaceAll(' ', '')
}
