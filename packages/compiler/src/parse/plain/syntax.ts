import type {Extension, ProseSpan} from '@snekdown/core'

/** How plain blocks are found and read, with some extensions. */
export interface PlainSyntax {
  /** Matches a plain block, or else any fenced code. */
  blocks: RegExp
  /** Paragraphs and headings that one of these matches are not plain after all. */
  exceptions: RegExp[]
  /** Matches each span of a plain paragraph, and the text between spans. */
  inlines: RegExp
  /** By marker. */
  spans: ReadonlyMap<string, ProseSpan>
}

/** The letters of the commonest scripts. Unicode's own classes take ten times as long to compile. */
const letter = 'A-Za-zÀ-ÖØ-öø-ɏΑ-ΡΣ-ωЀ-ҁא-תء-يぁ-ゖァ-ヺ一-鿿가-힣'
const ordinary = `${letter}0-9 ,.;'"()?/%+‘’“”–—…`
/** Words and punctuation. A hyphen must come before a word or a span, and `:` and `!` after one. */
const words = `[${ordinary}]|-(?=[${letter}0-9$\`])|[:!](?=[ ”)]|$)`
const proseCharacter = new RegExp(`[${ordinary}:!\`*_#-]`)

const fencedCode =
  /(?<opener>(?<fence>`{3,})[^`\r\n]*\r?\n)(?<code>.*?)(?:^ {0,3}\k<fence>`*[ \t]*$|(?<unclosed>(?!.)))/s

const standardSpans: ProseSpan[] = [
  {
    marker: '`',
    pattern: /`(?! )(?:[^`\t\r\n]|(?<! )\r?\n(?=[A-Za-z]))+(?<! )`(?!`)/,
    toNode: ({value}) => ({type: 'inlineCode', value})
  },
  {marker: '*', toNode: (text) => ({type: 'emphasis', children: [text]})},
  {marker: '_', toNode: (text) => ({type: 'emphasis', children: [text]})}
]

/** Gives nothing if an extension's syntax could start in prose, and it does not declare where. */
export function plainSyntax(extensions: readonly Extension[]): PlainSyntax | undefined {
  if (extensions.some((extension) => !extension.reuse?.prose && startsInProse(extension)))
    return undefined
  const declared = extensions.flatMap(({reuse}) => reuse?.prose ?? [])
  const all = [...standardSpans, ...declared.flatMap(({span}) => span ?? [])]
  const spans = new Map(all.map((span) => [span.marker, span]))
  const markers = [...spans.keys()].map((marker) => `\\${marker}`).join('')
  return {
    blocks: blockPattern([...spans.values()].map(spanPattern), markers),
    exceptions: declared.flatMap(({except}) => except ?? []),
    inlines: new RegExp(`([${markers}]).+?\\1|[^${markers}]+`, 'gs'),
    spans
  }
}

function startsInProse({syntax = {}}: Extension): boolean {
  const {document, contentInitial, flowInitial, flow, text} = syntax
  return [document, contentInitial, flowInitial, flow, text]
    .flatMap((constructs = {}) => Object.keys(constructs))
    .some((code) => code === 'null' || proseCharacter.test(String.fromCharCode(Number(code))))
}

/** By default a span holds whole words, and may go on in the next line. */
function spanPattern({marker, pattern}: ProseSpan): string {
  const content = /[A-Za-z]+(?:(?:[ ./-]|\r?\n)[A-Za-z]+)*/.source
  return pattern?.source ?? `(?<=^|[ (])\\${marker}${content}\\${marker}(?=$|[ ,.;:?)])`
}

/** Code that has at most a language after its fence. */
const plainCode = /```(?<lang>[\w,+-]*)\r?\n(?<lines>(?:(?! {0,3}```)[^\n]*\n)*)```/

/** A block stands between blank lines and the ends of the text. A paragraph may touch a fence. */
function blockPattern(spans: readonly string[], markers: string): RegExp {
  const fence = '```'
  const lineStart = String.raw`(?=[${letter}\d"“${markers}])(?!\d+[.)])`
  const line = `${lineStart}(?:${[words, ...spans].join('|')})+(?<! )$`
  const start = String.raw`(?<![^])|\n\r?\n`
  const end = String.raw`\r?\n\r?\n|(?:\r?\n)?(?![^])`
  const code = `(?<=${start})${plainCode.source}(?=${end})`
  // A span must not take a heading into the next line.
  const heading = String.raw`(?<=${start})(?<marks>#{1,6}) (?=[^\r\n]*(?:${end}))${line}`
  const paragraph = String.raw`(?<=${start}|\n${fence}\r?\n)${line}(?:\r?\n${line})*(?=${end}|\r?\n${fence})`
  return new RegExp(`^(?:${code}|${fencedCode.source}|(?<prose>${heading}|${paragraph}))`, 'gms')
}
