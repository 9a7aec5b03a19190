import {idsOf, type Run, type Site} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {SnekFigure, SnekNotes} from '@snekdown/model'
import {filled} from '@snekdown/placeholders/toolkit'
import type {BlockContent} from 'mdast'
import {applyLayout, layoutFields} from './layout.ts'
import type {SnekNotedImage, SnekTableBlock} from './nodes.ts'
import {rules} from './rules.ts'

const tableFields = {
  id: fields.id,
  caption: fields.text,
  short: fields.text,
  notes: fields.text,
  ...layoutFields,
  ...fields.placement
}

/** A figure of the kind `table`, or the table alone if its keys only lay it out. */
export function resolveTableBlock(run: Run, block: SnekTableBlock, site: Site): BlockContent {
  const {metadata, position} = block
  const values = readMetadata(run, metadata, tableFields, site)
  const {short, place, wide} = values
  const [head, ...content] = block.children
  const caption = filled(head, values.caption)
  const notes = filled(content.pop() as SnekNotes, values.notes)

  const [table, other] = content.filter((node) => node.type === 'table')
  const key = Object.keys(layoutFields).find((name) => name in values)
  if (table && !other) applyLayout(run, table, values, site)
  else if (key) {
    const reason = `\`${key}\` needs one table in Markdown or HTML. Put it on the line above that`
    run.report(rules['table-key-mismatch'], reason, site)
  }

  const id = values.id && idsOf(run).claim(values.id, site)
  const children = [
    ...(id || caption.children.length > 0 ? [caption] : []),
    ...content,
    ...(notes.children.length > 0 ? [notes] : [])
  ]
  if (table && children.length === 1 && !place && !wide) return table
  const given = {...(short && {short}), ...(place && {place}), ...(wide && {wide})}
  return {type: 'snekFigure', kind: 'table', id, ...given, children, position}
}

/** By now the image is a figure, if it has a description or an id. */
export function resolveNotedImage(run: Run, node: SnekNotedImage, site: Site): SnekFigure {
  const [content, notes] = node.children
  const values = readMetadata(run, node.metadata, {notes: fields.text}, site)
  const figure: SnekFigure =
    content.type === 'snekFigure'
      ? content
      : {type: 'snekFigure', kind: 'figure', children: [content], position: node.position}
  if (filled(notes, values.notes).children.length > 0) figure.children.push(notes)
  return figure
}
