// Terms and short forms, as the packages glossaries, acronym, acro and nomencl define them.
import {defineState, localeOf, type Run, removeNodes} from '@snekdown/core'
import {type SnekDescriptionList, text} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'
import {byName, type Call, callsIn, piecesOf, valueIn} from './call.ts'
import type {FloatContext} from './content.ts'
import {listHeading} from './list-heading.ts'

type Glossary = 'terms' | 'acronyms' | 'symbols'

/** Its texts are TeX. The forms are the singular and the plural. */
interface Term {
  glossary: Glossary
  short: string[]
  long?: string[] | undefined
  description: string
  /** Whether the long form has been shown, and whether its list shows it. */
  isIntroduced?: boolean
  isListed?: boolean
}

const termsOf = defineState(() => new Map<string, Term>())
const listsOf = defineState(() => ({
  listsAll: false,
  placed: [] as {list: SnekDescriptionList; shows: Glossary[]; context: FloatContext}[]
}))

const definers =
  /\\(?:new(?:acronym|abbreviation|glossaryentry|acro)|longnewglossaryentry|acro(?:def)?|DeclareAcronym|nomenclature)(?=\s*[[{])/g

export function noteTerms(run: Run, tex: string): void {
  for (const call of callsIn(tex, definers)) termsOf(run).set(call.groups[0] ?? '', termOf(call))
}

function termOf({name, options: [option], groups: [key = '', first = '', second]}: Call): Term {
  const forms = (singular: string, plural?: string): string[] => [
    singular,
    plural ?? `${singular}s`
  ]
  if (name === 'nomenclature') {
    return {glossary: 'symbols', short: [key], description: first, isListed: true}
  }
  if (name.endsWith('entry')) {
    const shown = valueIn(first, 'text') ?? valueIn(first, 'name') ?? key
    const glossary = /acronym/.test(valueIn(first, 'type') ?? '') ? 'acronyms' : 'terms'
    const description = second ?? valueIn(first, 'description') ?? ''
    return {glossary, short: forms(shown, valueIn(first, 'plural')), description}
  }
  const isKeyed = name === 'DeclareAcronym'
  const [short = key, long = ''] = isKeyed
    ? [valueIn(first, 'short'), valueIn(first, 'long')]
    : second === undefined
      ? [option, first]
      : [first, second]
  const keys = isKeyed ? first : option
  return {
    glossary: 'acronyms',
    short: forms(short, valueIn(keys, '(?:(?:short)?plural|short-plural-form)')),
    long: forms(long, valueIn(keys, '(?:longplural|long-plural-form)')),
    description: valueIn(keys, 'description') ?? long
  }
}

const use =
  /^(?:gls(?:xtr|entry|fmt)?|acr|ac(?=[slf]?p?$))(short|s|text|name|long|l|full|first|f|desc)?(pl|plural|p)?$/

/** What `\gls{key}`, `\ac{key}` and their kin show: the long form too, the first time. */
export function readTerm(call: Call, {run, read}: FloatContext): PhrasingContent[] | undefined {
  const {name, groups, options} = call
  const [key = '', ...rest] = groups
  const term = termsOf(run).get(key)
  if (name === 'nomenclature') noteTerms(run, call.value)
  if (name === 'glsaddall') listsOf(run).listsAll = true
  if (/^(?:gls|ac)resetall$/.test(name))
    for (const each of termsOf(run).values()) each.isIntroduced = false
  if (term && /^(?:gls|ac)(?:(?:re|un)set|used)$/.test(name))
    term.isIntroduced = !/reset/.test(name)
  if (term && /^gls(?:add|link|disp)$/.test(name)) term.isListed = true
  if (isSilent.test(name) || call.value.search(definers) === 0) return []

  const [isUse, form, plural] = use.exec(name.toLowerCase()) ?? []
  if (!isUse || !term) return undefined
  const [short = '', long] = [term.short, term.long].map((forms) => forms?.[plural ? 1 : 0])
  const isFull = long && (form ? form.startsWith('f') : !term.isIntroduced)
  const single = form === 'desc' ? term.description : (form?.startsWith('l') && long) || short
  // What stands in brackets after the key is an ending, such as `'s`.
  const ending = call.value.endsWith(']') ? (options.at(-1) ?? '') : ''
  const tex = isFull ? `${long}${ending} (${short})` : single + ending
  term.isListed = true
  if (!form) term.isIntroduced = true
  const shown = /^[A-Z]/.test(name) ? tex.replace(/^./, (first) => first.toUpperCase()) : tex
  return [shown, ...rest].flatMap(read)
}

const isSilent =
  /^(?:(?:gls|ac)(?:(?:re|un)set|used|add)(?:all)?|make(?:noidx)?glossaries|makenomenclature)$/

const printers = byName<Glossary[]>({
  'printglossary printnoidxglossary printunsrtglossary': ['terms'],
  'printacronyms printabbreviations': ['acronyms'],
  printnomenclature: ['symbols'],
  'printglossaries printnoidxglossaries printunsrtglossaries': ['terms', 'acronyms']
})

const titles: Record<string, Record<Glossary, string>> = {
  en: {terms: 'Glossary', acronyms: 'Acronyms', symbols: 'Nomenclature'},
  de: {terms: 'Glossar', acronyms: 'Akronyme', symbols: 'Symbolverzeichnis'},
  es: {terms: 'Glosario', acronyms: 'Siglas', symbols: 'Nomenclatura'},
  fr: {terms: 'Glossaire', acronyms: 'Acronymes', symbols: 'Liste des symboles'},
  it: {terms: 'Glossario', acronyms: 'Acronimi', symbols: 'Elenco dei simboli'},
  pt: {terms: 'Glossário', acronyms: 'Siglas', symbols: 'Lista de símbolos'}
}

/** `\printglossary` and its kin. The list gets its terms from `fillGlossaries`. */
export function readGlossary(call: Call, context: FloatContext): RootContent[] | undefined {
  const {run, place, read} = context
  const [option] = call.options
  const isAcronyms = /acronym|abbrev/.test(valueIn(option, 'type') ?? '')
  const shows =
    printers.has(call.name) && isAcronyms ? (['acronyms'] as Glossary[]) : printers.get(call.name)
  if (!shows) return undefined
  const list: SnekDescriptionList = {
    type: 'snekDescriptionList',
    spread: false,
    children: [],
    position: place.position
  }
  listsOf(run).placed.push({list, shows, context})
  const own = valueIn(option, '(?:title|name)')
  const words = titles[localeOf(run).slice(0, 2)] ?? titles.en
  const title = own ? read(own) : [text(words?.[shows[0] ?? 'terms'] ?? '')]
  return [...listHeading(title, place), list]
}

/** Call this once all uses are read: a list shows only the terms that the text has. */
export function fillGlossaries(run: Run): void {
  const {placed, listsAll} = listsOf(run)
  const apart = new Set(placed.flatMap(({shows}) => shows))
  for (const {list, shows, context} of placed) {
    // Acronyms without a list of their own are in the glossary.
    const isShown = ({glossary}: Term): boolean =>
      shows.includes(glossary === 'acronyms' && !apart.has(glossary) ? 'terms' : glossary)
    const nameOf = ({short: [name = '']}: Term): string => name.replace(/[\\${}]/g, '')
    list.children = [...termsOf(run).values()]
      .filter((term) => (listsAll || term.isListed) && isShown(term))
      .sort((a, b) => nameOf(a).localeCompare(nameOf(b), localeOf(run)))
      .flatMap(({short: [name = ''], description}) => [
        {type: 'snekDescriptionTerm' as const, children: context.read(name)},
        {type: 'snekDescription' as const, children: context.blocksOf(piecesOf(description))}
      ])
  }
  const empty = placed.flatMap(({list}) => (list.children.length === 0 ? list : []))
  if (empty.length > 0) removeNodes(run, new Set(empty))
}
