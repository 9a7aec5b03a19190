import type {PreparedDocument} from '@snekdown/prepare'
import {millimetre, sheetOf} from '@snekdown/prepare'
import {rounded} from './css.ts'
import {fontsFor} from './fonts.ts'
import {array, named, string} from './syntax.ts'

export function templateArguments(document: PreparedDocument, body: string): string[] {
  const {settings} = document
  const {language, region} = new Intl.Locale(document.locale)
  const strings = (values: readonly string[]): string | false =>
    values.length > 0 && array(values.map(string))
  const optional = (value: string | undefined): string | undefined => value && string(value)
  const fontSize = settings.get('pdf.font_size')

  return named({
    class: optional(settings.get('style.class')),
    title: optional(document.title),
    authors: strings(document.authors.map(({name}) => name)),
    description: optional(settings.attribute('description')),
    keywords: strings(settings.get('metadata.keywords') ?? []),
    lang: /^[a-z]{2,3}$/.test(language) && string(language),
    region: region !== undefined && /^[A-Z]{2}$/.test(region) && string(region),
    dir: document.direction,
    ...pageArguments(document),
    'two-sided': settings.get('pdf.two_sided') && 'true',
    'heads-and-numbers': !settings.get('pdf.display_header_footer') && 'false',
    font: strings(settings.get('pdf.font') ?? []),
    'heading-font': strings(settings.get('pdf.heading_font') ?? []),
    'code-font': strings(settings.get('pdf.code_font') ?? []),
    'math-font': strings(settings.get('pdf.math_font') ?? []),
    'other-fonts': strings(fontsFor(body, document.locale)),
    'font-size': fontSize !== undefined && `${fontSize}pt`,
    'line-spacing': settings.get('pdf.line_spacing')
  })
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
