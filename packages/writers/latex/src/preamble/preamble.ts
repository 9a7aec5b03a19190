import {openNamedFile, type PreparedDocument} from '@snekdown/prepare'
import type {Layout} from '../layout.ts'
import {escapeTex, lines, options, paragraphs} from '../syntax.ts'
import {type DefinitionName, definitions} from './definitions.ts'

const fonts = String.raw`\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
\else
  \usepackage{fontspec}
\fi`

/** Packages that change what others define, in the order in which they have to be loaded. */
const loadedLast = ['babel', 'xurl', 'hyperref', 'bookmark', 'glossaries', 'cleveref']

/** Collects what the document turns out to need. */
export class Preamble {
  /** The text of the file that `latex.preamble` names. */
  readonly own: string | undefined
  readonly #layout: Layout
  readonly #packages = new Map<string, Set<string>>()
  readonly #lines = new Set<string>()

  constructor(document: PreparedDocument, layout: Layout) {
    this.#layout = layout
    this.own = openNamedFile(document, 'latex.preamble', (file) => file.text().text)
  }

  add(line: string): void {
    this.#lines.add(line)
  }

  use(name: string, ...wanted: string[]): void {
    this.#packages.set(name, new Set([...(this.#packages.get(name) ?? []), ...wanted]))
  }

  uses(name: string): boolean {
    return this.#packages.has(name)
  }

  define(name: DefinitionName): void {
    const {packages = '', source} = definitions[name] as {packages?: string; source: string}
    for (const needed of packages.split(' ')) if (needed) this.use(needed)
    this.add(source)
  }

  /** Set a word such as `\figurename`, unless it is the English one that the class has. */
  name(kind: string, word: string): void {
    if (word.toLowerCase() === kind) return
    this.add(`\\AtBeginDocument{\\def\\${kind}name{${escapeTex(word)}}}`)
  }

  toString(): string {
    const {className, classOptions} = this.#layout
    const packages = [...this.#packages]
      .sort(([one], [other]) => loadedLast.indexOf(one) - loadedLast.indexOf(other))
      .map(([name, ours]) => `\\usepackage${options([...ours, this.#ownOptions(name)])}{${name}}`)
    return paragraphs([
      `\\documentclass${options(classOptions)}{${className}}`,
      lines([fonts, ...packages]),
      lines([...this.#lines]),
      this.own?.trim()
    ])
  }

  /** LaTeX stops if a package is loaded again with more options than it first had. */
  #ownOptions(name: string): string | undefined {
    const loading = new RegExp(`^[^%\\n]*\\\\usepackage\\s*\\[([^\\]]*)\\]\\s*\\{${name}\\}`, 'm')
    return this.own?.match(loading)?.[1]?.replace(/%.*/g, '').replace(/\s+/g, ' ')
  }
}
