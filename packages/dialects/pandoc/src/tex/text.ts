// TeX commands that hold words of a sentence, which would be missed if they were left out.
import {textSymbol} from '@snekdown/bibliography/toolkit'
import type {Place, Run} from '@snekdown/core'
import {linkTo, plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {showDate} from '../metadata/dates.ts'
import {placeholder} from '../read/make.ts'
import {addNote} from '../read/notes.ts'
import {formula} from '../syntax/text/math.ts'
import {byName, type Call} from './call.ts'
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
  'textbf KwSty paragraph subparagraph minisec': (children) => [{type: 'strong', children}],
  'textsc textproc newthought': (children) => [{type: 'snekStyled', smallCaps: true, children}],
  'underline uline ul': (children) => [{type: 'snekUnderline', children}],
  'sout st': (children) => [{type: 'delete', children}],
  'textsuperscript tnote up': (children) => [{type: 'snekSuperscript', children}],
  textsubscript: (children) => [{type: 'snekSubscript', children}],
  'texttt path': (children) => [{type: 'inlineCode', value: plainText(children)}],
  'enquote textquote say': (children) => [text('"'), ...children, text('"')],
  'text textrm textsf textup textnormal textmd textgreek mbox hbox vbox vtop fbox frame framebox hl lettrine MakeUppercase uppercase nolinkurl':
    (children) => children
})

/** Besides those that BibTeX entries have too. */
const symbols = byName({
  LaTeX: 'LaTeX',
  TeX: 'TeX',
  BibTeX: 'BibTeX',
  XeLaTeX: 'XeLaTeX',
  'textcelsius celsius': '°C',
  'checkmark Checkmark': '✓',
  og: '«\u00A0',
  fg: '\u00A0»',
  sep: ', ',
  footnotemark: ''
})

/** The keys of menukeys. */
const keyNames = byName({
  'ctrl ctrlwin': 'Ctrl',
  Alt: 'Alt',
  shift: 'Shift',
  'enter return': 'Enter',
  esc: 'Esc',
  tab: 'Tab',
  SPACE: 'Space',
  del: 'Del',
  'backspace backdel': 'Backspace',
  cmd: '⌘',
  arrowkeyleft: '←',
  arrowkeyright: '→',
  arrowkeyup: '↑',
  arrowkeydown: '↓'
})

/** The signs of pifont that tables use. */
const dingbats = byName({51: '✓', 52: '✔', 53: '✕', 54: '✖', 55: '✗', 56: '✘', 72: '★', 108: '●'})

/** Commands whose other groups are a colour, a size, a language or an id. */
const withTextLast =
  /^(?:textcolor|f?colorbox|foreignlanguage|hyper(?:link|target)|(?:par|raise|scale|rotate|resize|adjust)box|gls(?:link|disp))$/

export const notes = /^(?:(?:table)?footnote|footnotetext|(?:side|end|margin)note|marginpar)$/

/** The colours that have the same name in CSS. */
const colors = /^(?:red|green|blue|cyan|magenta|yellow|gray|brown|olive|orange|purple|teal|violet)$/

/** Authors forget the dollars around these. */
const mathSigns =
  /^(?:alpha|beta|gamma|[dD]elta|epsilon|eta|theta|lambda|mu|nu|pi|rho|sigma|tau|phi|chi|omega|times|cdot|pm|sim|approx|[lg]eq?|neq|infty|log|ln|exp)$/

/** siunitx, mhchem and fractions work in text as they do in math. The rest lacks its dollars. */
const formulas =
  /^(?:SI|si|ang|unit|(?:SI|num|qty)(?:range|list|product)?|ce|ensuremath|(?:nice|[sdt])?frac|sqrt|bar|hat|vec|tilde|math(?:rm|bf|it|bb|cal|sf|tt))$/

/** The character of ``\char`~``, `\char"7E` or `\char126`. */
function characterIn(tex: string): string {
  const [, typed, hex, decimal] = /^\\char ?(?:`\\?(.)|"([\dA-F]{2,4})|(\d{2,4}))/u.exec(tex) ?? []
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal)
  return typed ?? (code >= 32 && code < 0xd800 ? String.fromCharCode(code) : '')
}

/** Read a command that holds text. Returns nothing for any other. */
export function readText(
  call: Call,
  {run, place, read}: TexContext
): PhrasingContent[] | undefined {
  const {name, groups, value} = call
  const {position} = place
  const isSign = mathSigns.test(name) && groups.length === 0
  const isBreak = name === 'newline' || name === 'linebreak'
  const isPlain = !isSign && !isBreak && !formulas.test(name) && !wrappers.has(name)
  const symbol = symbols.get(name) ?? (isPlain ? textSymbol(name) : undefined)
  if (symbol !== undefined) {
    // TeX would swallow the space after it, but that is meant only inside a word or a quotation.
    const isSpaced = value.endsWith(' ') && !/^(?:\p{sc=Latin}|[„‚«]\s?)$/u.test(symbol)
    return [text(symbol + (isSpaced ? ' ' : '')), ...groups.flatMap(read)]
  }
  if (isSign) {
    return [{...formula(`\\${name}`, false), position}, text(value.slice(name.length + 1))]
  }
  const field = /^the(title|author|date)$/.exec(name)?.[1]
  if (field || name === 'today') {
    const shown = field ? (run.settings.attribute(field) ?? '') : showDate(run, 'today', 'long')
    return [text(shown + (value.endsWith(' ') ? ' ' : ''))]
  }
  if (name === 'char' && characterIn(value)) return [text(characterIn(value))]
  if (isBreak) return [{type: 'break'}]

  if (/^(?:verb|lstinline|mint(?:inline)?)$/.test(name)) {
    const head = name.startsWith('mint') ? /^[^{]*\{[^}]*\}./ : /^\\[a-z]+\*?(?:\[[^\]]*\])?./
    const code = value.replace(head, '').slice(0, -1)
    return [{type: 'inlineCode', value: code, position}]
  }
  const [first, ...rest] = groups
  if (first === undefined) return undefined
  if (name === 'underline' && /^\\hspace\*?\{[^{}]*\}$/.test(first)) return read('\\hrulefill')
  const wrap = wrappers.get(name)
  if (wrap) return [...wrap(read(first.trim())), ...rest.flatMap(read)]
  if (name === 'textcolor' && colors.test(first)) {
    return [{type: 'snekStyled', color: first, children: rest.flatMap(read)}]
  }
  if (/^[cvuHrk]$/.test(name) && /^\p{L}$/u.test(first)) return read(value)
  if (withTextLast.test(name))
    return rest.slice(/^(?:resize|fcolor)box$/.test(name) ? 1 : 0).flatMap(read)
  if (name === 'Comment') return read(`\\quad $\\triangleright$ ${first}`)
  if (name === 'keys')
    return [
      {
        type: 'inlineCode',
        value: wordsOf(first.replace(/\\([a-z]+)/gi, (typed, key) => keyNames.get(key) ?? typed)),
        position
      }
    ]
  if (name === 'menu' || name === 'directory') return read(first.replace(/ *> */g, ' › '))
  if (name === 'Call') return read(`\\textsc{${first}}(${rest.join('')})`)
  if (name === 'ding' && dingbats.has(first)) return [text(dingbats.get(first) ?? '')]
  if (/^(?:diag|backslash)box$/.test(name)) return read(groups.join(' \\textbackslash{} '))
  if (formulas.test(name)) {
    return [{...formula(name === 'ensuremath' ? first : value, false), position}]
  }
  if (notes.test(name)) return [addNote(run, read(first.trim()), place)]
  if (name === 'hyperref' && call.options[0])
    return [{...linkTo(call.options[0], read(first)), position}]
  if (/^(?:makebox|makecell|thead|shortstack|(?:right|left)line|smash|texorpdfstring)$/.test(name))
    return read(first)
  if (/^(?:url|href|qrcode)$/.test(name)) {
    const url = first.replace(/\\([#%&_])/g, '$1')
    // Without a scheme it is a host, or else only a name in the type of one.
    const isBare = name === 'url' && !url.includes(':')
    if (isBare && !/^(?:[\w-]+\.)+[a-z]{2,3}(?:\/|$)/.test(url))
      return [{type: 'inlineCode', value: url, position}]
    return [
      {
        type: 'link',
        url: isBare ? `https://${url}` : url,
        children: rest[0] ? read(rest[0]) : [text(url)],
        position
      }
    ]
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
