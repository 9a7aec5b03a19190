// The named styles. They have Word's names, or else Pandoc's, so that a file of styles fits both.
import type {Element} from 'xast'
import type {ParagraphFormat} from '../markup/paragraphs.ts'
import type {RunFormat} from '../markup/runs.ts'
import {childrenOf, find} from '../xml.ts'

export interface Style extends ParagraphFormat {
  name: string
  /** @default paragraph */
  kind?: 'character' | 'table'
  /** @default Normal */
  base?: Style
  text?: RunFormat
  /** The size of its text, as a factor of the body's. */
  scale?: number
  /** The settings that give its font, size or spacing. */
  role?: 'text' | 'heading' | 'code' | 'note' | 'link'
  /** `closely`: with no space after a table. `apart`: no other text is put at its start. */
  follows?: 'closely' | 'apart'
}

const normal: Style = {name: 'Normal'}
const body: Style = {name: 'Body Text', role: 'text', after: 140}
const caption: Style = {name: 'caption', role: 'note', scale: 0.9, keepLines: true, align: 'center'}
const heading = {role: 'heading', keepNext: true, keepLines: true, follows: 'apart'} as const
const centered = {align: 'center'} as const

function callout(name: string, color: string): Style {
  return {name, base: body, indent: 240, border: {side: 'left', color, eighths: 18}}
}

const headings = [1.6, 1.3, 1.12, 1, 1, 1].map(
  (scale, index): Style => ({
    name: `heading ${index + 1}`,
    ...heading,
    scale,
    text: index < 4 ? {bold: true} : {italic: true},
    before: index === 0 ? 400 : 280,
    after: index === 0 ? 200 : 100,
    outline: index
  })
)

export const styles = {
  normal,
  body,
  first: {name: 'First Paragraph', base: body},
  compact: {name: 'Compact', base: body, before: 30, after: 50},
  cell: {name: 'Table Text', before: 50, after: 50},
  spacer: {name: 'Spacer', scale: 0.1, follows: 'closely'},
  centered: {name: 'Centered', base: body, ...centered},
  quote: {...callout('Block Text', 'CDCDCD'), indent: 360, endIndent: 360},
  rule: {
    name: 'Horizontal Rule',
    after: 200,
    border: {side: 'bottom', color: 'A0A0A0', eighths: 4},
    follows: 'apart'
  },
  code: {
    name: 'Source Code',
    role: 'code',
    scale: 0.8,
    fill: 'F5F5F5',
    before: 60,
    after: 160,
    follows: 'apart'
  },
  output: {name: 'Code Output', role: 'code', scale: 0.8, after: 160, follows: 'apart'},
  term: {name: 'Definition Term', keepNext: true, text: {bold: true}, before: 60, follows: 'apart'},
  definition: {name: 'Definition', base: body, indent: 420},
  figure: {name: 'Captioned Figure', ...centered, keepNext: true, before: 160},
  captionBelow: {name: 'Image Caption', base: caption, before: 120, after: 240, follows: 'closely'},
  captionAbove: {
    name: 'Table Caption',
    base: caption,
    keepNext: true,
    before: 240,
    after: 120,
    follows: 'apart'
  },
  notes: {
    name: 'Table Notes',
    role: 'note',
    scale: 0.85,
    ...centered,
    before: 80,
    after: 200,
    follows: 'closely'
  },
  equation: {name: 'Equation', ...centered, before: 60, after: 120, follows: 'apart'},
  equationNumber: {name: 'Equation Number', align: 'right', before: 60, after: 120},
  part: {
    name: 'Part',
    ...heading,
    ...centered,
    scale: 2,
    text: {bold: true},
    before: 480,
    after: 240,
    outline: 0
  },
  title: {
    name: 'Title',
    ...heading,
    ...centered,
    scale: 2.2,
    text: {bold: true},
    before: 240,
    after: 240
  },
  subtitle: {name: 'Subtitle', ...centered, scale: 1.35, text: {italic: true}, after: 360},
  author: {name: 'Author', ...centered, scale: 1.2, before: 180, after: 60},
  affiliation: {name: 'Affiliation', ...centered, scale: 0.9, after: 40},
  titleLine: {name: 'Title Page Line', ...centered, before: 120},
  date: {name: 'Date', ...centered, before: 360, after: 360},
  abstractTitle: {
    name: 'Abstract Title',
    ...centered,
    keepNext: true,
    text: {bold: true},
    before: 300,
    after: 80
  },
  abstract: {name: 'Abstract', base: body, scale: 0.95, indent: 480, endIndent: 480},
  statement: {name: 'Theorem', base: body, before: 120},
  work: {name: 'Bibliography', indent: 480, hanging: 480, after: 100},
  footnote: {name: 'footnote text', role: 'note', scale: 0.85, after: 40},
  comment: {name: 'annotation text', scale: 0.9},
  header: {name: 'header', scale: 0.85, text: {color: '555555'}},
  footer: {name: 'footer', scale: 0.9},
  figureEntry: {name: 'table of figures', indent: 420, hanging: 420, endIndent: 420, after: 60},
  note: callout('Note', '0969DA'),
  tip: callout('Tip', '1A7F37'),
  important: callout('Important', '8250DF'),
  warning: callout('Warning', '9A6700'),
  caution: callout('Caution', 'CF222E'),

  table: {name: 'Table', kind: 'table'},
  link: {name: 'Hyperlink', kind: 'character', role: 'link'},
  verbatim: {name: 'Verbatim Char', kind: 'character', role: 'code'},
  commentMark: {name: 'annotation reference', kind: 'character'},
  lineNumber: {name: 'line number', kind: 'character', scale: 0.7},
  noteMark: {name: 'footnote reference', kind: 'character', text: {position: 'superscript'}}
} satisfies Record<string, Style>

const token = (name: string, text: RunFormat): Style => ({
  name: `${name}Tok`,
  kind: 'character',
  text
})

export const codeStyles = {
  keyword: token('Keyword', {color: 'B3203A'}),
  name: token('Function', {color: '5B3FB0'}),
  string: token('String', {color: '1A6B34'}),
  number: token('DecVal', {color: '0550AE'}),
  comment: token('Comment', {color: '666666', italic: true})
}

/** From 1. */
export function headingStyle(level: number): Style {
  return headings[Math.min(level, headings.length) - 1] as Style
}

/** In a book the abstract has a page of its own, and looks like a chapter. */
export const bookStyles: readonly Style[] = [
  {...headingStyle(1), name: styles.abstractTitle.name, outline: undefined},
  {name: styles.abstract.name, base: body}
]

/** For a heading that the contents leave out. */
export function unlistedStyle(level: number): Style {
  const name = level === 1 ? 'TOC Heading' : `Unlisted Heading ${level}`
  return {name, base: headingStyle(level), list: {id: 0, level: 0}, outline: 9, follows: 'apart'}
}

/** For a line of the contents or of the index. */
export function entryStyle(list: 'toc' | 'index', level: number): Style {
  const isChapter = list === 'toc' && level === 1
  const place = {indent: 280 * level, hanging: 280, before: isChapter ? 100 : 0, after: 40}
  return {name: `${list} ${level}`, ...place, ...(list === 'toc' && {endIndent: 420})}
}

export function styleId({name}: Style): string {
  const words = name.replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase())
  return (
    words
      .replace(/[^\p{L}\d-]/gu, '')
      .replace(/^Toc/, 'TOC')
      .slice(0, 200) || 'Style'
  )
}

/** Word translates the ids of its own styles, and leaves their names. */
export function styleNamed(sheet: Element | undefined, name: string): Element | undefined {
  return childrenOf(sheet, 'w:style').find(
    (style) => find(style, 'w:name')?.attributes['w:val']?.toLowerCase() === name.toLowerCase()
  )
}
