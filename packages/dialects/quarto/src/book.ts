import {type DataFile, isTable, type Run, type Site, textOf} from '@snekdown/core'
import {inAnyCase, metadataOf, parseTextLater, partOf} from '@snekdown/dialect-pandoc/toolkit'
import type {Heading, RootContent} from 'mdast'
import {relative} from 'pathe'
import {fileNode} from './from-markdown.ts'
import {addMetadata, withMetadataFiles} from './project.ts'
import {rules} from './rules.ts'

const markdownFile = /\.(?:qmd|r?md|markdown|ipynb)$/i

const isIndex = (item: unknown): boolean => /^index\.\w+$/.test(textOf(item) ?? '')

/** Make a book's configuration the document: an import for each chapter, under its part. */
export function openBook(run: Run, file: DataFile): void {
  const {settings, entry} = run
  const config = withMetadataFiles(run, file)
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
        ? fileNode('part', onDisk(name), site.position)
        : Object.assign(titleHeading(run, name, site), {role: 'part' as const})
      return [head, ...(Array.isArray(inner) && !isInPart ? nodesFor(inner, list, true) : [])]
    })
  }

  function chapter(name: string, text: string | undefined, site: Site): RootContent[] {
    if (markdownFile.test(name))
      return [{...fileNode('chapter', onDisk(name), site.position), text}]
    const reason = `\`${name}\` is neither Markdown nor a notebook`
    run.report(rules['book-invalid'], reason, site)
    return []
  }

  function onDisk(name: string): string {
    const path = inAnyCase(run, run.folder, name)
    return path ? relative(run.folder, path) : name
  }
}

export function titleHeading(run: Run, title: string, site: Site): Heading {
  const heading: Heading = {type: 'heading', depth: 1, children: [], position: site.position}
  parseTextLater(run, title, site, (nodes) => {
    heading.children = nodes
  })
  return heading
}
