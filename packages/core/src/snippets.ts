// Markdown that stands in an attribute, in metadata or in a cell's output.
import type {PhrasingContent, Root, RootContent} from 'mdast'
import type {Run} from './run.ts'
import {originalSite, type Site, type Source} from './source.ts'

/** Parse text in the document's syntax. Messages about it point at `site`. */
export function parseSnippet(run: Run, text: string, site: Site): [tree: Root, source: Source] {
  const {path, importedAt} = originalSite(site).source
  const source = {path, importedAt, text, trace: () => site}
  const tree = run.parse(source)
  for (const node of tree.children) run.origins.set(node, source)
  return [tree, source]
}

/** The content of a snippet of one line. Nothing if it was read as a list or a heading. */
export function lineOfSnippet(run: Run, [only]: RootContent[]): PhrasingContent[] | undefined {
  if (only?.type !== 'paragraph') return undefined
  const source = run.origins.get(only)
  for (const node of only.children) if (source) run.origins.set(node, source)
  return only.children
}
