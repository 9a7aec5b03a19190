import {realLocation} from '@snekdown/compiler'
import {
  didYouMean,
  isUrl,
  originalSite,
  Problem,
  type Run,
  resolve,
  type Source,
  siteOf
} from '@snekdown/core'
import type {Nodes, Parents, RootContent} from 'mdast'
import {relative} from 'pathe'
import {rules} from '../rules.ts'

/** The blocks that a reader meets one after another. A group may hold several chapters. */
export function blocksOf({children}: Parents): RootContent[] {
  return children.flatMap((node): RootContent | RootContent[] => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') return []
    return node.type === 'snekGroup' && node.children.length > 0 ? blocksOf(node) : node
  })
}

/** The path of the file that a node was typed in, and of those that import that one. */
export function filesOf(node: Nodes): string[] {
  const site = siteOf(node)
  const chainOf = (source: Source | undefined): string[] =>
    source ? [source.path ?? [], chainOf(source.importedAt?.source)].flat() : []
  return site ? [originalSite(site).source, site.source].flatMap(chainOf) : []
}

/** The path by which the book knows a file. `name` starts from the working folder or the entry's. */
export function findChapter(run: Run, name: string, blocks: readonly RootContent[]): string {
  const {cwd} = run.file
  const paths = [...new Set(blocks.flatMap(filesOf))].filter((path) => !isUrl(path))
  for (const folder of [cwd, run.folder]) {
    const wanted = realLocation(resolve(folder, name))
    const found = paths.find((path) => realLocation(path) === wanted)
    if (found) return found
  }
  const hint = didYouMean(
    name,
    paths.map((path) => relative(cwd, path))
  )
  throw new Problem(
    rules['chapter-unknown'],
    `This document has no text from \`${name}\`${hint || '. Name a file that it imports'}`
  )
}
