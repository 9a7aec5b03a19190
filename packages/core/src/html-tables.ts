// The structure of a `<table>` in raw HTML. What its cells hold stays as it is, HTML or Markdown.
import {cellContent, placeCells, type SnekCaption} from '@snekdown/model'
import type {Properties} from 'hast'
import type {BlockContent, Html, PhrasingContent, RootContent, Table, TableCell} from 'mdast'
import {type HtmlTag, tagsIn} from './html-tags.ts'
import {shareOrigin} from './origins.ts'
import type {Run} from './run.ts'
import {sitesIn} from './source.ts'

const tableTags = /^(?:table|caption|col|colgroup|thead|tbody|tfoot|tr|td|th)$/
const widestSpan = 100

export interface TableReading {
  /** Whether the siblings are the text of a paragraph, and not blocks. */
  inText: boolean
  /** Whether to read a table, by its own tags and the sibling that opens it. @default always */
  accepts?(tags: readonly HtmlTag[], index: number): boolean
  /** The node to stand where the table did. */
  wrap(table: Table, caption: SnekCaption | undefined): RootContent
}

/** A tag of a table, with the nodes up to the next one. */
interface Part {
  tag: HtmlTag
  /** The node that holds the tag. */
  owner: RootContent
  content: RootContent[]
}

interface TypedTable {
  /** The table whose cell holds it. */
  outer: TypedTable | undefined
  /** Each with the index of its sibling. */
  tags: {index: number; tag: HtmlTag}[]
  /** Whether it is accepted, or inside one that is. */
  isTaken?: boolean
}

/** Replaces the tables among siblings. One may open in one node and close in a later one. */
export function readHtmlTables(
  run: Run,
  siblings: readonly RootContent[],
  reading: TableReading
): RootContent[] {
  const result: RootContent[] = []
  let parts: Part[] = []
  const accepted = acceptedTags(siblings, reading)

  for (const [index, node] of siblings.entries()) {
    const tags = accepted.get(index)
    const add = (added: RootContent): unknown => (parts.at(-1)?.content ?? result).push(added)
    if (node.type !== 'html' || !tags) {
      add(node)
      continue
    }
    const positionAt = positionsIn(node)
    let from = 0
    const addUpTo = (end?: number): void => {
      const value = node.value.slice(from, end)
      if (value.trim()) add(derived(run, node, {type: 'html', value, position: positionAt(from)}))
    }
    for (const tag of tags) {
      addUpTo(tag.start)
      from = tag.end
      if (tag.name === 'table' && tag.isEnd) finish()
      else parts.push({tag, owner: node, content: []})
    }
    addUpTo()
  }
  finish()
  return result

  function finish(): void {
    const owner = parts[0]?.owner
    if (!owner) return
    const {table, caption, strays} = tableOf(parts, reading.inText)
    const {position} = owner
    const made = reading.wrap({...table, position}, caption && {...caption, position})
    result.push(...strays, derived(run, owner, made))
    parts = []
  }
}

/** By the index of a sibling: its tags that belong to an accepted table, and not to one inside it. */
function acceptedTags(
  siblings: readonly RootContent[],
  {accepts = () => true}: TableReading
): Map<number, HtmlTag[]> {
  const tables: TypedTable[] = []
  let open: TypedTable | undefined
  for (const [index, node] of siblings.entries()) {
    if (node.type !== 'html' || (!open && !/<table/i.test(node.value))) continue
    for (const tag of tagsIn(node.value)) {
      if (tag.name === 'table' && !tag.isEnd) {
        open = {outer: open, tags: []}
        tables.push(open)
      }
      if (tableTags.test(tag.name)) open?.tags.push({index, tag})
      if (tag.name === 'table' && tag.isEnd) open = open?.outer
    }
  }

  const accepted = new Map<number, HtmlTag[]>()
  for (const table of tables) {
    const {outer, tags} = table
    const own = tags.map(({tag}) => tag)
    table.isTaken = outer?.isTaken || accepts(own, tags[0]?.index ?? 0)
    if (!table.isTaken || outer?.isTaken) continue
    for (const {index, tag} of tags) {
      if (!accepted.get(index)?.push(tag)) accepted.set(index, [tag])
    }
  }
  return accepted
}

/** Gives the position of the rest of a node, from an offset in its value. */
function positionsIn({value, position}: Html): (offset: number) => Html['position'] {
  const siteAt = sitesIn({path: undefined, text: value})
  return (offset) => {
    if (!position) return undefined
    const {line = 1, column = 1} = siteAt(offset).position?.start ?? {}
    const {start, end} = position
    const indent = line === 1 ? start.column - 1 : 0
    const moved = {line: start.line + line - 1, column: indent + column}
    return {start: {...moved, offset: (start.offset ?? 0) + offset}, end}
  }
}

function derived(run: Run, original: RootContent, made: RootContent): RootContent {
  const node = {position: original.position, ...made}
  const source = run.origins.get(original)
  if (source) run.origins.set(node, source)
  shareOrigin(original, node)
  return node
}

interface Row {
  /** The tag of the `thead`, `tbody` or `tfoot` around it. */
  group: HtmlTag | undefined
  tag: HtmlTag | undefined
  cells: Part[]
}

/** `strays` stand in no cell. A browser shows them above the table. */
function tableOf(
  parts: readonly Part[],
  inText: boolean
): {table: Table; caption: SnekCaption | undefined; strays: RootContent[]} {
  const strays: RootContent[] = []
  const typedRows: Row[] = []
  let caption: SnekCaption | undefined
  let group: HtmlTag | undefined
  let row: Row | undefined

  for (const part of parts) {
    const {tag} = part
    const isCell = tag.name === 'td' || tag.name === 'th'
    if (/^t(?:head|body|foot)$/.test(tag.name)) group = tag.isEnd ? undefined : tag
    if (!isCell) row = undefined
    if (!tag.isEnd && !row && (isCell || tag.name === 'tr')) {
      row = {group, tag: isCell ? undefined : tag, cells: []}
      typedRows.push(row)
    }
    if (isCell && !tag.isEnd) row?.cells.push(part)
    else if (tag.name === 'caption' && !tag.isEnd && !caption) {
      const children = part.content.flatMap((node) =>
        node.type === 'paragraph' ? node.children : asText(node)
      )
      caption = {type: 'snekCaption', children, data: {hProperties: propertiesOf(tag)}}
    } else strays.push(...part.content)
  }

  const rank = ({group}: Row): number =>
    Number(group?.name === 'tfoot') - Number(group?.name === 'thead')
  const rows = typedRows.sort((one, other) => rank(one) - rank(other))
  const grid = placeCells(
    rows.map(({cells}, y) => cells.map((cell) => cellOf(cell, rows, y, inText)))
  )
  const table: Table = {
    type: 'table',
    align: grid[0]?.map(() => null) ?? [],
    headRows: headRowsOf(rows, grid),
    widths: widthsOf(parts, grid[0]?.length),
    data: {hName: 'table', hProperties: propertiesOf(parts[0]?.tag)},
    children: rows.map(({group, tag}, y) => ({
      type: 'tableRow',
      data: {hProperties: {...propertiesOf(group), id: undefined, ...propertiesOf(tag)}},
      children: grid[y] ?? []
    }))
  }
  return {table, caption, strays}
}

function cellOf({tag, content}: Part, rows: readonly Row[], y: number, inText: boolean): TableCell {
  const {colspan, rowspan = 1, ...hProperties} = propertiesOf(tag)
  // A span ends with its group of rows, and 0 means up to there.
  const wanted = Number.parseInt(String(rowspan), 10)
  let rowSpan = 1
  while (
    (rowSpan < wanted || wanted === 0) &&
    rows[y + rowSpan] &&
    rows[y + rowSpan]?.group === rows[y]?.group
  )
    rowSpan++

  const isRaw = content.every(({type}) => type === 'html')
  return {
    type: 'tableCell',
    colSpan: Math.min(Number.parseInt(String(colspan), 10) || 1, widestSpan),
    rowSpan: rowSpan > 1 ? rowSpan : undefined,
    data: {hName: tag.name, hProperties, snekVerbatim: isRaw},
    children: isRaw || inText ? content.map(asText) : cellContent(content as BlockContent[])
  }
}

/** HTML without tags or character references is text. */
function asText(node: RootContent): PhrasingContent {
  const isText = node.type === 'html' && !/<\S|&/.test(node.value.trim())
  return isText ? {...node, type: 'text', value: node.value.trim()} : (node as PhrasingContent)
}

/** Those in `thead`, or else the first rows that have text only in `th`, if no cell spans out of them. */
function headRowsOf(rows: readonly Row[], grid: readonly TableCell[][]): number {
  const declared = rows.filter(({group}) => group?.name === 'thead').length
  if (declared > 0) return declared
  const isHeader = ({tag}: Part): boolean => tag.name === 'th'
  const bodyStart = rows.findIndex(
    ({cells}) =>
      !cells.some(isHeader) || cells.some((cell) => !isHeader(cell) && cell.content.length > 0)
  )
  const isCrossed = (count: number): boolean =>
    grid.slice(0, count).some((cells, y) => cells.some(({rowSpan = 1}) => y + rowSpan > count))
  let count = bodyStart < 0 ? Math.min(rows.length, 1) : bodyStart
  while (isCrossed(count)) count--
  return count
}

function widthsOf(parts: readonly Part[], count: number | undefined): number[] | undefined {
  const widths = parts.flatMap(({tag}) => {
    if (tag.name !== 'col') return []
    const {width = '', style = ''} = propertiesOf(tag)
    return Number(/(?:^|width: *)([\d.]+)%/.exec(`${width};${style}`)?.[1]) / 100
  })
  return widths.length === count && widths.every((share) => share > 0) ? widths : undefined
}

function propertiesOf(tag: HtmlTag | undefined): Properties {
  return Object.fromEntries(
    (tag?.attributes ?? []).map(({name, value}) =>
      name === 'class' ? ['className', value.trim().split(/\s+/)] : [name, value]
    )
  )
}
