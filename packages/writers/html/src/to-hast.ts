import {clone, eachBlock} from '@snekdown/model'
import type {Element, Root as HastRoot} from 'hast'
import type {List, ListItem, Root, RootContent, Table, TableRow, Text} from 'mdast'
import {defaultHandlers, type Options, type State, toHast} from 'mdast-util-to-hast'
import {footnoteListIn} from './footnotes.ts'

/**
 * mdast-util-to-hast, kept linear. It searches a node's siblings for every node, list item and
 * row, so it is shown stand-ins that have few.
 */
export function toHastLinear(tree: Root, notesBefore = 0): HastRoot {
  const definitions: RootContent[] = []
  eachBlock(tree, (node) => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') definitions.push(node)
  })
  const standIns = new Map<List, List>()

  const handlers: Options['handlers'] = {
    // The library's type for handlers leaves out the one that returns a root.
    root(state) {
      // An element shares its node's position, by which `originOf` knows it.
      state.patch = (from, to) =>
        void (from.position && Object.assign(to, {position: from.position}))
      state.applyData = withQuickCopies(state.applyData)
      // A note's number is its place here, and a name without a definition is not listed.
      state.footnoteOrder.length = notesBefore
      state.footnoteOrder.fill('')
      return defaultHandlers.root(state, tree) as Element
    },
    text(state, node: Text) {
      if (!isWrittenAsIs(node)) return defaultHandlers.text(state, node)
      const {value, position} = node
      return position ? {type: 'text', value, position} : {type: 'text', value}
    },
    listItem(state, item: ListItem, parent) {
      if (parent?.type !== 'list') return defaultHandlers.listItem(state, item, parent)
      const standIn = standIns.get(parent) ?? {
        type: 'list',
        spread:
          parent.spread || parent.children.some((each) => each.spread ?? each.children.length > 1),
        children: []
      }
      standIns.set(parent, standIn)
      return defaultHandlers.listItem(state, item, standIn)
    },
    tableRow(state, row: TableRow, parent) {
      const table = parent as Table
      return defaultHandlers.tableRow(state, row, {...table, children: table.children.slice(0, 1)})
    }
  }

  const outline: Root = {type: 'root', children: definitions}
  const result = toHast(outline, {allowDangerousHtml: true, handlers}) as HastRoot
  const notes = notesBefore > 0 && footnoteListIn(result)
  if (notes) notes.properties.start = notesBefore + 1
  return result
}

/** Whether the library would leave a text unchanged. It trims the spaces around a line ending. */
function isWrittenAsIs({data, value}: Text): boolean {
  return !data && !/[ \t][\r\n]|[\r\n][ \t]/.test(value)
}

/** The library copies `hProperties` with `structuredClone`, which takes longer than all else. */
function withQuickCopies(applyData: State['applyData']): State['applyData'] {
  return (from, to) => {
    if (!from.data?.hProperties) return applyData(from, to)
    const {hName, hChildren, hProperties} = from.data
    const result = applyData({type: 'root', children: [], data: {hName, hChildren}}, to)
    if (result.type === 'element') Object.assign(result.properties, clone(hProperties))
    return result
  }
}
