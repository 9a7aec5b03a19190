// TeX commands that hold words of a sentence, which would be missed if they were left out.
import type {Place, Run} from '@snekdown/core'
import {linkTo, plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {showDate} from '../metadata/dates.ts'
import {placeholder} from '../read/make.ts'
import {addNote} from '../read/notes.ts'
import {formula} from '../syntax/text/math.ts'
import {acronymFor} from './acronyms.ts'
import type {Call} from './call.ts'
import {placedLists} from './placed.ts'

/** What the reading of one piece of raw TeX needs. */
export interface TexContext {
  run: Run
  place: Place
  /** The nodes of TeX that stands inside the call. */
  read: (tex: string) => PhrasingContent[]
}

type Wrap = (children: PhrasingContent[]) => PhrasingContent[]

const wrappers = byName<Wrap>({
  'emph textit textsl': (children) => [{type: 'emphasis', children}],
  'textbf KwSty paragraph subparagraph': (children) => [{type: 'strong', children}],
  textsc: (children) => [{type: 'snekStyled', smallCaps: true, children}],
  'underline uline': (children) => [{type: 'snekUnderline', children}],
  sout: (children) => [{type: 'delete', children}],
  'textsuperscript tnote': (children) => [{type: 'snekSuperscript', children}],
  textsubscript: (children) => [{type: 'snekSubscript', children}],
  texttt: (children) => [{type: 'inlineCode', value: plainText(children)}],
  'enquote textquote': (children) => [text('"'), ...children, text('"')],
  'text textrm textsf textup textnormal textmd mbox hbox fbox hl lettrine MakeUppercase uppercase nolinkurl':
    (children) => children
})

const symbols = byName({
  LaTeX: 'LaTeX',
  TeX: 'TeX',
  BibTeX: 'BibTeX',
  'ldots dots': '…',
  textendash: '–',
  textemdash: '—',
  textdegree: '°',
  'textcelsius celsius': '°C',
  textbackslash: '\\',
  textasciitilde: '~',
  textless: '<',
  textgreater: '>',
  'copyright textcopyright': '©',
  S: '§',
  ss: 'ß',
  'euro texteuro': '€',
  textquotedblleft: '“',
  textquotedblright: '”',
  textquoteleft: '‘',
  textquoteright: '’',
  textrightarrow: '→',
  textleftarrow: '←',
  textasciicircum: '^',
  textellipsis: '…',
  textdollar: '$',
  textsection: '§',
  slash: '/',
  space: ' ',
  textregistered: '®',
  texttrademark: '™',
  'pounds textsterling': '£',
  textmu: 'µ',
  textpm: '±',
  texttimes: '×',
  textbullet: '•',
  textbar: '|',
  textunderscore: '_',
  textquotesingle: "'",
  textperthousand: '‰',
  checkmark: '✓',
  'dag textdagger': '†',
  P: '¶',
  ae: 'æ',
  oe: 'œ',
  aa: 'å',
  AA: 'Å',
  o: 'ø',
  O: 'Ø',
  l: 'ł',
  L: 'Ł',
  'xspace protect footnotemark': ''
})

/** Commands whose first group is a colour, a size, a language or an id. Only their text is kept. */
const withTextLast =
  /^(?:textcolor|colorbox|foreignlanguage|hyperlink|hypertarget|parbox|raisebox|scalebox|rotatebox)$/

/** The colours that have the same name in CSS. */
const colors = /^(?:red|green|blue|cyan|magenta|yellow|gray|brown|olive|orange|purple|teal|violet)$/

/** Authors forget the dollars around these. */
const mathSigns =
  /^(?:alpha|beta|gamma|[dD]elta|epsilon|eta|theta|lambda|mu|nu|pi|rho|sigma|tau|phi|chi|omega|times|cdot|pm|sim|approx|[lg]eq?|neq|infty)$/

/** siunitx and mhchem, which work in text as they do in math. */
const quantities = /^(?:SI|si|num|ang|qty|unit|(?:SI|num|qty)(?:range|list)|ce|ensuremath)$/

function byName<Value>(table: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) => names.split(' ').map((name) => [name, value]))
  )
}

/** Read a command that holds text. Returns nothing for any other. */
export function readText(
  call: Call,
  {run, place, read}: TexContext
): PhrasingContent[] | undefined {
  const {name, groups, value} = call
  const {position} = place
  const symbol = symbols.get(name)
  // The space after it is meant, although TeX would swallow it.
  if (symbol !== undefined) {
    return [text(symbol + (value.endsWith(' ') ? ' ' : '')), ...groups.flatMap(read)]
  }
  if (mathSigns.test(name) && groups.length === 0) {
    return [{...formula(`\\${name}`, false), position}, text(value.slice(name.length + 1))]
  }
  const known = acronymFor(run, call)
  if (known !== undefined) return read(known)
  const field = /^the(title|author|date)$/.exec(name)?.[1]
  if (field || name === 'today') {
    const shown = field ? (run.settings.attribute(field) ?? '') : showDate(run, 'today', 'long')
    return [text(shown + (value.endsWith(' ') ? ' ' : ''))]
  }
  if (name === 'newline' || name === 'linebreak') return [{type: 'break'}]

  if (/^(?:verb|lstinline|mintinline)$/.test(name)) {
    const code = groups.at(-1) ?? value.replace(/^\\[a-z]+\*?./, '').slice(0, -1)
    return [{type: 'inlineCode', value: code, position}]
  }
  const [first, ...rest] = groups
  if (first === undefined) return undefined
  const wrap = wrappers.get(name)
  if (wrap) return [...wrap(read(first.trim())), ...rest.flatMap(read)]
  if (name === 'textcolor' && colors.test(first)) {
    return [{type: 'snekStyled', color: first, children: rest.flatMap(read)}]
  }
  if (/^[cvuHrk]$/.test(name) && /^\p{L}$/u.test(first)) return read(value)
  if (name === 'resizebox') return groups.slice(2).flatMap(read)
  if (withTextLast.test(name)) return rest.flatMap(read)
  if (quantities.test(name)) {
    return [{...formula(name === 'ensuremath' ? first : value, false), position}]
  }
  if (/^(?:footnote(?:text)?|sidenote|margin(?:par|note))$/.test(name))
    return [addNote(run, read(first.trim()), place)]
  if (name === 'hyperref' && call.options[0])
    return [{...linkTo(call.options[0], read(first)), position}]
  if (/^(?:makebox|makecell|thead|shortstack)$/.test(name)) return read(first)
  if (name === 'url' || name === 'href') {
    const url = first.replace(/\\([#%&_])/g, '$1')
    return [{type: 'link', url, children: rest[0] ? read(rest[0]) : [text(url)], position}]
  }
  if (name === 'index') {
    placedLists(run).add('index')
    // `\index{sorted@shown!sub|see{other}}`
    const [entry = '', format = ''] = first.split('|')
    const [term, sub] = entry.split('!').map((part) => wordsOf(part.replace(/^[^@]*@/, '')))
    const see = /^see\{(.*)\}$/.exec(format)?.[1]
    return term && format !== ')' ? [placeholder('index', position, {term, sub, see})] : []
  }
  return undefined

  function wordsOf(tex: string): string {
    return plainText(read(tex)).trim()
  }
}
