// The first pass: what needs a node's text as it was typed, and what keys will need to know.
import type {Place, Run, Site, Visitors} from '@snekdown/core'
import type {SnekFigure} from '@snekdown/model'
import type {Heading, List, RootContent, Table, TableCell} from 'mdast'
import {addMacros} from '../tex/macros.ts'
import {noteLabels} from '../tex/references.ts'
import {namesOf} from './citations.ts'
import {readCode} from './code.ts'
import {dropMisleadingWidths} from './column-widths.ts'
import {readDiv, takesTitle} from './div-meaning.ts'
import {drawnFigure, figuresApart, linkedFigure, readImage} from './images.ts'
import {applyAttributes, takeAttributes, takeLabel} from './properties.ts'
import {rawNodes} from './raw.ts'

export function readBlocks(run: Run): Visitors {
  const {examples, entries} = namesOf(run)
  /** Tables whose widths the author has set on purpose. */
  const chosen = new Set<Table>()
  let exampleCount = 0

  return {
    pandocDiv: (div, place) => readDiv(run, div, place),
    html({value}, place) {
      if (/<script/i.test(value)) addMacros(run, value, place)
    },
    pandocTex: ({value}, place) => noteLabels(run, value, place),
    code(code, place) {
      if (code.lang?.startsWith('{=')) noteLabels(run, code.value, place)
      return readCode(run, code, place)
    },
    inlineCode(node, place) {
      const format = node.data?.pandoc?.format
      return format ? rawNodes(run, format, node, place) : undefined
    },
    image: (image, place) => readImage(run, image, place),
    imageReference: (image, place) => readImage(run, image, place),
    paragraph: (paragraph, place) =>
      linkedFigure(run, paragraph, place) ??
      drawnFigure(run, paragraph, place) ??
      figuresApart(paragraph, place),
    heading: readHeading,
    snekFigure: readCaptioned,
    list: numberExamples,
    table(table) {
      if (!chosen.has(table)) dropMisleadingWidths(table)
    },
    tableCell: unwrapParagraph,
    snekEntry: ({key}) => void entries.add(key)
  }

  function readHeading(heading: Heading, place: Place): void {
    const {parent, index} = place
    if (parent.type === 'pandocDiv' && index === 0 && takesTitle(parent)) return
    // As Quarto reads a title, its id may stand before an icon.
    const at = heading.children.findIndex(
      (node) => node.type === 'pandocAttributes' && node.data?.pandoc?.id
    )
    if (heading.children.at(-1)?.type === 'image' && at >= 0)
      heading.children.push(...heading.children.splice(at, 1))
    const attributes = takeLabel(heading.children, false)
    const {classes} = attributes
    const end = heading.children.at(-1)
    // The closing hashes of `## Title ## {#id}`.
    if (end?.type === 'text') end.value = end.value.replace(/(?<! ) +#+$/, '')

    if (classes.includes('unnumbered')) heading.unnumbered = true
    if (classes.includes('unlisted')) heading.data = {...heading.data, snekHidden: true}
    applyAttributes(run, heading, attributes, place, ['unnumbered', 'unlisted'])
  }

  function readCaptioned(figure: SnekFigure, site: Site): RootContent[] | undefined {
    if (!figure.data?.pandoc) return undefined
    const {id, values} = takeAttributes(figure)
    const [caption, content] = figure.children
    const widths = values['tbl-colwidths']?.match(/[\d.]+/g)?.map((share) => Number(share) / 100)
    if (content?.type === 'table' && widths?.length === content.align?.length)
      chosen.add(Object.assign(content, {widths}))
    const isEmpty = caption?.type === 'snekCaption' && caption.children.length === 0
    if (!id && isEmpty && content) return [content]

    if (values['short-caption']) figure.short = values['short-caption']
    applyAttributes(run, figure, {id, classes: [], values: {}}, site)
    return undefined
  }

  /** Examples count on through the whole document. */
  function numberExamples(list: List): void {
    for (const [index, {data}] of list.children.entries()) {
      if (data?.pandocExample === undefined) return
      examples.set(data.pandocExample, ++exampleCount)
      if (index === 0) list.start = exampleCount
    }
  }
}

function unwrapParagraph(cell: TableCell): void {
  const [blocks] = cell.children as RootContent[]
  if (blocks?.type !== 'snekCellBlocks') return
  const [only, more] = blocks.children
  if (only?.type === 'paragraph' && !more) cell.children = only.children
}
