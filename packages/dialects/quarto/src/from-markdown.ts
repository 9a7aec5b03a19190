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

function includedPath(node: RootContent): string | undefined {
  if (node.type !== 'quartoShortcode') return undefined
  const [, , quoted, bare] =
    /^\{\{<\s+include\s+(?:(["'])(.+)\1|(\S+))\s*>\}\}$/.exec(node.value) ?? []
  return quoted ?? bare
}

function liftIncludes(parent: Parents): undefined {
  const isInclude = (node: PhrasingContent): boolean => includedPath(node) !== undefined
  const lifted = parent.children.flatMap((node): RootContent | RootContent[] => {
    if (node.type !== 'paragraph') {
      if (isParent(node)) liftIncludes(node)
      return node
    }
    if (!node.children.some(isInclude)) return node
    return hoist(node, isInclude).map((part) => {
      const path = includedPath(part)
      return path === undefined ? part : fileNode('include', path, part.position)
    })
  })
  setChildren(parent, lifted)
}
