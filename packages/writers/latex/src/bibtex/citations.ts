import {formatLocators, wordsFor} from '@snekdown/bibliography/toolkit'
import {
  type CitedWork,
  eachNode,
  plainText,
  type SnekBibliography,
  type SnekCite
} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import {bibliographyName} from '../files.ts'
import type {Layout} from '../layout.ts'
import type {Preamble} from '../preamble/preamble.ts'
import {escapeTex, labelOf, lines, optional} from '../syntax.ts'

/** By class: BibTeX's styles for numbers, and for authors and years. */
const styles = new Map([
  ['elsarticle', ['elsarticle-num-names', 'elsarticle-harv']],
  ['IEEEtran', ['IEEEtranN', 'IEEEtranSN']]
])

/** Citations as natbib's commands: by number if ours are, and otherwise by author and year. */
export class Bibtex {
  /** The name of the .bib file, without its extension. */
  readonly file: string
  readonly #locale: string
  readonly #className: string
  readonly #preamble: Preamble
  readonly #cited: Set<string>
  readonly #isNumeric: boolean
  #isListed = false

  /** Nothing if the document is to show our text: BibTeX has no CSL styles, and one list of all. */
  static of(document: PreparedDocument, layout: Layout, preamble: Preamble): Bibtex | undefined {
    const {settings, tree} = document
    const citations: SnekCite[] = []
    const lists: SnekBibliography[] = []
    eachNode(tree, (node) => {
      if (node.type === 'snekCite') citations.push(node)
      else if (node.type === 'snekBibliography') lists.push(node)
    })
    const listed = new Set(lists[0]?.children.map(({key}) => key))
    const isPartial =
      listed.size > 0 && citations.some(({works}) => works.some(({key}) => !listed.has(key)))
    const isOurs =
      Boolean(settings.get('style.csl')) || lists.length > 1 || isPartial || document.excerpt
    if ((settings.get('latex.citations') ?? (isOurs ? 'text' : 'bibtex')) === 'text')
      return undefined
    if (citations.length + lists.length === 0) return undefined
    return new Bibtex(document, layout, preamble, citations)
  }

  constructor(
    document: PreparedDocument,
    {className, classOptions}: Layout,
    preamble: Preamble,
    citations: readonly SnekCite[]
  ) {
    this.file = bibliographyName(document)
    this.#locale = document.locale
    this.#className = className
    this.#preamble = preamble
    this.#cited = new Set(citations.flatMap(({works}) => works.map(({key}) => key)))
    this.#isNumeric =
      !classOptions.includes('authoryear') &&
      citations.some(({children}) =>
        /^[^\p{L}\d]*\d{1,3}(?!\d)|\[\d{1,3}[\],]/u.test(plainText(children))
      )

    const options = this.#isNumeric ? ['numbers', 'sort&compress'] : ['round']
    // This class loads natbib by itself.
    if (className !== 'elsarticle') preamble.use('natbib', ...options)
    else if (!this.#isNumeric && !classOptions.includes('authoryear'))
      classOptions.push('authoryear')
  }

  cite({works}: SnekCite): string {
    const words = wordsFor(this.#locale)
    const after = ({locators, suffix}: CitedWork): string =>
      [formatLocators(locators, words), suffix].filter(Boolean).join(', ')
    const write = (name: string, group: CitedWork[]): string => {
      const pre = optional(escapeTex(group[0]?.prefix ?? ''))
      const post = optional(escapeTex(group.map(after).join('')))
      const notes = pre ? pre + (post || '[]') : post
      return `\\${name}${notes}{${group.map(({key}) => labelOf(key)).join(',')}}`
    }
    const hidesAuthor = ({author}: CitedWork): boolean => !author && !this.#isNumeric
    const isUniform = works.every(
      (work, index) =>
        !hidesAuthor(work) &&
        (index === 0 || !work.prefix) &&
        (index === works.length - 1 || !after(work))
    )

    if (works[0]?.narrative) return works.map((work) => write('citet', [work])).join('; ')
    if (isUniform) return write(this.#isNumeric ? 'cite' : 'citep', works)
    const apart = works.map((work) => write(hidesAuthor(work) ? 'citeyear' : 'citealp', [work]))
    return `\\citetext{${apart.join('; ')}}`
  }

  /** BibTeX writes the list, once. The author has given it a heading. */
  list({children}: SnekBibliography): string {
    const uncited = children.filter(({key}) => !this.#cited.has(key)).map(({key}) => labelOf(key))
    const more = uncited.length > 0 && `\\nocite{${uncited.join(',')}}`
    if (!this.#isListed) this.#preamble.add('\\renewcommand{\\bibsection}{}')
    return lines([more, this.rest()])
  }

  /** The list, unless the document has had a place for it. */
  rest(): string {
    if (this.#isListed) return ''
    this.#isListed = true
    const style = (styles.get(this.#className) ?? ['unsrtnat', 'plainnat'])[this.#isNumeric ? 0 : 1]
    return `\\bibliographystyle{${style}}\n\\bibliography{${this.file}}`
  }
}
