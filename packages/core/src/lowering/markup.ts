// The nodes and fields of Pandoc's markup, as standard mdast with `data.hName`.
import {layoutRows, type SnekDescriptionList, type SnekGroup} from '@snekdown/model'
import type {BlockContent, List} from 'mdast'
import {addProperties, blockElement, languageProperties, textElement} from './elements.ts'
import {sideBySide} from './layout.ts'
import type {Lowerings} from './lower.ts'
import {table} from './table.ts'

const listStyles = {a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman'}

export const markup = {
  snekGroup: (node) => [group(node)],
  snekDescriptionList: (node) => [descriptionList(node)],
  snekCellBlocks: ({children}) => [blockElement('div', {className: ['snek-cell']}, children)],
  snekRaw: () => [],
  list: (node) => node.numbering && [countedList(node, node.numbering)],
  table
} satisfies Lowerings

function group(node: SnekGroup): BlockContent {
  const {data, lang, landscape} = node
  const rows = layoutRows(node)
  const children = rows ? [sideBySide(rows, 'start')] : node.children
  const div = blockElement('div', {...languageProperties(lang), ...data?.hProperties}, children)
  if (node.gap) return addProperties(div, {className: ['snek-gap']})
  return landscape ? addProperties(div, {className: ['snek-landscape']}) : div
}

function descriptionList({spread, children}: SnekDescriptionList): BlockContent {
  const items = children.map((item): BlockContent => {
    const {id, position} = item
    if (item.type === 'snekDescriptionTerm')
      return {...textElement('dt', {id}, item.children), position}
    const [only, more] = item.children
    const isTight = !spread && only?.type === 'paragraph' && !only.data && !only.id && !more
    const element = isTight
      ? textElement('dd', {id}, only.children)
      : blockElement('dd', {id}, item.children)
    return {...element, position}
  })
  return blockElement('dl', {}, items)
}

/** A stylesheet's rule for `ol` would win over the attribute alone. */
function countedList(list: List, type: NonNullable<List['numbering']>): List {
  return addProperties({...list}, {type, style: `list-style-type:${listStyles[type]}`})
}
