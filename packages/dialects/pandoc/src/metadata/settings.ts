// Pandoc's metadata as Snekdown's settings.

import {
  defineState,
  isTable,
  presentationOf,
  type Run,
  type SettingKey,
  textOf
} from '@snekdown/core'
import {parseTextLater} from '../read/snippets.ts'
import {rules} from '../rules.ts'
import {takeParts, takeTexChapters} from '../tex/chapters.ts'
import {expanded} from '../tex/macros.ts'
import {authorFrom} from './authors.ts'
import {showDate} from './dates.ts'
import {findOptional} from './optional.ts'
import {pageChoices} from './page.ts'
import {languages} from './preamble.ts'
import {shownText} from './shown-text.ts'
import {type Entry, metadataOf} from './store.ts'
import {declareFloats, readWords} from './words.ts'

/** In these, Pandoc makes a chapter of `#`. */
const standardBooks = /^(?:book|report|memoir|scrbook|scrreprt)$/
const otherBooks = /krantz|book|thesis/i

const smallerLine = /\\(?:\\|break|newline|linebreak)\s*\\(?:[lL]arge|normalsize|small)\b(?!\{)/

/** Settings that take a value as it is, each with the keys that give it. */
const plainSettings: Partial<Record<SettingKey, string[]>> = {
  'metadata.keywords': ['keywords'],
  'metadata.cover': ['cover-image'],
  'style.notes_after_punctuation': ['notes-after-punctuation'],
  'style.number_headings': ['numbersections', 'numberSections', 'number-sections'],
  'style.number_depth': ['number-depth'],
  'style.number_by_chapter': [
    'chapters',
    'crossref.chapters',
    'xnos-number-by-section',
    'fignos-number-by-section'
  ],
  'pdf.line_spacing': ['linestretch'],
  'pdf.link_color': ['linkcolor'],
  'pdf.font': ['mainfont'],
  'pdf.code_font': ['monofont'],
  'pdf.math_font': ['mathfont'],
  'docx.reference': ['reference-doc']
}

/** Keys that turn on what Snekdown always does. */
const followedKeys = ['link-citations', 'link-bibliography', 'linkReferences', 'codeBlockCaptions']

/** The lines that `thanks` and `institute` add to the title page. */
export const titleNotesOf = defineState((): string[] => [])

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
  // As a default, it would give way to that of `style.class`.
  if (!settings.isGiven('style.number_depth')) {
    settings.set('style.number_depth', {value: 6, layer: 'manifest', site})
  }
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
  // Older versions of Pandoc took babel's names.
  set(
    'metadata.language',
    edited(store.get('lang'), (name) => (Object.hasOwn(languages, name) ? languages[name] : name))
  )
  declareFloats(run)
  for (const [key, entry] of [...readWords(run), ...pageChoices(store)]) set(key, entry)
  const style = store.get('csl', 'citation-style')
  // Pandoc takes its name without the extension too.
  const isBare = style && findOptional(run, `${style.value}.csl`, style.site)
  set('style.csl', isBare ? edited(style, (name) => `${name}.csl`) : style)
  if (!settings.siteOf('style.bib_ref_display')) {
    settings.setDefault('style.csl', 'chicago', {source: run.entry})
  }
  set('pdf.font_size', edited(store.get('fontsize'), Number.parseFloat))
  store.get(...followedKeys)
  Object.assign(presentationOf(run), {indents: store.isOn('indent'), textIntroducesLists: false})
  const slideLevel = Number.parseInt(store.text('slide-level') ?? '', 10)
  if (slideLevel >= 0) presentationOf(run).slideLevel = slideLevel
  else presentationOf(run).slideLevel ??= 'auto'

  const documentClass = String(store.get('documentclass')?.value)
  const division = store.get('top-level-division')
  const isBook =
    standardBooks.test(documentClass) || /^(?:chapter|part)$/.test(String(division?.value))
  if (division?.value === 'part') takeParts(run)
  if (
    isBook ||
    (settings.get('style.class') !== 'book' && takeTexChapters(run)) ||
    otherBooks.test(documentClass)
  ) {
    settings.setDefault('style.class', 'book', {source: run.entry})
  }
  // LaTeX counts a chapter as level 0.
  const above = Number(settings.get('style.class') === 'book')
  const secnumdepth = edited(store.get('secnumdepth'), (depth) =>
    Math.min(6, Number(depth) + above)
  )
  if (!store.get('number-depth')) set('style.number_depth', secnumdepth)

  for (const name of ['title', 'subtitle', 'description', 'date']) {
    const entry = store.get(name) ?? (name === 'subtitle' ? store.get('title') : undefined)
    const typed = textFor(name)
    if (!entry || typed === undefined) continue
    const shown = name === 'date' ? showDate(run, typed, store.text('date-format')) : typed
    asText(shown, entry, (value) => set(`metadata.${name}`, {...entry, value}))
  }
  setAuthors(store.get('author', 'authors'))
  for (const entry of ['institute', 'thanks', 'title', 'author'].flatMap((key) => notesIn(key))) {
    asText(String(entry.value), entry, (note) => titleNotesOf(run).push(note.replaceAll(';', ',')))
  }

  /** A line of the title in smaller type is its subtitle, unless it has one. */
  function textFor(name: string): string | undefined {
    const typed = textOf(store.get(name)?.value)
    if (!name.endsWith('title') || store.get('subtitle')) return typed
    const [title, ...lines] = textOf(store.get('title')?.value)?.split(smallerLine) ?? []
    return name === 'title' ? title : lines.join(' ') || undefined
  }

  /** A title or a name holds its note in `\thanks{…}`. */
  function notesIn(key: string): Entry[] {
    return store.items(key).flatMap(({value, site}) => {
      const typed = textOf(value)
      const isNote = key === 'thanks' || key === 'institute'
      const note = isNote ? typed : /\\thanks\{((?:[^{}]|\{[^{}]*\})*)\}/.exec(typed ?? '')?.[1]
      return note ? {value: note, site} : []
    })
  }

  function setAuthors(entry: Entry | undefined): void {
    if (!entry) return
    const authors = [entry.value]
      .flat()
      .flatMap((value) => (typeof value === 'string' ? value.split(/\\and\b/) : value))
      .map((value) => authorFrom(value, store))
    for (const author of authors) {
      for (const [index, typed] of author.affiliation.entries()) {
        asText(typed, entry, (place) => {
          author.affiliation[index] = place
        })
      }
      asText(author.name, entry, (name) => {
        author.name = name
        set('metadata.author', {...entry, value: authors})
      })
    }
  }

  function asText(typed: string, {site}: Entry, take: (value: string) => void): void {
    const line = expanded(run, store.fill(typed, site))
      .replace(/\\today\b(?:\{\})?/g, () => showDate(run, 'today', 'long'))
      .replace(/<br *\/?>|\\\\(?=\s|$)|\\newline\b|^\| /gim, ' ')
    parseTextLater(run, line, site, (nodes) => take(shownText(nodes).trim()))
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
