import {highlight, languageNamed} from '@snekdown/prepare'
import type {Code} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {controls, environment, escapeCode, escapeTex, options} from '../syntax.ts'

/** The package `listings` cannot read its own end, nor break so long a word. */
const unlistable = /\\end\{lstlisting|[\w@$]{60}|[^\w\s]{60}/
/** Nor can it read these characters, so it is told to leave them to LaTeX. */
const foreign = /(?:\p{L}(?=\p{M})|[^\t\n -~À-ÅÇ-ÏÑ-ÖÙ-Ýß-åç-ïñ-öù-ý])+/gu

export const code = {
  code(node, context) {
    const value = node.value.replace(/\r\n?/g, '\n').replace(controls, '')
    const hasMarks = /<@|@>/.test(value) && value.search(foreign) >= 0
    const isListed = !context.boxed && !hasMarks && !unlistable.test(value)
    const source = (isListed ? listing : codeLines)({...node, value}, context)
    if (context.document.direction === 'ltr') return source
    return environment('otherlanguage', source, '{english}')
  }
} satisfies Handlers

function listing({lang, lineNumbers, value}: Code, {preamble, progress}: Context): string {
  preamble.define('lstlisting')
  for (const letter of value.replace(foreign, '').match(/[À-ý]/g) ?? [])
    progress.code.letters.add(letter)
  const name = languageNamed(lang ?? '')
  const isKnown = progress.code.words.has(name) || (name && highlight(name, '') !== undefined)
  if (isKnown) {
    const words = progress.code.words.get(name) ?? new Set()
    for (const word of value.match(/[A-Za-z]\w+/g) ?? []) words.add(word)
    progress.code.words.set(name, words)
  }
  const text = value.replace(foreign, (run) => `<@${escapeTex(run)}@>`)
  const settings = options([
    isKnown && `language=${name}`,
    lineNumbers && 'numbers=left',
    text !== value && 'escapeinside={<@}{@>}'
  ])
  // Without options, it would look for them in the first line.
  return `\\begin{lstlisting}${settings || (/^\s*\[/.test(value) ? '[]' : '')}\n${text}\n\\end{lstlisting}`
}

function codeLines({lineNumbers, value}: Code, {preamble}: Context): string {
  preamble.define('codelines')
  const all = value.split('\n')
  const numberOf = (index: number): string =>
    lineNumbers ? `${String(index + 1).padStart(String(all.length).length)} ` : ''
  const written = all.map((line, index) => escapeCode(numberOf(index) + line) || '~')
  return environment('codelines', written.join('\\\\\n').replace(/^[[*]/gm, '{}$&'))
}

/** What `listings` calls each form, a sample of it, and the class that the sample must get. */
const delimiters = [
  ['morecomment=[l]{//}', '// a', 'comment'],
  ['morecomment=[l]{\\#}', '# a', 'comment'],
  ['morecomment=[l]{--}', '-- a', 'comment'],
  ['morecomment=[l]{\\%}', '% a', 'comment'],
  ['morecomment=[s]{/*}{*/}', '/* a */', 'comment'],
  ['morecomment=[s]{<!--}{-->}', '<!-- a -->', 'comment'],
  ['morestring=[b]"', '"a b"', 'string'],
  ["morestring=[b]'", "'a b'", 'string']
]

/** Teach `listings` the letters and the languages of the code, which our highlighter knows. */
export function defineCode({preamble, progress: {code}}: Context): void {
  const letters = [...code.letters].map((letter) => `{${letter}}{{${spelled(letter)}}}1`).join(' ')
  if (letters) preamble.add(`\\ifPDFTeX\\lstset{literate=${letters}}\\fi`)
  for (const [name, words] of code.words) {
    const marked = highlight(name, [...words].join(' ;\n')) ?? ''
    const keywords = marked.match(/(?<="hljs-(?:keyword|literal)">)\w+(?=<)/g) ?? []
    const forms = delimiters
      .filter(([, sample = '', kind]) =>
        highlight(name, sample)?.startsWith(`<span class="hljs-${kind}"`)
      )
      .map(([form]) => form)
    const settings = ['sensitive', ...forms, `\n  morekeywords={${keywords.sort().join(',')}}`]
    preamble.add(`\\lstdefinelanguage{${name}}{${settings.join(',')}}`)
  }
}

/** A letter in ASCII, since `listings` would replace the letter itself again. */
function spelled(letter: string): string {
  return letter === 'ß' ? '\\ss' : escapeTex(letter.normalize('NFD'))
}
