// The document's class, and the measures from which sizes are estimated.
import {isBook, type PreparedDocument, sheetOf} from '@snekdown/prepare'
import {rules} from './rules.ts'

/** Lengths are in points. */
export interface Layout {
  className: string
  classOptions: string[]
  /** Whether the author has named the class. It then decides all that no setting does. */
  isOwnClass: boolean
  hasChapters: boolean
  isTwoColumn: boolean
  /** Of the text, across all columns. */
  width: number
  height: number
  columnWidth: number
  fontSize: number
  /** From one line to the next, in units of the font's size. */
  leading: number
}

const articleClasses = /art|^IEEE|^revtex|^llncs$|^aastex|^mnras$|^sn-jnl$|^svjour|^achemso$/

export function layoutOf(document: PreparedDocument): Layout {
  const {settings} = document
  const [own] = namesIn(document, 'latex.class', /^[\w./-]+$/)
  const typed = namesIn(document, 'latex.class_options', /^[\w=.,: -]*$/)

  const isBookLike = isBook(document) || settings.get('style.number_by_chapter')
  const className = own ?? (isBookLike ? 'book' : 'article')
  const chosen = typed.flatMap((option) => option.split(',')).map((option) => option.trim())
  const has = (pattern: RegExp): boolean => chosen.some((option) => pattern.test(option))
  const wantsColumns = settings.get('pdf.columns') > 1
  const isTwoColumn =
    wantsColumns || has(/^(?:twocolumn|5p)$/) || (className === 'IEEEtran' && !has(/^onecolumn$/))
  const fontSize = settings.get('pdf.font_size') ?? (own ? undefined : 11)
  const classOptions = [
    [10, 11, 12].includes(fontSize ?? 0) && !has(/^\d+pt$/) && `${fontSize}pt`,
    settings.get('pdf.two_sided') ? 'twoside' : !own && 'oneside',
    // Its layout for preprints has room for only one column.
    className === 'elsarticle' && isTwoColumn && !has(/^[135]p$/) && '5p',
    wantsColumns && 'twocolumn',
    ...chosen
  ].flatMap((option) => option || [])

  const {width: across, height: down, margin} = sheetOf(document)
  const [width, height] = own
    ? [isTwoColumn ? 500 : 370, 600]
    : [(across - margin.left - margin.right) * 72, (down - margin.top - margin.bottom) * 72]
  return {
    className,
    classOptions: [...new Set(classOptions)],
    isOwnClass: own !== undefined,
    hasChapters: isBookLike && !articleClasses.test(className),
    isTwoColumn,
    width,
    height,
    columnWidth: isTwoColumn ? width / 2 - 9 : width,
    fontSize: fontSize ?? (isTwoColumn ? 10 : 11),
    leading: 1.24 * (settings.get('pdf.line_spacing') ?? 1)
  }
}

/** A wrong value is reported, and counts as none. */
function namesIn(
  {settings, report}: PreparedDocument,
  key: 'latex.class' | 'latex.class_options',
  pattern: RegExp
): string[] {
  const names = [settings.get(key) ?? []].flat()
  if (names.every((name) => pattern.test(name))) return names
  const reason = `\`${key}\` takes plain names, such as \`elsarticle\` or \`twocolumn\`. Put any other TeX in the file that \`latex.preamble\` names`
  report(rules['latex-class'], reason, settings.siteOf(key))
  return []
}
