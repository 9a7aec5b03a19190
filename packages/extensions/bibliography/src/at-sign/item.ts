import {type CitedPlace, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import type {SnekCitationAffix, SnekCitationItem} from '../nodes.ts'

/** CSL's locators, each with the words that name it in a citation. */
const terms = {
  page: 'p pp page pages s',
  chapter: 'ch chap chaps chapter chapters kap',
  section: 'sec secs section sections § §§',
  volume: 'vol vols volume volumes bd',
  figure: 'fig figs figure figures',
  table: 'tbl table tables',
  equation: 'eq eqs equation equations',
  appendix: 'app appendix appendices',
  paragraph: 'para paras paragraph paragraphs ¶ ¶¶',
  part: 'pt pts part parts',
  book: 'bk bks book books',
  column: 'col cols column columns',
  folio: 'fol fols folio folios',
  issue: 'no nos number numbers',
  line: 'l ll line lines',
  note: 'n nn note notes',
  verse: 'v vv verse verses'
}
const labels = new Map(
  Object.entries(terms).flatMap(([label, words]) => words.split(' ').map((word) => [word, label]))
)

const number = String.raw`(?:[a-zA-Z]?\d(?:[\w.:]*\w)?(?: ?ff?\b\.?)?|[ivxlcdm]+\b|[IVXLCDM]+\b)`
const numbers = `${number}(?:(?:-{1,2}|–|, ?)${number})*`
const term = String.raw`(?:([\p{L}§¶]+)\.?\s*)`
const forms = [
  new RegExp(String.raw`^,?\s*\{${term}?([^{}]*)\}`, 'u'),
  new RegExp(String.raw`^,?\s*${term}(?<![\p{L}])(${numbers})`, 'u'),
  new RegExp(String.raw`^,?\s*()(?=\d)(${numbers})`, 'u')
]

/** One work of a citation. A place such as `pp. 3–5` at the start of the suffix is its locator. */
export function citationItem(
  key: string,
  prefix: PhrasingContent[],
  suffix: PhrasingContent[]
): SnekCitationItem {
  const [first, ...rest] = suffix
  const found = first?.type === 'text' ? locatorIn(first.value) : undefined
  const after = found ? [text(found.rest), ...rest] : suffix
  return {
    type: 'snekCitationItem',
    key,
    ...(found && {locators: [found.place]}),
    children: [...affix('prefix', prefix), ...affix('suffix', after)]
  }
}

function locatorIn(typed: string): {place: CitedPlace; rest: string} | undefined {
  for (const form of forms) {
    const [whole, word, value] = form.exec(typed) ?? []
    const label = word ? labels.get(word.toLowerCase()) : 'page'
    if (whole && label && value) {
      return {place: {label, value: value.replaceAll('--', '–')}, rest: typed.slice(whole.length)}
    }
  }
  return undefined
}

function affix(side: SnekCitationAffix['side'], nodes: PhrasingContent[]): SnekCitationAffix[] {
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (first?.type === 'text' && side === 'prefix') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  const children = nodes.filter((node) => node.type !== 'text' || node.value !== '')
  return children.length > 0 ? [{type: 'snekCitationAffix', side, children}] : []
}
