import type {PreparedDocument} from '@snekdown/prepare'
import type {Layout} from '../layout.ts'
import {lines, rounded, sizeCommand} from '../syntax.ts'
import type {Preamble} from './preamble.ts'

/** pdfLaTeX cannot use the system's fonts. It has these families, under names of its own. */
const families: [RegExp, string][] = [
  [/times|termes|liberation serif|tinos/i, 'ptm'],
  [/palatino|pagella|book antiqua/i, 'ppl'],
  [/helvetica|arial|heros|liberation sans/i, 'phv'],
  [/courier|cursor|liberation mono/i, 'pcr'],
  [/charter/i, 'bch'],
  [/bookman|bonum/i, 'pbk'],
  [/schoolbook|schola/i, 'pnc'],
  [/utopia/i, 'put']
]

const roles = [
  {key: 'pdf.font', family: 'rm', command: 'main'},
  {key: 'pdf.heading_font', family: 'sf', command: 'sans'},
  {key: 'pdf.code_font', family: 'tt', command: 'mono'}
] as const

export function setFonts({settings}: PreparedDocument, layout: Layout, preamble: Preamble): void {
  for (const {key, family, command} of roles) {
    const names = (settings.get(key) ?? []).map((name) => name.replace(/[^\p{L}\d .+-]/gu, ''))
    if (names.length === 0) continue
    const [builtIn] = names.flatMap((name) => families.filter(([pattern]) => pattern.test(name)))
    // The last command wins, and the first name is the author's first choice.
    const installed = names
      .toReversed()
      .map((name) => `  \\IfFontExistsTF{${name}}{\\set${command}font{${name}}}{}`)
    const standard = builtIn && `  \\renewcommand{\\${family}default}{${builtIn[1]}}`
    preamble.add(lines(['\\ifPDFTeX', standard, '\\else', ...installed, '\\fi']))
  }
  if (!layout.isOwnClass) setHeadings(settings, layout, preamble)

  const size = settings.get('pdf.font_size')
  if (size && ![10, 11, 12].includes(size)) preamble.use('scrextend', `fontsize=${size}pt`)
  const noteSize = settings.get('pdf.note_size')
  if (noteSize) {
    preamble.use('caption')
    preamble.use('etoolbox')
    preamble.add(
      lines([
        `\\newcommand{\\notesize}{${sizeCommand(noteSize)}}`,
        '\\DeclareCaptionFont{note}{\\notesize}\\captionsetup{font=note}',
        '\\makeatletter\\pretocmd{\\@makefntext}{\\notesize}{}{}\\makeatother'
      ])
    )
  }
  const spacing = settings.get('pdf.line_spacing') ?? 1
  if (spacing === 1) return
  preamble.use('setspace')
  preamble.add(`\\setstretch{${rounded(spacing)}}\\AtBeginEnvironment{quote}{\\setstretch{1}}`)
}

/** From the top level down: where a heading lies between the text's size and `pdf.heading_size`. */
const headingSteps = [1, 0.4, 0.15]

function setHeadings(
  settings: PreparedDocument['settings'],
  {hasChapters, fontSize}: Layout,
  preamble: Preamble
): void {
  const family = settings.get('pdf.heading_font') ? '\\sffamily' : ''
  const size = settings.get('pdf.heading_size')
  if (family || size) preamble.use('sectsty')
  if (family) preamble.add(`\\allsectionsfont{${family}}`)
  if (!size) return
  const levels = ['chapter', 'section', 'subsection', 'subsubsection'].slice(hasChapters ? 0 : 1)
  for (const [level, step] of headingSteps.entries()) {
    const font = family + sizeCommand(fontSize + step * (size - fontSize))
    preamble.add(`\\${levels[level]}font{${font}}`)
    if (level === 0) preamble.add(`\\partfont{${font}}`)
  }
}
