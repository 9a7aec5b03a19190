// Nodes that a plugin has added and that nothing has lowered. No writer has a handler for them.
import {type Run, shareOrigin, siteOf} from '@snekdown/core'
import {isParent, text} from '@snekdown/model'
import type {Nodes, Root, RootContent} from 'mdast'
import {asBlocks, holdsText, isBlock, withId} from './html/flow.ts'
import {rules} from './rules.ts'

const mdastTypes = new Set(
  `blockquote break code definition delete emphasis footnoteDefinition footnoteReference heading html
  image imageReference inlineCode link linkReference list listItem paragraph strong table tableCell
  tableRow text thematicBreak`.split(/\s+/)
)

/** A tree in which each such node is its content. One without any is reported, once for its type. */
export function withoutForeignNodes(run: Run, tree: Root): Root {
  const reported = new Set<string>()
  return convertChildren(tree, false)

  function convertChildren<Node extends Nodes>(parent: Node, outerInText: boolean): Node {
    if (!isParent(parent) || !hasForeign(parent)) return parent
    const inText = outerInText || holdsText(parent)
    const own: RootContent[] = parent.children
    const copy = {...parent, children: own.flatMap((node) => convert(node, inText))}
    shareOrigin(parent, copy)
    return copy
  }

  function convert(node: RootContent, inText: boolean): RootContent[] {
    if (!isForeign(node)) return [convertChildren(node, inText)]
    const content = contentOf(node, inText)
    return withId(inText ? content : asBlocks(content, false), node.id, inText)
  }

  function contentOf(node: RootContent, inText: boolean): RootContent[] {
    if (isParent(node) && node.children.length > 0) {
      const isText = inText || node.children.some((child) => !isBlock(child, false))
      return node.children.flatMap((child) => convert(child, isText))
    }
    // The value of an MDX node is JavaScript.
    if ('value' in node && typeof node.value === 'string' && !node.type.startsWith('mdx')) {
      return [text(node.value, node.position)]
    }
    if (!reported.has(node.type)) {
      const reason = `This format leaves out a plugin's node \`${node.type}\`, here and wherever else it stands. Have the plugin make standard nodes of it`
      run.report(rules['node-lost'], reason, siteOf(node) ?? {source: run.entry})
    }
    reported.add(node.type)
    return []
  }
}

function isForeign({type}: RootContent): boolean {
  return !mdastTypes.has(type) && !type.startsWith('snek')
}

function hasForeign(node: Nodes): boolean {
  return isParent(node) && node.children.some((child) => isForeign(child) || hasForeign(child))
}
