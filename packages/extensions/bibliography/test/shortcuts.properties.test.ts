import styles from '@citation-js/plugin-csl/lib/styles.json'
import fc from 'fast-check'
import {expect, test, vi} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {withFastEngine} from '../src/csl/engine.ts'
import {pruneStyle} from '../src/csl/prune.ts'
import {citeFrom} from './support.ts'

vi.mock('../src/csl/engine.ts', {spy: true})
vi.mock('../src/csl/prune.ts', {spy: true})

/** Few values, so that works clash and tie. */
const fields = {
  author: ['Al Ng', 'Bo Ng', 'Al Ng and Cy Oz and Di Yu', 'Al Ng and Ed Ek and Di Yu', '{W3C}'],
  editor: ['Al Ng'],
  title: ['Tides', 'An "Old" Sea’s \\emph{Tides}'],
  journal: ['J'],
  booktitle: ['B'],
  date: ['2001', '2001-05-02', '1999'],
  volume: ['2', '10'],
  url: ['https://example.org'],
  note: ['original-date: 1867']
}
const entry = fc.tuple(
  fc.constantFrom('article', 'book', 'incollection', 'online', 'misc', 'thesis'),
  fc.record(
    Object.fromEntries(
      Object.entries(fields).map(([name, values]) => [name, fc.constantFrom('', ...values)])
    )
  )
)

const onlyBooks = `<style class="in-text" version="1.0"><citation><layout>
  <choose><if type="book"><text variable="title"/></if></choose></layout></citation></style>`

test.each([
  ['apa', styles.apa],
  ['harvard', styles.harvard1],
  ['a style for books alone', onlyBooks]
])('%s gives the same without pruning and with citeproc’s own engine', (_, xml) => {
  const property = fc.property(fc.array(entry, {minLength: 1, maxLength: 8}), (entries) => {
    const bibtex = entries.map(([type, values], index) => {
      const typed = Object.entries(values).map(([name, value]) => `${name} = {${value}}`)
      return `@${type}{k${index}, ${typed}}`
    })
    const keys = entries.map((_, index) => `k${index}`)
    const options = {files: {'x.csl': xml}, settings: {style: {csl: 'x.csl'}}}
    const build = () => citeFrom('refs.bib', bibtex.join('\n'), keys, options).html

    // What is remembered of a work alone must not hold beside others.
    for (const key of keys.slice(0, 2)) citeFrom('refs.bib', bibtex.join('\n'), [key], options)
    const quick = build()
    // These use the engine of the first build again.
    citeFrom('refs.bib', bibtex.join('\n').replaceAll('Ng', 'Oz'), keys, options)
    expect(build()).toBe(quick)
    vi.mocked(pruneStyle).mockImplementationOnce((style) => structuredClone(style))
    vi.mocked(withFastEngine).mockImplementationOnce(({Engine}, system, style, language, action) =>
      action(new Engine(system, style, language, true))
    )
    expect(quick).toBe(build())
  })
  fc.assert(property, runs(6))
})
