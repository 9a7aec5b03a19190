import {loadBundle} from '../packages.ts'
import {chicago, chicagoNotes} from './chicago.ts'
import {ieee} from './ieee.ts'
import {mla} from './mla.ts'

const written = new Map(Object.entries({chicago, 'chicago-notes': chicagoNotes, ieee, mla}))
const bundled = new Set(['apa', 'harvard1', 'vancouver'])

export const styleNames = ['apa', ...written.keys(), 'harvard', 'vancouver']

/** What CSL's repository calls them, and so what a dependent style asks for. */
const aliases = new Map([
  ['chicago-author-date', 'chicago'],
  ['chicago-notes-bibliography', 'chicago-notes'],
  ['chicago-fullnote-bibliography', 'chicago-notes'],
  ['modern-language-association', 'mla'],
  ['harvard-cite-them-right', 'harvard1'],
  ['harvard', 'harvard1'],
  ['nlm-citation-sequence', 'vancouver']
])

/** The XML of a style that needs no file. */
export function styleNamed(typed: string): string | undefined {
  const name = aliases.get(typed.toLowerCase()) ?? typed.toLowerCase()
  return bundled.has(name) ? loadBundle('styles').get(name) : written.get(name)
}
