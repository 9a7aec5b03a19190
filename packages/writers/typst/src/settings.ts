import type {PreparedDocument} from '@snekdown/prepare'
import {isBook, millimetre, sheetOf} from '@snekdown/prepare'
import {colorOf, rounded} from './css.ts'
import {languageArguments} from './direction.ts'
import {fontsFor} from './fonts.ts'
import {array, named, string} from './syntax.ts'

export function templateArguments(document: PreparedDocument, body: string): string[] {
  const {settings} = document
  const strings = (values: readonly string[]): string | false =>
    values.length > 0 && array(values.map(string))
  const optional = (value: string | undefined): string | undefined => value && string(value)
  const fontSize = settings.get('pdf.font_size')
  const noteSize = settings.get('pdf.note_size')

  const values = named({
    class: optional(settings.get('style.class')),
    title: optional(document.title),
    authors: strings(document.authors.map(({name}) => name)),
    description: optional(settings.attribute('description')),
    keywords: strings(settings.get('metadata.keywords') ?? []),
    ...pageArguments(document),
    'two-sided': settings.get('pdf.two_sided') && 'true',
    'heads-and-numbers': !settings.get('pdf.display_header_footer') && 'false',
    font: strings(settings.get('pdf.font') ?? []),
    'heading-font': strings(settings.get('pdf.heading_font') ?? []),
    'code-font': strings(settings.get('pdf.code_font') ?? []),
    'math-font': strings(settings.get('pdf.math_font') ?? []),
    'other-fonts': strings(fontsFor(body, document.locale)),
    'font-size': fontSize !== undefined && `${fontSize}pt`,
    'note-size': noteSize !== undefined && `${noteSize}pt`,
    'line-spacing': settings.get('pdf.line_spacing'),
    justify: String(settings.get('pdf.justify')),
    indent: !document.presentation.indents && 'false',
    // A margin that is prescribed must stay free of hyphens and commas too.
    overhang: settings.siteOf('pdf.margin.right') && 'false',
    'column-count': settings.get('pdf.columns'),
    'line-numbers': settings.get('pdf.line_numbers') && 'true',
    'running-heads': String(settings.get('pdf.running_heads')),
    'page-number': string(settings.get('pdf.page_number'))
  })
  return [...values, ...languageArguments(document.locale)]
}

const metadataKeys = ['title', 'subtitle', 'author', 'date', 'description', 'keywords', 'language']

/** The values that all of the template's functions can read, and a user's too. */
export function templateValues(document: PreparedDocument): string {
  const {settings} = document
  const pairs = [...new Set([...metadataKeys, ...settings.attributeNames()])].flatMap((key) => {
    const value = settings.attribute(key)
    return value === undefined ? [] : `${string(key)}: ${string(value)}`
  })
  const extra = 1.3 * Math.max(0, (settings.get('pdf.line_spacing') ?? 1) - 1)
  return [
    `#let meta = (${pairs.join(', ') || ':'})`,
    `#let link-color = ${colorOf(settings.get('pdf.link_color')) ?? 'rgb("#1f4673")'}`,
    `#let extra-leading = ${rounded(extra)}em`,
    `#let headings = (${named(headingScale(document)).join(', ')})`
  ].join('\n')
}

/** `heading_size` is that of the first level. The others keep their places between it and the text. */
function headingScale(document: PreparedDocument): Record<string, number> {
  const size = document.settings.get('pdf.heading_size')
  if (size === undefined) return {growth: 1, limit: 99}
  const limit = size / (document.settings.get('pdf.font_size') ?? 11)
  const usual = isBook(document) ? 2.15 : 1.45
  return {growth: rounded((limit - 1) / (usual - 1)), limit: rounded(limit)}
}

function pageArguments(document: PreparedDocument): Record<string, string> {
  const {width, height, margin} = sheetOf(document)
  const length = (inches: number): string => `${rounded(inches / millimetre)}mm`
  const [left, right] = document.settings.get('pdf.two_sided')
    ? ['inside', 'outside']
    : ['left', 'right']
  const sides = named({
    top: length(margin.top),
    bottom: length(margin.bottom),
    [left]: length(margin.left),
    [right]: length(margin.right)
  })
  return {width: length(width), height: length(height), margin: `(${sides.join(', ')})`}
}
