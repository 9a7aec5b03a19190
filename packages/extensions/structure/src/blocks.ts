import {idsOf, isDrawn, languageTag, type Run, type Site} from '@snekdown/core'
import {type Field, fields, readMetadata, type Values} from '@snekdown/metadata/toolkit'
import type {SnekCaption, SnekFigure, SnekNotes} from '@snekdown/model'
import {filled} from '@snekdown/placeholders/toolkit'
import type {BlockContent, Code} from 'mdast'
import {variants} from './alerts.ts'
import type {SnekBlock} from './nodes.ts'
import {rules} from './rules.ts'
import {defaultColumns, withSubfigures} from './subfigures.ts'

const columns: Field<number> = {
  expected: 'a whole number from 1 to 12',
  read: (value) => (/^(?:[1-9]|1[0-2])$/.test(String(value)) ? Number(value) : undefined)
}

const tag: Field<string> = {
  expected: 'a language tag, such as `de` or `pt-BR`',
  read: (value) => (value === true ? undefined : languageTag(value))
}

const titled = {id: fields.id, title: fields.text}
const captioned = {
  id: fields.id,
  caption: fields.text,
  short: fields.text,
  notes: fields.text,
  ...fields.placement
}
const statementFields = {...titled, unnumbered: fields.flag}
const figureFields = {...captioned, columns}
const fenceFields = {...captioned, alt: fields.text, line_numbers: fields.flag}

/** Read a block's metadata, and make the resolved node of it. Numbering completes its head. */
export function resolveBlock(run: Run, block: SnekBlock, site: Site): BlockContent {
  const {form, name, metadata, position} = block
  const [head, ...content] = block.children as [SnekCaption, ...BlockContent[]]
  const notes = content.at(-1)?.type === 'snekNotes' ? (content.pop() as SnekNotes) : undefined

  if (form === 'landscape') {
    readMetadata(run, metadata, {}, site)
    return {type: 'snekGroup', landscape: true, children: content, position}
  }
  if (form === 'lang') {
    if (!metadata)
      run.report(
        rules['language-missing'],
        'Name the language, as in `[[begin:lang]][tag=de]`',
        site
      )
    const lang = readMetadata(run, metadata, {tag}, site).tag
    return {type: 'snekGroup', lang, children: content, position}
  }
  if (form === 'figure') {
    const values = readMetadata(run, metadata, figureFields, site)
    const parts = withSubfigures(content)
    const columns = values.columns ?? defaultColumns(parts)
    return {...figure('figure', parts, values), ...(columns > 1 && {columns})}
  }
  if (form === 'fence') {
    const [code] = content as [Code]
    const values = readMetadata(run, metadata, fenceFields, site)
    if (values.line_numbers) code.lineNumbers = true
    if (values.alt) code.data = {...code.data, snekAlt: values.alt}
    if (!values.id && !values.caption && !values.notes) return code
    return figure(isDrawn(run, code) ? 'figure' : 'listing', content, values)
  }
  if (form === 'statement') {
    const {id, title, unnumbered} = readMetadata(run, metadata, statementFields, site)
    return {
      type: 'snekStatement',
      kind: name,
      ...(unnumbered && {unnumbered}),
      ...headed(id, title)
    }
  }
  const {id, title} = readMetadata(run, metadata, titled, site)
  const variant = variants.find((known) => known === name)
  return variant
    ? {type: 'snekCallout', variant, ...headed(id, title)}
    : {type: 'snekAbstract', ...headed(id, title)}

  function headed(id: string | undefined, title: string | undefined) {
    const children: [SnekCaption, ...BlockContent[]] = [filled(head, title), ...content]
    return {id: id && idsOf(run).claim(id, site), children, position}
  }

  function figure(
    kind: string,
    parts: BlockContent[],
    {id, caption, short, notes: typedNotes, place, wide}: Values<typeof captioned>
  ): SnekFigure {
    const isNamed = id || caption || parts.some((part) => part.type === 'snekFigure' && part.id)
    const captions = isNamed ? [filled(head, caption)] : []
    const children = kind === 'listing' ? [...captions, ...parts] : [...parts, ...captions]
    if (notes && typedNotes) children.push(filled(notes, typedNotes))
    return {
      type: 'snekFigure',
      kind,
      id: id && idsOf(run).claim(id, site),
      ...(short && {short}),
      ...(place && {place}),
      ...(wide && {wide}),
      children,
      position
    }
  }
}
