import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {openNamedFile, worksOf} from '@snekdown/prepare'
import type {Meta} from '../ast.ts'
import {capabilities} from '../capabilities.ts'
import {Converter} from '../convert/converter.ts'
import {documentOf, metaString} from '../nodes.ts'
import {convert, findPandoc, reportWarnings, withoutControls} from '../program.ts'
import {bibtexOf} from './bibtex.ts'
import {latexBlocks} from './blocks.ts'
import {defineCharacters, definePlaceholders, reportCharacters} from './characters.ts'
import {Citations} from './citations.ts'
import {escapeTex, labelOf, tex, texBlock} from './escape.ts'
import {bibliographyName, picturesOf} from './files.ts'
import {latexInlines} from './inlines.ts'
import {Preamble} from './preamble.ts'
import {Sections} from './sections.ts'
import {applySpanWidths} from './tables.ts'

export const latex: Writer = {
  capabilities: {
    ...capabilities,
    images: () => ({formats: ['png', 'jpeg', 'pdf'], forPrint: true, upright: true}),
    needsWorksListed: false
  },
  write: render
}

async function render(document: PreparedDocument): Promise<string> {
  const pandoc = await findPandoc()
  const {tree} = document
  const bibliography = bibliographyName(document)
  const preamble = new Preamble(document)
  const sections = new Sections(document, preamble)
  const citations = new Citations(tree, preamble, bibliography)
  const converter = new Converter(document, tree, {
    blocks: latexBlocks(preamble, sections, citations),
    inlines: latexInlines(preamble, sections, citations),
    pictures: picturesOf(document),
    nameOf: labelOf,
    anchor: (name) => tex(`\\protect\\phantomsection\\label{${name}}`)
  })
  const blocks = [...converter.blocks(tree.children), ...citations.rest()]

  const works = worksOf(document)
  const bibtex = works.length > 0 ? withoutControls(bibtexOf(works)) : ''
  const missing = defineCharacters(JSON.stringify(blocks) + bibtex, preamble)
  const own = openNamedFile(document, 'latex.preamble', (file) => file.text().text)
  if (own) preamble.add(own)
  else {
    definePlaceholders(missing, preamble)
    reportCharacters(document, tree, missing)
  }

  const division = `--top-level-division=${preamble.isBook ? 'chapter' : 'section'}`
  const {bytes, warnings} = await convert(pandoc, {
    input: documentOf(pandoc.version, metaOf(document, preamble), blocks),
    to: 'latex-smart',
    flags: ['--wrap=preserve', '--number-sections', '--eol=lf', division]
  })
  reportWarnings(document, warnings)

  const source = applySpanWidths(String(bytes))
  const file = `${bibliography}.bib`
  if (bibtex && document.alone)
    return `\\begin{filecontents*}[overwrite]{${file}}\n${bibtex}\\end{filecontents*}\n${source}`
  if (bibtex) document.addFile(file, bibtex)
  return source
}

function metaOf(document: PreparedDocument, preamble: Preamble): Meta {
  const {locale} = document
  const source = (value: string | undefined): Meta[string] =>
    value ? {t: 'MetaInlines', c: [tex(escapeTex(value))]} : undefined
  return {
    documentclass: metaString(preamble.isBook ? 'book' : 'article'),
    papersize: metaString(document.settings.get('pdf.paper') ?? 'a4'),
    classoption: metaString(document.settings.get('pdf.two_sided') ? 'twoside' : 'oneside'),
    // LaTeX speaks English as it is, and these scripts need packages that go with their fonts.
    lang: /^(?:en$|zh|ja|ko)/.test(locale) ? undefined : metaString(locale),
    'title-meta': source(document.title),
    'author-meta': source(document.settings.attribute('author')),
    'header-includes': {t: 'MetaBlocks', c: [texBlock(String(preamble))]}
  }
}
