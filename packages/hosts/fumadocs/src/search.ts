// Fumadocs cuts the records of its search index out of the page's source, which has neither numbers
// nor imported text. So its plugin gets an outline of the page, whose source is the text as shown.
import {isParent, plainText, text} from '@snekdown/model'
import type {Nodes, Root, RootContent} from 'mdast'
import type {Plugin} from 'unified'
import {VFile} from 'vfile'

/** Wraps `remarkStructure`. */
export function indexingShownText(plugin: Plugin<[unknown], Root>): Plugin<[unknown], Root> {
  return function remarkStructure(settings) {
    const index = plugin.call(this, settings) as (tree: Root, file: VFile) => void
    return (tree, {path, data}) => {
      const {nodes, source} = outline(tree)
      const root: Root = {type: 'root', children: [...nodes]}
      index(root, Object.assign(new VFile({path, value: source}), {data}))
      // It has put its export at the start.
      tree.children.unshift(...root.children.slice(0, root.children.length - nodes.length))
    }
  }
}

function outline(tree: Root): {nodes: RootContent[]; source: string} {
  let source = ''

  function place(shown: string) {
    const value = shown.replace(/\s+/g, ' ').replace(/[\\`*[<]/g, '\\$&')
    const point = () => ({line: 1, column: source.length + 1, offset: source.length})
    const start = point()
    source += value
    const position = {start, end: point()}
    source += '\n'
    return {position, children: [{...text(value), position}]}
  }

  function visit(node: RootContent): RootContent[] {
    if (node.type === 'heading' || node.type === 'paragraph')
      return [{...node, ...place(wordsOf(node))}]
    if (node.type === 'tableRow')
      return [{type: 'paragraph', ...place(node.children.map(wordsOf).join(' | '))}]
    const children = isParent(node) ? node.children.flatMap(visit) : []
    // Components may hold records of their own, or show their content under a condition.
    if (!/^mdx(?:JsxFlowElement|jsEsm)$/.test(node.type)) return children
    return [{...node, position: undefined, children} as RootContent]
  }

  return {nodes: tree.children.flatMap(visit), source}
}

function wordsOf(node: Nodes): string {
  if (node.type.endsWith('Expression')) return ''
  return isParent(node) ? node.children.map(wordsOf).join('') : plainText(node)
}
