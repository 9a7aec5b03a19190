import {formatLocators, wordsFor} from '@snekdown/bibliography/toolkit'
import {
  type CitedWork,
  eachNode,
  plainText,
  type SnekBibliography,
  type SnekCite
} from '@snekdown/model'
import type {Root, RootContent} from 'mdast'
import type {Block, Inline} from '../ast.ts'
import type {Converter} from '../convert/converter.ts'
import {escapeTex, labelOf, tex, texBlock} from './escape.ts'
import type {Preamble} from './preamble.ts'

/** Citations as natbib's commands: by number if ours are, and otherwise by author and year. */
export class Citations {
  readonly #preamble: Preamble
  /** The name of the .bib file, without its extension. */
  readonly #file: string
  readonly #cited = new Set<string>()
  #isNumeric = false
  #isListed = false

  constructor(tree: Root, preamble: Preamble, file: string) {
    this.#preamble = preamble
    this.#file = file
    eachNode(tree, (node) => {
      if (node.type !== 'snekCite') return
      for (const {key} of node.works) this.#cited.add(key)
      this.#isNumeric ||= /^[^\p{L}\d]*\d{1,3}(?!\d)|\[\d{1,3}[\],]/u.test(plainText(node.children))
    })
  }

  cite(node: SnekCite, converter: Converter): Inline[] {
    const {works} = node
    const words = wordsFor(converter.document.locale)
    const after = ({locators, suffix}: CitedWork): string =>
      [formatLocators(locators, words), suffix].filter(Boolean).join(', ')
    const write = (name: string, group: CitedWork[]): string => {
      const [pre, post] = [group[0]?.prefix ?? '', group.map(after).join('')].map((note) =>
        escapeTex(note).replaceAll('\u00A0', '~')
      )
      const notes = pre ? `[${pre}][${post}]` : post && `[${post}]`
      return `\\${name}${notes}{${group.map(({key}) => labelOf(key)).join(',')}}`
    }
    const hidesAuthor = ({author}: CitedWork): boolean => !author && !this.#isNumeric
    const isUniform = works.every(
      (work, index) =>
        !hidesAuthor(work) &&
        (index === 0 || !work.prefix) &&
        (index === works.length - 1 || !after(work))
    )

    if (works[0]?.narrative) return [tex(works.map((work) => write('citet', [work])).join('; '))]
    const apart = works.map((work) => write(hidesAuthor(work) ? 'citeyear' : 'citealp', [work]))
    const source = isUniform
      ? write(this.#isNumeric ? 'cite' : 'citep', works)
      : `\\citetext{${apart.join('; ')}}`
    return [tex((touchesText(converter.previous()) ? '~' : '') + source)]
  }

  /** BibTeX writes the list, once. The author has given it a heading. */
  list({children}: SnekBibliography, converter: Converter): Block[] | undefined {
    if (this.#isListed) return undefined
    this.#preamble.add(this.#natbib())
    this.#preamble.add('\\renewcommand{\\bibsection}{}')
    for (const work of children) converter.takeId(work)
    const uncited = children.filter(({key}) => !this.#cited.has(key)).map(({key}) => labelOf(key))
    return [
      ...(uncited.length > 0 ? [texBlock(`\\nocite{${uncited.join(',')}}`)] : []),
      ...this.#list()
    ]
  }

  /** The list of a document that has no place for one. */
  rest(): Block[] {
    if (this.#isListed || this.#cited.size === 0) return []
    this.#preamble.add(this.#natbib())
    return this.#list()
  }

  #natbib(): string {
    return `\\usepackage[${this.#isNumeric ? 'numbers,sort&compress' : 'round'}]{natbib}`
  }

  #list(): Block[] {
    this.#isListed = true
    const style = this.#isNumeric ? 'unsrtnat' : 'plainnat'
    return [texBlock(`\\bibliographystyle{${style}}\n\\bibliography{${this.#file}}`)]
  }
}

function touchesText(before: RootContent | undefined): boolean {
  return before !== undefined && /[^\s([{]/.test(plainText(before).at(-1) ?? '.')
}
