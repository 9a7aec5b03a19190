import {createHash} from 'node:crypto'
import {fixedDate} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element} from '@snekdown/prepare'
import type {Element} from 'hast'
import {basename, extname} from 'pathe'
import {oneLine} from './xml.ts'

export function bookTitle(document: PreparedDocument): string {
  return (
    oneLine(document.title) ||
    oneLine(basename(document.output, extname(document.output))) ||
    'Untitled'
  )
}

/** The children of the package's `metadata`. */
export function metadataOf(document: PreparedDocument): Element[] {
  const {settings} = document
  const value = (name: string): string => oneLine(settings.attribute(name))
  const each = (name: string, values: readonly string[]): Element[] =>
    values.map(oneLine).flatMap((text) => (text ? element(`dc:${name}`, {}, [text]) : []))

  const title = bookTitle(document)
  const language = document.locale
  const identifier = value('identifier') || uuidOf([title, value('author'), language])
  const modified = (fixedDate() ?? new Date()).toISOString().replace(/\.\d+/, '')

  return [
    element('dc:identifier', {id: 'identifier'}, [identifier]),
    element('dc:title', {id: 'title'}, [title]),
    ...subtitleOf(value('subtitle')),
    ...each('language', [language]),
    ...each(
      'creator',
      document.authors.map(({name}) => name)
    ),
    ...each('subject', settings.get('metadata.keywords') ?? []),
    ...['description', 'publisher', 'rights'].flatMap((name) => each(name, [value(name)])),
    ...each('date', [isoDate(value('date'))]),
    element('meta', {property: 'dcterms:modified'}, [modified])
  ]
}

function subtitleOf(subtitle: string): Element[] {
  const kind = (id: string, type: string): Element =>
    element('meta', {refines: `#${id}`, property: 'title-type'}, [type])
  if (!subtitle) return []
  return [
    kind('title', 'main'),
    element('dc:title', {id: 'subtitle'}, [subtitle]),
    kind('subtitle', 'subtitle')
  ]
}

/** A package takes ISO dates only. Of any other, the year is kept. */
function isoDate(typed: string): string {
  const iso = typed.replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, '$3-$2-$1').slice(0, 10)
  const isValid = /^\d{4}(?:-\d\d){1,2}$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso)
  return isValid ? iso : (/\b[1-9]\d{3}\b/.exec(typed)?.[0] ?? '')
}

/** The same for every build, so that a reading system knows a new version of a book it has. */
function uuidOf(names: readonly string[]): string {
  const hex = createHash('sha256').update(JSON.stringify(names)).digest('hex')
  return `urn:uuid:${hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5')}`
}
