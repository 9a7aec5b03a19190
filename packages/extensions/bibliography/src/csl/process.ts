import type {CitedPlace} from '@snekdown/model'
import {formatLocators} from '../locators.ts'
import {shortNames} from '../names.ts'
import {Recent} from '../recent.ts'
import {literal} from '../rich-text.ts'
import {wordsFor} from '../words.ts'
import {withFastEngine} from './engine.ts'
import type {Name} from './item.ts'
import type {Variables} from './json.ts'
import {fromHtml, markWorks, withEtAl} from './output.ts'
import {type Engine, loadCiteproc, type XmlNode} from './packages.ts'
import type {Position} from './positions.ts'
import {pruneStyle} from './prune.ts'
import {idMark} from './renderings.ts'

/** All that decides the result, as plain data, so that it can be the key of a cache. */
export interface Input {
  xml: string
  language: string
  asNotes: boolean
  items: Variables[]
  groups: {cites: InputCite[]; hasFixedOrder: boolean}[]
}

interface InputCite {
  /** An index into `items`. */
  item: number
  locators: CitedPlace[]
  author: boolean
  narrative: boolean
  prefix: string
  suffix: string
  position: Position | undefined
}

/** Text with CSL's tags. */
export interface Output {
  /** Each work is marked with its index in the group. */
  groups: string[]
  /** Empty for a group that is not narrative. */
  authors: string[]
  list: [item: number, text: string][]
  ibid: string
}

const parsed = new Recent<XmlNode>(8)

export function runCiteproc(input: Input, localeFor: (tag: string) => string): Output {
  const citeproc = loadCiteproc()
  const parse = (xml: string): XmlNode => parsed.get(xml, () => citeproc.parseXml(xml.trimStart()))
  const retrieveLocale = (tag: string): XmlNode => parse(localeFor(tag))
  // citeproc writes its remarks to standard output, where the page may be going.
  const {debug, toLocaleLowerCase, toLocaleUpperCase} = citeproc
  citeproc.debug = () => undefined
  // A language matters only for `I`, `i` and beyond ASCII, and looking it up is slow.
  citeproc.toLocaleLowerCase = function (text) {
    return /^[ -HJ-~]*$/.test(text) ? text.toLowerCase() : toLocaleLowerCase.call(this, text)
  }
  citeproc.toLocaleUpperCase = function (text) {
    return /^[ -hj-~]*$/.test(text) ? text.toUpperCase() : toLocaleUpperCase.call(this, text)
  }
  try {
    // A note such as `original-date: 1867` holds further variables, which pruning must know.
    for (const item of input.items) citeproc.parseNoteFieldHacks(item, false, true)
    const style = pruneStyle(parse(input.xml), input.items)
    const retrieveItem = (id: string): object => ({...input.items[indexOf(id)], id, system_id: id})
    // The ids that citeproc gives beside its list include those of works that a style leaves out.
    const embedBibliographyEntry = (id = ''): string => `<div data-id="${id}"></div>`
    const system = {retrieveItem, retrieveLocale, embedBibliographyEntry}
    return withFastEngine(citeproc, system, style, input.language, (engine) => {
      engine.updateItems(input.items.map((_, index) => idOf(index)))
      return format(engine, input)
    })
  } finally {
    Object.assign(citeproc, {debug, toLocaleLowerCase, toLocaleUpperCase})
  }
}

// citeproc keeps items in plain objects, so they are known by number, not by their keys.
const idOf = (index: number): string => `item${index}`
const indexOf = (id: string): number => Number(id.slice('item'.length))

/** The citations and the list, from an engine that has the items. */
export function format(engine: Engine, {xml, language, asNotes, items, groups}: Input): Output {
  const words = wordsFor(language)
  const showsLocators = /variable=["']locator["']/.test(xml)
  const namesAuthors = !asNotes && !/variable=["']citation-number["']/.test(xml)
  const hasPositions = /\sposition=|-subsequent-|first-reference-note-number/.test(xml)
  const and = engine.getTerm('and') ?? words.and
  const etAl = engine.getTerm('et-al') ?? 'et al.'
  const styledEtAl = /<et-al[^<>]*italic/.test(xml) ? `<i>${etAl}</i>` : etAl
  const [onePage, manyPages] = ([0, 1] as const).map((n) => engine.getTerm('page', 'short', n))
  const rendered = new Map<string, string>()

  const cited = {
    groups: groups.map(groupText),
    authors: groups.map(({cites}) => authorsOf(cites[0]))
  }
  const [layout, entries] = engine.makeBibliography() || [{entry_ids: []}, []]
  return {
    ...cited,
    ibid: engine.getTerm('ibid')?.toLowerCase() ?? 'ibid.',
    list: entries.map((html, index) => {
      const item = indexOf(idMark.exec(html)?.[1] ?? layout.entry_ids[index]?.[0] ?? '')
      const {page = '', volume = '', issue = ''} = items[item] as Record<string, string>
      const text = asTyped(asTyped(clean(html), 'volume', volume), 'issue', issue)
      return [item, withRange(text, page.replace(/(?<=:\d+)-(?=\d+:)/, '–'))]
    })
  }

  /** In CSL only `<number>` makes a dash of a hyphen, but citeproc does so for `<text>` too. */
  function asTyped(text: string, variable: string, typed: string): string {
    if (!/^\d+-\d+$/.test(typed)) return text
    if (new RegExp(`<number[^<>]*variable=["']${variable}["']`).test(xml)) return text
    return text.replace(new RegExp(`(?<!\\d)${typed.replace('-', '–')}(?!\\d)`), typed)
  }

  /** citeproc takes a range that it cannot read, such as 7:1–7:15, for one page with a hyphen. */
  function withRange(text: string, pages: string): string {
    if (!pages.includes('–')) return text
    const misread = ` ${pages.replaceAll('–', '-')}`
    const label = text.includes(`${manyPages}${misread}`) ? manyPages : onePage
    return text
      .replace(`${label}${misread}`, () => `${manyPages} ${pages}`)
      .replace(misread, () => ` ${pages}`)
  }

  function groupText({cites, hasFixedOrder}: Input['groups'][number]): string {
    const whole = render(cites.map(located), hasFixedOrder)
    return asNotes
      ? whole
      : markWorks(
          whole,
          cites.map((cite) => render([bare(cite)]))
        )
  }

  function authorsOf(cite: InputCite | undefined): string {
    if (!cite?.narrative) return ''
    const {author, editor, title, 'title-short': short} = items[cite.item] ?? {}
    const own =
      shortNames((author ?? editor) as Name[] | undefined, and, etAl) ||
      String(short ?? title ?? '')
    const styled =
      namesAuthors && render([{...bare(cite), 'suppress-author': false, 'author-only': true}])
    if (!styled) return own
    // An ampersand between names is for parentheses, not for a sentence.
    return own.includes('&') ? styled : styled.replace(' & ', ` ${and} `)
  }

  function bare({item, author, narrative, position}: InputCite): object {
    return {
      id: idOf(item),
      'suppress-author': !author || (narrative && namesAuthors),
      ...(hasPositions && position)
    }
  }

  /** CSL has room for one locator, of a kind that the locale knows. Others follow as text. */
  function located(cite: InputCite): object {
    const [only, second] = cite.locators
    const fits = only && showsLocators && !second && engine.getTerm(only.label)
    const places = only && !fits ? literal(`, ${formatLocators(cite.locators, words)}`) : ''
    const suffix = places + cite.suffix
    return {
      ...bare(cite),
      ...(fits && {label: only.label, locator: literal(only.value)}),
      ...(cite.prefix && {prefix: cite.prefix}),
      ...(suffix && {suffix})
    }
  }

  /** Most works are cited in the same way more than once, and are rendered only the first time. */
  function render(cites: object[], keepsOrder = false): string {
    const key = JSON.stringify([cites, keepsOrder])
    let text = rendered.get(key)
    if (text === undefined) {
      const {tokens} = engine.citation_sort
      if (keepsOrder) engine.citation_sort.tokens = []
      text = clean(engine.makeCitationCluster(cites)).replace('[NO_PRINTED_FORM]', '')
      engine.citation_sort.tokens = tokens
      rendered.set(key, text)
    }
    return text
  }

  function clean(html: string): string {
    return withEtAl(fromHtml(html), and, styledEtAl)
  }
}
