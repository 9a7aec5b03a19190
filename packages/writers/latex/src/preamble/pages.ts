// What the `pdf` settings and the metadata make of the preamble.
import {opaqueHexOf, type PreparedDocument, sheetOf} from '@snekdown/prepare'
import type {Layout} from '../layout.ts'
import {rules} from '../rules.ts'
import {escapeTex, lines, rounded} from '../syntax.ts'
import {setFonts} from './fonts.ts'
import {useLanguage} from './languages.ts'
import type {Preamble} from './preamble.ts'

const usualClasses = /^(?:(?:els)?article$|report$|book$|memoir$|scr|ams)/
const sides = ['top', 'bottom', 'left', 'right'] as const
const sheetKeys = ['pdf.paper', 'pdf.page_width', 'pdf.page_height'] as const

export function setUpPages(document: PreparedDocument, layout: Layout, preamble: Preamble): void {
  const {settings} = document
  // Their own Computer Modern would come as bitmaps.
  if (usualClasses.test(layout.className) && !layout.classOptions.includes('times'))
    preamble.use('lmodern')
  if (!layout.isOwnClass) {
    preamble.use('microtype')
    preamble.use('caption', 'font=small', 'labelfont=bf')
  }
  for (const name of ['amsmath', 'amssymb', 'graphicx', 'xcolor']) preamble.use(name)
  preamble.add('\\setlength{\\emergencystretch}{3em}')
  setGeometry(document, layout, preamble)
  setFonts(document, layout, preamble)
  setPageStyle(document, layout, preamble)
  setLinks(document, preamble)
  useLanguage(document.locale, document, preamble)

  if (!settings.get('pdf.justify')) preamble.define('ragged')
  if (settings.get('pdf.line_numbers')) {
    preamble.use('lineno', ...(layout.isTwoColumn ? ['switch'] : []))
    preamble.add('\\linenumbers')
  }
  if (settings.get('pdf.columns') > 2) {
    const reason = 'LaTeX sets at most two columns, so the document has two'
    document.report(rules['latex-lost'], reason, settings.siteOf('pdf.columns'))
  }
}

function setGeometry(document: PreparedDocument, layout: Layout, preamble: Preamble): void {
  const {settings} = document
  const {width, height, margin} = sheetOf(document)
  const length = (inches: number): string => `${rounded(inches * 25.4, 1)}mm`
  const hasPaper = !layout.isOwnClass || sheetKeys.some((key) => settings.siteOf(key))
  const options = [
    ...(hasPaper ? [`paperwidth=${length(width)}`, `paperheight=${length(height)}`] : []),
    ...sides
      .filter((side) => !layout.isOwnClass || settings.siteOf(`pdf.margin.${side}`))
      .map((side) => `${side}=${length(margin[side])}`)
  ]
  if (options.length === 0 || /^[^%\n]*\{geometry\}/m.test(preamble.own ?? '')) return
  preamble.use('geometry')
  preamble.add(`\\geometry{${options.join(', ')}}`)
}

/** Without any of these settings, the class decides. */
function setPageStyle({settings}: PreparedDocument, layout: Layout, preamble: Preamble): void {
  const keys = ['pdf.display_header_footer', 'pdf.running_heads', 'pdf.page_number'] as const
  if (layout.hasChapters) preamble.define('runningHeads')
  if (!keys.some((key) => settings.siteOf(key))) return
  const isShown = settings.get('pdf.display_header_footer')
  const [edge, side = ''] = isShown ? settings.get('pdf.page_number').split('-') : []
  const place = side === 'outside' ? 'LE,RO' : side.charAt(0).toUpperCase()
  const number = place && `\\fancy${edge === 'top' ? 'head' : 'foot'}[${place}]{\\thepage}`
  const headPlace = edge !== 'top' || side === 'center' ? 'L' : side === 'left' ? 'R' : 'RE,LO'
  const hasHeads = isShown && layout.hasChapters && settings.get('pdf.running_heads')
  preamble.use('fancyhdr')
  preamble.add(
    lines([
      `\\renewcommand{\\headrulewidth}{0pt}\\setlength{\\headheight}{${layout.fontSize * 1.5}pt}`,
      `\\fancypagestyle{plain}{\\fancyhf{}${number}}`,
      `\\pagestyle{fancy}\\fancyhf{}${number}`,
      hasHeads && `\\fancyhead[${side === 'right' ? 'L' : headPlace}]{\\small\\itshape\\rightmark}`
    ])
  )
}

function setLinks({settings, title, authors}: PreparedDocument, preamble: Preamble): void {
  const color = opaqueHexOf(settings.get('pdf.link_color'))
  const fields = Object.entries({
    pdftitle: title,
    pdfauthor: authors.map(({name}) => name).join(', '),
    pdfkeywords: settings.get('metadata.keywords')?.join(', ')
  }).flatMap(([key, value]) => (value ? `${key}={${escapeTex(value)}}` : []))
  preamble.use('xurl')
  // Its links to footnotes break where a mark and its text stand apart.
  preamble.use('hyperref', 'hyperfootnotes=false')
  if (color) preamble.add(`\\definecolor{link}{HTML}{${color}}`)
  const look = color ? 'colorlinks, allcolors=link' : 'hidelinks'
  preamble.add(`\\hypersetup{${[look, ...fields].join(',\n  ')}}`)
}
