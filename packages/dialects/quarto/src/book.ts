import {type DataFile, isTable, isUrl, type Run, type Site, textOf} from '@snekdown/core'
import {inAnyCase, metadataOf, parseTextLater, partOf} from '@snekdown/dialect-pandoc/toolkit'
import type {Heading, RootContent} from 'mdast'
import {relative} from 'pathe'
import {fileNode} from './from-markdown.ts'
import type {QuartoFile} from './nodes.ts'
import {addMetadata} from './project.ts'
import {rules} from './rules.ts'

const markdownFile = /\.(?:qmd|r?md|markdown|ipynb)$/i

const isIndex = (item: unknown): boolean => /^index\.\w+$/.test(textOf(item) ?? '')

/** Make a book's configuration the document: an import for each chapter, under its part. */
export function openBook(run: Run, config: DataFile): void {
  const {settings, entry} = run
  const {chapters, appendices, references} = partOf(config, ['book']).data
  if (!Array.isArray(chapters)) {
    const reason =
      'This project has no `chapters` under `book`. Name the profile that has them, such as `_quarto-html.yml`, or build its `.qmd` files one by one'
    run.report(rules['book-invalid'], reason, config.siteOf(['book']))
    return
  }
  settings.setDefault('style.class', 'book', {source: entry})
  settings.setDefault('style.number_headings', true, {source: entry})
  metadataOf(run).add({data: {toc: true}, siteOf: () => ({source: entry})})
  metadataOf(run).add(partOf(config, ['book'], ['chapters', 'appendices', 'references']))
  // Mark this key as used, so that it is not reported as having no effect.
  metadataOf(run).get('project.type')
  addMetadata(run, config, ['book'])

  const appendix: RootContent[] = [{type: 'snekDivision', division: 'appendix'}]
  run.tree.children = [
    // Quarto starts with `index`, wherever the list has it.
    ...nodesFor(
      chapters.toSorted((a, b) => Number(isIndex(b)) - Number(isIndex(a))),
      'chapters'
    ),
    // Quarto takes a bibliography here too, and makes no page of it.
    ...nodesFor(
      [references ?? []].flat().filter((name) => markdownFile.test(String(name))),
      'references'
    ),
    ...(Array.isArray(appendices) ? [...appendix, ...nodesFor(appendices, 'appendices')] : [])
  ]

  function nodesFor(items: unknown[], list: string, isInPart = false): RootContent[] {
    return items.flatMap((item) => {
      const {part, file, href, text, chapters: inner} = isTable(item) ? item : {file: item}
      const name = textOf(part ?? file ?? href)
      // Skip entries such as `---`, which only draw a rule in Quarto's sidebar.
      if (name === undefined || /^-+$/.test(name)) return []
      const site = config.siteOf(['book', list, name])
      if (part === undefined) return chapter(name, textOf(text), site)
      const head = markdownFile.test(name)
        ? imported('part', name, site)
        : [Object.assign(titleHeading(run, name, site), {role: 'part' as const})]
      return [...head, ...(Array.isArray(inner) && !isInPart ? nodesFor(inner, list, true) : [])]
    })
  }

  function chapter(name: string, text: string | undefined, site: Site): RootContent[] {
    if (markdownFile.test(name))
      return imported('chapter', name, site).map((node) => ({...node, text}))
    const reason = `\`${name}\` is neither Markdown nor a notebook`
    run.report(rules['book-invalid'], reason, site)
    return []
  }

  function imported(role: QuartoFile['role'], name: string, site: Site): QuartoFile[] {
    const found = inAnyCase(run, run.folder, name)
    const path = found ? relative(run.folder, found) : name
    if (site.source === entry) return [fileNode(role, path, site.position)]
    // An import can only have a position in the entry, so a missing file is reported here.
    const node = fileNode(role, path, undefined)
    if (path.includes('*') || isUrl(path)) return [node]
    return run.attempt(site, () => run.loader.locate(node.path, [run.folder])) ? [node] : []
  }
}

export function titleHeading(run: Run, title: string, site: Site): Heading {
  const heading: Heading = {type: 'heading', depth: 1, children: [], position: site.position}
  parseTextLater(run, title, site, (nodes) => {
    heading.children = nodes
  })
  return heading
}
