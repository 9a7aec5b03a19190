/** Paragraphs in a row, for which a paragraph of one letter stands, or the lines inside a fence. */
export interface Omission {
  kind: 'paragraphs' | 'code'
  /** The offset in the shortened text of the node that stands for it. */
  node: number
  /** The offset in the shortened text from which later points are displaced. */
  after: number
  /** Its offset in the whole text. */
  start: number
  text: string
}

const standIn = 'a'

/** The letters of the commonest scripts. Unicode's own classes take ten times as long to compile. */
const letter = 'A-Za-zÀ-ÖØ-öø-ɏΑ-ΡΣ-ωЀ-ҁא-תء-يぁ-ゖァ-ヺ一-鿿가-힣'

const parts = [
  // Words, and punctuation where it starts no syntax of any dialect.
  new RegExp(`[${letter}0-9 ,.;'"()?/%+‘’“”–—…]|-(?=[${letter}0-9])|[:!](?= |$)`),
  // A code span within one line.
  /`(?! )[^`\t\r\n]+(?<! )`(?!`)/,
  // Emphasis of plain words, which may go on in the next line.
  ...['_', '\\*'].map(
    (mark) =>
      new RegExp(
        String.raw`(?<=^|[ (])${mark}[A-Za-z]+(?:(?:[ -]|\r?\n)[A-Za-z]+)*${mark}(?=$|[ ,.;:?)])`
      )
  )
]
/** The start of a line that is no block's marker, as `iv.` and `Table:` are in Pandoc's Markdown. */
const lineStart = `(?=[${letter}\\d"“\`_*$])${/(?!(?:\w|\d+|[ivxlcdm]+|[IVXLCDM]+)[.)]|[Tt]able:)/.source}`
/** Pandoc's `$x$`, within one line. A `$` inside `\text{}` would not end it. */
const formula = /\$(?! )(?:[^$\\`|\t\r\n]|\\(?!text|begin|end)[a-zA-Z{},])+(?<! )\$(?![\d$])/
const fencedCode =
  /^(?<opener>(?<fence>`{3,})[^`\r\n]*\r?\n)(?<code>.*?)(?:^ {0,3}\k<fence>`*[ \t]*$|(?<unclosed>(?!.)))/s

/** A paragraph stands between blank lines, fences and the ends of the text. */
function blocksOf(inline: readonly RegExp[]): RegExp {
  const fence = '```'
  const line = `${lineStart}(?:${inline.map(({source}) => source).join('|')})+(?<! )$`
  const paragraph = String.raw`${line}(?:\r?\n${line})*(?=\r?\n(?:\r?\n|${fence})|(?:\r?\n)?(?![^]))`
  const paragraphs = String.raw`(?<=(?<![^])|\n(?:${fence})?\r?\n)${paragraph}(?:(?:\r?\n){2,}${paragraph})*`
  return new RegExp(`${fencedCode.source}|${paragraphs}`, 'gms')
}

const plainBlocks = blocksOf(parts)
const blocksWithMath = blocksOf([...parts, formula])

/** Up to the last line of dashes, plain lines may be metadata or the rows of a table. */
const upToDashes = /^.*^ {0,3}---/msy
/** Characters that micromark and regular expressions treat differently. */
const unusual = /\r(?!\n)|[\0\u2028\u2029]/
/** The patterns need stack space for each character. */
const longestText = 200_000

/** A text without its plain paragraphs and its fenced code. These are guesses, to be checked. */
export function shorten(text: string, hasMath = false): [short: string, omissions: Omission[]] {
  const omissions: Omission[] = []
  if (text.length > longestText || unusual.test(text)) return [text, omissions]
  const blocks = hasMath ? blocksWithMath : plainBlocks
  let short = ''
  let copied = 0

  upToDashes.lastIndex = 0
  blocks.lastIndex = upToDashes.exec(text)?.[0].length ?? 0
  for (let match = blocks.exec(text); match; match = blocks.exec(text)) {
    const {0: whole, index, groups: {opener = '', code, unclosed} = {}} = match
    if (unclosed !== undefined || code === '' || (!opener && /www\./i.test(whole))) continue
    const start = index + opener.length
    const node = short.length + index - copied
    short += text.slice(copied, start) + (code ? '' : standIn)
    const kind = code ? 'code' : 'paragraphs'
    omissions.push({kind, node, after: short.length, start, text: code ?? whole})
    copied = start + (code ?? whole).length
  }
  return [short + text.slice(copied), omissions]
}
