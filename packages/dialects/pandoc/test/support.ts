import {render} from '@snekdown/build'
import {convert} from '../../../../test/support/pipeline.ts'
import {preset} from '../../registry/test/support.ts'

export const bibtex = `@book{knuth, author = {Knuth, Donald}, title = {TeX}, publisher = {AW}, year = 1984}
@book{lamport, author = {Lamport, Leslie}, title = {LaTeX}, publisher = {AW}, year = 1986}
`

export const withWorks = (value) => `---\nbibliography: refs.bib\n---\n\n${value}`

/** `shape` is the HTML without attributes, with `⟨math⟩` for each formula. `text` has no tags. */
export function read(value, {files = {}, ...options} = {}) {
  const result = convert(
    value,
    {
      dialects: ['pandoc'],
      files: {'refs.bib': bibtex, 'a.png': '', ...files},
      ...options
    },
    preset
  )
  const shape = result.html
    .replace(/<math[^>]*>.*?<\/math>/gs, '⟨math⟩')
    .replace(/<(\w+) [^>]*>/g, '<$1>')
    .replace(/>\n+(?=<)/g, '>')
    .replace(/&nbsp;/g, '\u00A0')
  const text = shape
    .replace(/<\/(?:p|h\d|li|t[dh]|d[td]|figcaption)>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
  return {...result, shape, text: text.trim()}
}

/** The resolved tree of a build in one format. */
export async function resolved(options) {
  let result: unknown
  const keep = () => (tree) => {
    result = structuredClone(tree)
  }
  await render({...options, remarkPlugins: [keep]})
  return {tree: result}
}
