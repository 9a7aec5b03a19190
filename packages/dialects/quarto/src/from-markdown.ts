import {metadataFrom} from '@snekdown/dialect-pandoc/toolkit'
import {isParent, setChildren} from '@snekdown/model'
import {hoist} from '@snekdown/placeholders/toolkit'
import type {Parents, PhrasingContent, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import type {Position} from 'unist'
import type {QuartoFile} from './nodes.ts'

/** Includes are imports from the start, so that files are read and parsed a level at a time. */
export const fromMarkdown: Extension = {transforms: [liftIncludes]}

export function fileNode(
  role: QuartoFile['role'],
  path: string,
  position: Position | undefined
): QuartoFile {
  const metadata = metadataFrom({type: 'document', optional: String(role === 'include')})
  // A path that starts with `/` starts from the project's folder.
  const own = path.replace(/^\//, '')
  const children: QuartoFile['children'] = [
    {type: 'snekImport', path: own, value: path, metadata, position}
  ]
  return {type: 'quartoFile', role, path: own, children, position}
}

/** `{{< embed a.ipynb#fig-b echo=true >}}` imports the outputs of a cell, or of all cells. */
function embedded(node: RootContent): RootContent | undefined {
  if (node.type !== 'quartoShortcode') return undefined
  const {value, position} = node
  const [, , path, cell = '*'] =
    /^\{\{<\s+embed\s+(["']?)(.+?\.(?:ipynb|qmd))(?:#([^\s"']+))?\1\s/.exec(value) ?? []
  const metadata = metadataFrom({cell, echo: String(/\secho=["']?true/.test(value))})
  return path
    ? {type: 'snekImport', path: path.replace(/^\//, ''), value, metadata, position}
    : undefined
}

function includedPath(node: RootContent): string | undefined {
  if (node.type !== 'quartoShortcode') return undefined
  const [, , quoted, bare] =
    /^\{\{<\s+include\s+(?:(["'])(.+)\1|(\S+))\s*>\}\}$/.exec(node.value) ?? []
  return quoted ?? bare
}

function liftIncludes(parent: Parents): undefined {
  const isInclude = (node: PhrasingContent): boolean =>
    (includedPath(node) ?? embedded(node)) !== undefined
  const lifted = parent.children.flatMap((node): RootContent | RootContent[] => {
    if (node.type !== 'paragraph') {
      if (isParent(node)) liftIncludes(node)
      return node
    }
    if (!node.children.some(isInclude)) return node
    return hoist(node, isInclude).map((part) => {
      const path = includedPath(part)
      return path === undefined
        ? (embedded(part) ?? part)
        : fileNode('include', path, part.position)
    })
  })
  setChildren(parent, lifted)
}
