// Pieces of LaTeX source.

const spellings = new Map([
  ['\\', '\\textbackslash{}'],
  // Unlike `\{`, these leave the braces balanced for BibTeX and makeindex.
  ['{', '\\textbraceleft{}'],
  ['}', '\\textbraceright{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['`', '\\textasciigrave{}'],
  ["'", '\\textquotesingle{}'],
  ['"', '\\textquotedbl{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  ['\u00A0', '~'],
  ['\u00AD', '\\-']
])

/** By combining mark, the command for an accent. pdfLaTeX cannot read the marks. */
const accents = new Map(
  Object.entries({
    '\u0300': '`',
    '\u0301': "'",
    '\u0302': '^',
    '\u0303': '~',
    '\u0304': '=',
    '\u0305': '=',
    '\u0306': 'u',
    '\u0307': '.',
    '\u0308': '"',
    '\u030A': 'r',
    '\u030C': 'v',
    '\u0327': 'c'
  })
)

/** An apostrophe within a word may turn curly, which keeps the source readable. */
const special = /[\\{}^~`"<>|#$%&_\u00A0\u00AD]|'(?:(?<!\p{L}')|(?!\p{L}))/gu
/** The first of two characters that TeX's fonts would join into another. */
export const ligatures = /[-–](?=-)|,(?=,)|[!?‘](?=‘)|’(?=’)/g
export const controls = /[^\P{Cc}\t\n]/gu

/** Text that stays text. It keeps its line ends, and has no empty line. */
export function escapeLines(text: string): string {
  return text
    .replace(/[ \t\r\n]{2,}|[\t\r]/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' '))
    .replace(controls, '')
    .replace(special, (sign) => spellings.get(sign) ?? `\\${sign}`)
    .replace(ligatures, '$&\\/')
    .replace(/(\p{Script=Latin})([\u0300-\u0327])/gu, (typed, letter, mark) =>
      accents.has(mark) ? `\\${accents.get(mark)}{${letter}}` : typed
    )
}

export function escapeTex(text: string): string {
  return escapeLines(text).replaceAll('\n', ' ')
}

/** Code that keeps its spaces. A long word of it may break after a sign, or else anywhere. */
export function escapeCode(code: string): string {
  const word = (typed: string): string =>
    (typed.length > 20 ? typed.split(/(?<=[_/.:,(=-])(?=\w)/) : [typed])
      .flatMap((part) => (part.length > 40 ? (part.match(/.{1,10}/gsu) ?? []) : part))
      .map((part) => escapeTex(part).replaceAll("'", '\\textquotesingle{}'))
      .join('\\allowbreak{}')
  return code
    .replaceAll('\t', '    ')
    .split(/[ \r\n]/)
    .map(word)
    .join(' ')
    .replace(/(?<=^| ) /g, '~')
}

/** An id or a key in the characters that labels and BibTeX take. Different ones stay different. */
export function labelOf(id: string): string {
  return id.replace(/[^A-Za-z\d:._-]/gu, (sign) => `+${sign.codePointAt(0)?.toString(16)}+`)
}

/** An argument in brackets, or nothing for no content. */
export function optional(content: string | undefined): string {
  if (!content) return ''
  return content.includes(']') ? `[{${content}}]` : `[${content}]`
}

export function options(list: readonly (string | false | undefined)[]): string {
  return optional(list.filter(Boolean).join(','))
}

/** Source that may follow a command without being read as its star or its option. */
export function guarded(source: string): string {
  return /^\s*[[*]/.test(source) ? `{}${source}` : source
}

/** Source under the commands that underline it or strike it out. */
export function withStrokes(source: string, strokes: readonly string[] = []): string {
  return strokes.reduce((inner, stroke) => `${stroke}{${inner}}`, source)
}

/** As `withStrokes`, for commands that those cannot take apart. */
export function boxedInStrokes(source: string, strokes: readonly string[] = []): string {
  return strokes.length > 0 ? withStrokes(`\\mbox{${source}}`, strokes) : source
}

export function environment(name: string, content: string, args = ''): string {
  return lines([`\\begin{${name}}${args}`, guarded(content), `\\end{${name}}`])
}

type Parts = readonly (string | false | undefined)[]

export const lines = (parts: Parts): string => parts.filter(Boolean).join('\n')
export const paragraphs = (parts: Parts): string => parts.filter(Boolean).join('\n\n')

export function rounded(value: number, digits = 3): number {
  return Number(value.toFixed(digits))
}

export function sizeCommand(points: number): string {
  return `\\fontsize{${rounded(points, 1)}}{${rounded(points * 1.2, 1)}}\\selectfont`
}
