import {defineState, frontMatterIn, type Run, type Source, textOf} from '@snekdown/core'
import {isParent, text} from '@snekdown/model'
import type {Heading, PhrasingContent, Root} from 'mdast'
import type {Request} from './request.ts'

/** A file whose blocks an import has brought in. */
export interface ImportedDocument {
  source: Source
  /** Whether all of the file was imported, and not just a section or some lines. */
  isWhole: boolean
  /** A tree that starts with its front matter, if it has any. */
  opening: Root
  /** The heading that was made of the title in its front matter. */
  title: Heading | undefined
}

/** In reading order; complete after the `expand` phase. */
export const documentsOf = defineState((): ImportedDocument[] => [])

/** Note an imported file. A chapter whose title is in its front matter gets a heading back. */
export function noteDocument(
  run: Run,
  tree: Root,
  source: Source,
  {type, section, lines, region, cell}: Request,
  mayBeChapter: boolean
): Heading | undefined {
  const isWhole = type !== 'template' && (section ?? lines ?? region ?? cell) === undefined
  const wantsTitle = isWhole && mayBeChapter && run.settings.get('imports.title_headings')
  const title = wantsTitle ? titleHeading(run, tree, source) : undefined
  const opening: Root = {type: 'root', children: tree.children.slice(0, 1)}
  documentsOf(run).push({source, isWhole, opening, title})
  return title
}

/** Whether a file holds no text of its own, as one does that lists the chapters of a part. */
export function isListOfChapters({children}: Root): boolean {
  return children.every((node) =>
    node.type === 'paragraph'
      ? !node.children.some(isText)
      : ['snekImport', 'heading', 'html'].includes(node.type)
  )
}

function isText(node: PhrasingContent): boolean {
  return node.type === 'text'
    ? node.value.trim() !== ''
    : node.type === 'inlineCode' || isParent(node)
}

function titleHeading(run: Run, tree: Root, source: Source): Heading | undefined {
  if (tree.children.find((node) => node.type === 'heading')?.depth === 1) return undefined
  const title = textOf(frontMatterIn(run, source, tree)?.data.title)?.trim()
  if (!title) return undefined
  return {type: 'heading', depth: 1, children: [text(title)], position: tree.children[0]?.position}
}
