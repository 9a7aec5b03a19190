import {cslItemsOf} from '@snekdown/bibliography/toolkit'
import type {Job} from '@snekdown/compiler'
import {coreRules, localeOf, type Run, titleOf} from '@snekdown/core'
import {dirname, join} from 'pathe'
import type {Meta} from '../ast.ts'
import {Converter} from '../convert/converter.ts'
import {documentOf, metaString} from '../nodes.ts'
import {convert, type Pandoc, reportWarnings, withoutControls, withPandoc} from '../program.ts'
import {treeWithoutHtml} from '../tree.ts'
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

export const renderLatex = (job: Job) => withPandoc(job, (pandoc) => render(job, pandoc))

async function render(job: Job, pandoc: Pandoc): Promise<string> {
  const {run} = job
  const tree = await treeWithoutHtml(job)
  const bibliography = bibliographyName(job)
  const preamble = new Preamble(run)
  const sections = new Sections(run, preamble)
  const citations = new Citations(tree, preamble, bibliography)
  const converter = new Converter(job, tree, {
    blocks: latexBlocks(preamble, sections, citations),
    inlines: latexInlines(preamble, sections, citations),
    pictures: await picturesOf(job, tree),
    nameOf: labelOf,
    anchor: (name) => tex(`\\protect\\phantomsection\\label{${name}}`)
  })
  const blocks = [...converter.blocks(tree.children), ...citations.rest()]

  const works = cslItemsOf(run)
  const bibtex = works.length > 0 ? withoutControls(bibtexOf(works)) : ''
  const missing = defineCharacters(JSON.stringify(blocks) + bibtex, preamble)
  const own = ownPreamble(run)
  if (own) preamble.add(own)
  else {
    definePlaceholders(missing, preamble)
    reportCharacters(run, tree, missing)
  }

  const division = `--top-level-division=${preamble.isBook ? 'chapter' : 'section'}`
  const {bytes, warnings} = await convert(pandoc, {
    document: documentOf(pandoc.version, metaOf(run, preamble), blocks),
    to: 'latex-smart',
    flags: ['--wrap=preserve', '--number-sections', '--eol=lf', division]
  })
  reportWarnings(job, warnings)

  const latex = applySpanWidths(String(bytes))
  const file = `${bibliography}.bib`
  if (bibtex && job.alone)
    return `\\begin{filecontents*}[overwrite]{${file}}\n${bibtex}\\end{filecontents*}\n${latex}`
  if (bibtex) job.companions.set(join(dirname(job.output), file), bibtex)
  return latex
}

function metaOf(run: Run, preamble: Preamble): Meta {
  const locale = localeOf(run)
  const source = (value: string | undefined): Meta[string] =>
    value ? {t: 'MetaInlines', c: [tex(escapeTex(value))]} : undefined
  return {
    documentclass: metaString(preamble.isBook ? 'book' : 'article'),
    papersize: metaString(run.settings.get('pdf.paper') ?? 'a4'),
    classoption: metaString(run.settings.get('pdf.two_sided') ? 'twoside' : 'oneside'),
    // LaTeX speaks English as it is, and these scripts need packages that go with their fonts.
    lang: /^(?:en$|zh|ja|ko)/.test(locale) ? undefined : metaString(locale),
    'title-meta': source(titleOf(run)),
    'author-meta': source(run.settings.attribute('author')),
    'header-includes': {t: 'MetaBlocks', c: [texBlock(String(preamble))]}
  }
}

function ownPreamble(run: Run): string | undefined {
  const typed = run.settings.get('latex.preamble')
  if (!typed) return undefined
  const site = run.settings.siteOf('latex.preamble') ?? {source: run.entry}
  if (run.options.safe) {
    run.report(coreRules['content-unsafe'], '`latex.preamble` is not used in safe mode', site)
    return undefined
  }
  return run.attempt(
    site,
    () => run.loader.readText(run.loader.locate(typed, run.foldersFor(site.source))).text
  )
}
