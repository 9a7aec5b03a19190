// The nodes and fields of Pandoc's markup, as standard mdast with `data.hName`.
import {gridOf, hasSpans, type SnekDescriptionList, type SnekGroup} from '@snekdown/model'
import type {BlockContent, List, Table} from 'mdast'
import {addProperties, blockElement, languageProperties, textElement} from './elements.ts'
import type {Lowerings} from './lower.ts'

const listStyles = {a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman'}

export const markup = {
  snekGroup: (node) => [group(node)],
  snekDescriptionList: (node) => [descriptionList(node)],
  snekCellBlocks: ({children}) => [blockElement('div', {className: ['snek-cell']}, children)],
  snekRaw: () => [],
  list: (node) => node.numbering && [countedList(node, node.numbering)],
  table: (node) =>
    node.headRows !== undefined || node.widths || hasSpans(node) ? [table(node)] : undefined
} satisfies Lowerings

function group({data, lang, landscape, children}: SnekGroup): BlockContent {
  const div = blockElement('div', {...languageProperties(lang), ...data?.hProperties}, children)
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

/** mdast's own table has one row as its head, and neither spans nor widths. */
function table(node: Table): BlockContent {
  const {headRows = 1, widths = [], align, children, data} = node
  const rows = gridOf(node).map((cells, row) => {
    const elements = cells.flatMap((cell, column) => {
      const {id, colSpan, rowSpan, position} = cell
      const name = cell.data?.hName ?? (row < headRows ? 'th' : 'td')
      const side = cell.align ?? align?.[column] ?? undefined
      const properties = {colSpan, rowSpan, align: side, ...cell.data?.hProperties}
      return cell.covered ? [] : {...textElement(name, properties, cell.children), id, position}
    })
    return blockElement('tr', children[row]?.data?.hProperties ?? {}, elements)
  })
  const columns = widths.map((share) =>
    textElement('col', {style: `width:${Math.round(share * 1000) / 10}%`}, [])
  )
  const groups = {colgroup: columns, thead: rows.slice(0, headRows), tbody: rows.slice(headRows)}
  const content = Object.entries(groups).flatMap(([name, group]) =>
    group.length > 0 ? blockElement(name, {}, group) : []
  )
  return blockElement('table', data?.hProperties ?? {}, content)
}
