// Pandoc's metadata as Snekdown's settings.

import {
  fixedDate,
  isTable,
  localeOf,
  nowOf,
  type Run,
  type SettingKey,
  textOf
} from '@snekdown/core'
import {statementKinds} from '../read/labels.ts'
import {parseTextLater} from '../read/snippets.ts'
import {rules} from '../rules.ts'
import {shownText} from './shown-text.ts'
import {type Entry, metadataOf} from './store.ts'

const bookClasses = /^(?:book|report|memoir|scrbook|scrreprt|krantz|.*(?:book|thesis).*)$/i

/** Settings that take a value as it is, each with the keys that give it. */
const plainSettings: Partial<Record<SettingKey, string[]>> = {
  'metadata.language': ['lang'],
  'metadata.keywords': ['keywords'],
  'metadata.cover': ['cover-image'],
  'style.number_headings': ['numbersections', 'numberSections', 'number-sections'],
  'style.number_depth': ['secnumdepth', 'number-depth'],
  'style.number_by_chapter': ['chapters', 'crossref.chapters'],
  'pdf.line_spacing': ['linestretch'],
  'pdf.font': ['mainfont'],
  'pdf.code_font': ['monofont'],
  'pdf.math_font': ['mathfont'],
  'docx.reference': ['reference-doc']
}

/** Keys that turn on what Snekdown always does. */
const followedKeys = ['link-citations', 'link-bibliography', 'linkReferences', 'codeBlockCaptions']

const labelKeys: Record<string, string[]> = {
  figure: ['figPrefix', 'figureTitle', 'crossref.fig-title'],
  table: ['tblPrefix', 'tableTitle', 'crossref.tbl-title'],
  listing: ['lstPrefix', 'listingTitle', 'crossref.lst-title'],
  equation: ['eqnPrefix', 'crossref.eq-prefix'],
  section: ['secPrefix', 'crossref.sec-prefix'],
  ...Object.fromEntries(
    Array.from(statementKinds, ([prefix, kind]) => [kind, [`crossref.${prefix}-title`]])
  )
}

/** The defaults of this dialect. A manifest, front matter or option wins over them. */
export function setDefaults({settings, entry, options}: Run): void {
  const {dialects}: {dialects?: unknown; root?: unknown} = options
  const readsSnekdown = isTable(dialects)
    ? dialects.snekdown
    : [dialects].flat().includes('snekdown')
  const site = {source: entry}
  settings.setDefault('features.smart_punctuation', true, site)
  settings.setDefault('pdf.engine', 'typst', site)
  settings.setDefault('math.syntax', 'tex', site)
  settings.setDefault('style.bib_ref_display', '[{{number}}]', site)
  settings.setDefault('style.number_headings', false, site)
  // A `title` in any input is the document's, unless a `book` or a setting makes it a chapter's.
  if (!settings.isGiven('imports.title_headings') && !readsSnekdown) {
    settings.set('imports.title_headings', {value: false, layer: 'manifest', site})
  }
}

/** Text settings are Markdown, and are set by the next `parseSnippets`. */
export function applyMetadata(run: Run): void {
  const store = metadataOf(run)
  const {settings} = run

  for (const [key, names] of Object.entries(plainSettings)) set(key, store.get(...names))
  for (const [kind, names] of Object.entries(labelKeys)) {
    const entry = store.get(...names)
    if (entry) set(`labels.${kind}`, {...entry, value: [entry.value].flat()[0]})
  }
  set('style.csl', store.get('csl', 'citation-style'))
  if (!settings.siteOf('style.bib_ref_display')) {
    settings.setDefault('style.csl', 'chicago', {source: run.entry})
  }
  set(
    'pdf.paper',
    edited(store.get('papersize'), (size) => size.toLowerCase().replace(/paper$/, ''))
  )
  set('pdf.font_size', edited(store.get('fontsize'), Number.parseFloat))
  store.get(...followedKeys)

  const documentClass = store.get('documentclass')
  const division = store.get('top-level-division')
  const isBook = bookClasses.test(String(documentClass?.value)) || division?.value === 'chapter'
  if (isBook) settings.setDefault('style.class', 'book', {source: run.entry})

  for (const name of ['title', 'subtitle', 'description', 'date']) {
    const entry = store.get(name)
    const typed = textOf(entry?.value)
    if (!entry || typed === undefined) continue
    const isToday = name === 'date' && /^(?:\\today|today|now|last-modified)$/.test(typed)
    if (isToday) set('metadata.date', {...entry, value: today(run)})
    else asText(typed, entry, (value) => set(`metadata.${name}`, {...entry, value}))
  }
  setAuthors(store.get('author', 'authors'))

  function setAuthors(entry: Entry | undefined): void {
    if (!entry) return
    const authors = [entry.value].flat().map(authorFrom)
    for (const author of authors) {
      asText(author.name, entry, (name) => {
        author.name = name
        set('metadata.author', {...entry, value: authors})
      })
    }
  }

  function asText(typed: string, {site}: Entry, take: (value: string) => void): void {
    parseTextLater(run, store.fill(typed, site), site, (nodes) => take(shownText(nodes).trim()))
  }

  function set(key: string, entry: Entry | undefined): void {
    const type = settings.typeOf(key)
    if (!entry || !type) return
    // Pandoc also takes `yes` and `no`.
    const word = String(entry.value).toLowerCase()
    const isFlag = type.read(true) === true && (word === 'yes' || word === 'no')
    const value = isFlag ? word === 'yes' : type.read(entry.value)
    if (value !== undefined) {
      settings.set(key, {value, typed: entry.value, layer: 'frontMatter', site: entry.site})
      return
    }
    const reason = `The value \`${textOf(entry.value) ?? '…'}\` has no effect: \`${key}\` cannot take it`
    run.report(rules['metadata-ignored'], reason, entry.site)
  }
}

function edited(entry: Entry | undefined, edit: (typed: string) => unknown): Entry | undefined {
  return entry && {...entry, value: edit(String(entry.value))}
}

function today(run: Run): string {
  const fixed = fixedDate()
  const timeZone = fixed && 'UTC'
  return (fixed ?? nowOf(run)).toLocaleDateString(localeOf(run), {dateStyle: 'long', timeZone})
}

/** Quarto also writes a name as a table, such as `{given: Ada, family: Lovelace}`. */
function authorFrom(value: unknown): {name: string} {
  const table = isTable(value) ? value : {name: value}
  const {name} = table
  const parts = isTable(name) ? [name.literal ?? name.given, name.family] : [name]
  return {...table, name: parts.flatMap((part) => textOf(part) ?? []).join(' ')}
}
