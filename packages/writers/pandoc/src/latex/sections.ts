import type {Section} from '@snekdown/core'
import {plainText, type SnekContents, type SnekDivision} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Heading, List} from 'mdast'
import type {Block} from '../ast.ts'
import type {Converter} from '../convert/converter.ts'
import {attributes, plain} from '../nodes.ts'
import {command, escapeTex, tex, texBlock} from './escape.ts'
import {afterLabel} from './labels.ts'
import type {Preamble} from './preamble.ts'

const listFiles = new Map([
  ['section', {file: 'toc', name: '\\contentsname'}],
  ['figure', {file: 'lof', name: '\\listfigurename'}],
  ['table', {file: 'lot', name: '\\listtablename'}]
])

/** After one of these, a list stands under the author's heading. */
const headed = ['heading', 'paragraph', 'snekContents']

/** A command that prints a list, and more room than the classes leave for a number such as 10.12. */
const listEntries = String.raw`\makeatletter
\newcommand{\listentries}[1]{{\parskip0pt\@starttoc{#1}}}
\@ifundefined{chapter}{}{\def\l@section{\@dottedtocline{1}{1.5em}{3em}}\def\l@subsection{\@dottedtocline{2}{4.5em}{3.8em}}}
\def\l@figure{\@dottedtocline{1}{0em}{3em}}\let\l@table\l@figure
\makeatother`

/** An article has none of a book's commands for its divisions. */
const inArticles = {
  frontmatter: '\\clearpage\\pagenumbering{roman}',
  mainmatter: '\\clearpage\\pagenumbering{arabic}',
  backmatter: '\\clearpage',
  appendix: '\\appendix'
}

/** The class sets them in capitals, and with them the keys of citations and links. */
const runningHeads = String.raw`\renewcommand{\chaptermark}[1]{\markboth{\thechapter\enspace #1}{\thechapter\enspace #1}}
\renewcommand{\sectionmark}[1]{\markright{\thesection\enspace #1}}`

/** Parts, chapters and sections, which LaTeX numbers as we do. */
export class Sections {
  readonly #preamble: Preamble
  readonly #byId: Map<string | undefined, Section>
  /** Of the sections in the current division. A skipped level of heading leaves no gap. */
  readonly #levels = new Map<Section | undefined, number>()
  readonly #listed = new Set<string>()
  #inMatter = false

  constructor(document: PreparedDocument, preamble: Preamble) {
    this.#preamble = preamble
    if (preamble.isBook) preamble.add(runningHeads)
    this.#byId = new Map(document.sections.map((section) => [section.id, section]))
  }

  division({division}: SnekDivision): Block[] {
    this.#levels.clear()
    if (!this.#preamble.isBook) return [texBlock(inArticles[division])]
    const resumes = division === 'appendix' && this.#inMatter
    this.#inMatter = division === 'frontmatter' || division === 'backmatter'
    return [texBlock(`${resumes ? '\\csname @mainmattertrue\\endcsname' : ''}\\${division}`)]
  }

  heading(node: Heading, converter: Converter): Block[] {
    const section = this.#byId.get(node.id)
    const name = converter.takeId(node)
    const isCounted = this.isCounted(node)
    const title = isCounted ? afterLabel(node.children) : node.children
    const text = converter.inlines(title)
    const short = escapeTex(plainText(title))

    if (node.role === 'part') {
      const listed = `\\phantomsection\\addcontentsline{toc}{part}{${short}}`
      const start = isCounted ? `\\part[{${short}}]` : `\\cleardoublepage${listed}\\part*`
      return plain([...command(start, text), tex(`\\label{${name}}`)])
    }
    const level = section ? (this.#levels.get(section.parent) ?? 0) + 1 : node.depth
    if (section) this.#levels.set(section, level)
    const isChapter = this.#preamble.isBook && level === 1
    if (isChapter && node.number) this.#preamble.startChapter(node.number)

    const classes = [isCounted ? [] : 'unnumbered', (section?.hidden ?? true) ? 'unlisted' : []]
    const header: Block = {
      t: 'Header',
      c: [Math.min(level, 5), attributes(name, classes.flat()), text]
    }
    // Otherwise its pages would keep the head of the chapter before.
    return isChapter && !isCounted ? [header, texBlock(`\\markboth{${short}}{${short}}`)] : [header]
  }

  /** LaTeX has five levels of sections. A deeper one keeps our number as text. */
  isCounted({number}: Heading): boolean {
    return number !== undefined && number.split('.').length <= 5
  }

  /** LaTeX's own list, with page numbers. It can write each only once. */
  contents({of, children: [list]}: SnekContents, converter: Converter): Block[] {
    const {file, name} = listFiles.get(of) ?? {}
    if (!file || this.#listed.has(file)) return converter.blocks([list])
    this.#listed.add(file)
    this.#preamble.add(listEntries)
    const isHeaded = headed.includes(converter.previous()?.type ?? '')
    const heading = isHeaded ? '' : `\\${this.#preamble.isBook ? 'chapter' : 'section'}*{${name}}\n`
    const depth = file === 'toc' ? depthOf(list) - (this.#preamble.isBook ? 1 : 0) : 1
    return [texBlock(`${heading}\\setcounter{tocdepth}{${depth}}\\listentries{${file}}`)]
  }
}

function depthOf({children}: List): number {
  const inner = children.flatMap((item) => item.children.filter((child) => child.type === 'list'))
  return 1 + inner.reduce((most, list) => Math.max(most, depthOf(list)), 0)
}
