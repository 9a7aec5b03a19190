import {idOf} from '@snekdown/model'
import type {List, ListItem} from 'mdast'
import {
  type BlockHandlers,
  blocksOf,
  type Context,
  indented,
  inStyle,
  paragraph,
  runsOf,
  startingWith,
  words
} from '../context.ts'
import {anchored, type Block} from '../markup/blocks.ts'
import type {ParagraphFormat} from '../markup/paragraphs.ts'
import {deepestLevel, listIndent} from '../parts/numbering.ts'
import {styles} from '../parts/style-list.ts'
import {checkbox} from './inline.ts'

export const lists = {
  list(node, context) {
    const {numbering, listDepth} = context
    const level = Math.min(listDepth, deepestLevel)
    const id = node.ordered
      ? numbering.counting(node.numbering, node.start ?? 1, level)
      : numbering.bullets()
    const inner: Context = {
      ...context,
      style: styleFor(node, context),
      indent: indented(context, listIndent),
      listDepth: listDepth + 1,
      nested: true
    }
    const written = node.children.flatMap((item) => listItem(item, node, {id, level}, inner))
    const last = written.at(-1)
    if (listDepth === 0 && last?.type === 'paragraph' && last.style === styles.compact)
      last.after = styles.body.after
    return written
  },

  snekDescriptionList: ({children}, context) =>
    children.flatMap((child) => {
      if (child.type === 'snekDescriptionTerm')
        return paragraph(runsOf([child], context), context, styles.term)
      return blocksOf([child], inStyle(styles.definition, context))
    })
} satisfies BlockHandlers

/** In a callout, a note or a cell, items keep the style of the text around them. */
function styleFor({spread, children}: List, {style}: Context): Context['style'] {
  if (style !== styles.body && style !== styles.compact) return style
  return spread || children.some((item) => item.spread) ? styles.body : styles.compact
}

function listItem(
  item: ListItem,
  {ordered}: List,
  list: ParagraphFormat['list'] & object,
  context: Context
): Block[] {
  const {checked} = item
  const hasBox = typeof checked === 'boolean'
  const boxIsMarker = hasBox && !ordered
  const box = hasBox ? words(checkbox(checked) + (boxIsMarker ? '\t' : ' '), context) : []
  const content = startingWith(box, blocksOf(item.children, context), context)
  const [first] = content
  if (first?.type === 'paragraph') {
    // The list's own indent holds unless something else has moved the item.
    const isUsual = !boxIsMarker && context.indent === listIndent * (list.level + 1)
    first.indent = isUsual ? undefined : context.indent
    first.hanging = isUsual ? undefined : listIndent
    first.list = boxIsMarker ? {id: 0, level: 0} : list
    if (first.style === styles.first) first.style = styles.body
  }
  return anchored(context.bookmarks.anchor(idOf(item)), content)
}
