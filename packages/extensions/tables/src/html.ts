// HTML tables that have a caption, an id or keys become tables of the model.
import {
  type HtmlTag,
  type Run,
  readHtmlTables,
  type Site,
  type Source,
  siteAt,
  type Visitors
} from '@snekdown/core'
import {
  blocksIn,
  eachBlock,
  holdsInline,
  idOf,
  type SnekCaption,
  setChildren,
  type TextParent
} from '@snekdown/model'
import type {CaptionParser} from '@snekdown/placeholders/toolkit'
import type {Parents, RootContent, Table, TableCell} from 'mdast'
import type {SnekTableBlock} from './nodes.ts'

/** In these elements, line endings or Markdown's marks mean something else. */
const notMarkdown = /<(?:code|math|pre|script|style|svg|table|textarea)\b/i

/** Makes a block of each `<table>` among blocks that has a caption or an id. */
export function captionHtmlTables(run: Run): {find: Visitors; replace(): void} {
  const parents = new Set<Parents>()
  const accepts = (tags: readonly HtmlTag[]): boolean =>
    isReadable(tags) &&
    (tags.some(({name}) => name === 'caption') ||
      tags[0]?.attributes.some(({name, value}) => name === 'id' && value !== '') === true)
  return {
    find: {
      html({value}, {parent, ancestors}) {
        // Safe mode leaves raw HTML out.
        if (run.options.safe || !/<table/i.test(value)) return
        if (!ancestors.some((node) => holdsInline(node) || node.type === 'table'))
          parents.add(parent)
      }
    },
    replace() {
      for (const parent of parents) {
        setChildren(parent, readHtmlTables(run, parent.children, {inText: false, accepts, wrap}))
      }
    }
  }
}

/**
 * Makes a block of each `<table>` under one of `lines`. Its cells hold inline Markdown. Gives the
 * new parents of the blocks that have moved into cells.
 */
export function readKeyedHtml(
  run: Run,
  parent: Parents,
  lines: ReadonlyMap<RootContent, Site>,
  parser: CaptionParser
): Parents[] {
  if (run.options.safe) return []
  const holders: Parents[] = []
  const siblings: RootContent[] = parent.children
  const accepts = (tags: readonly HtmlTag[], index: number): boolean =>
    lines.has(siblings[index - 1] as RootContent) && isReadable(tags) && (tags[0]?.start ?? 0) < 4
  const read = readHtmlTables(run, siblings, {inText: false, accepts, wrap})
  for (const [index, node] of read.entries()) {
    const site = lines.get(read[index - 1] as RootContent)
    if (!site || node.type !== 'snekTableBlock') continue
    eachBlock(node, (part) => {
      if (part.type === 'tableCell' || part.type === 'snekCaption') parse(part, site.source)
      if (part.type === 'tableCell' && blocksIn(part)) holders.push(part.children[0] as Parents)
    })
  }
  setChildren(parent, read)
  return holders

  function parse(part: TableCell | SnekCaption, holder: Source): void {
    const [only, more] = part.children
    if (more || (only?.type !== 'text' && only?.type !== 'html')) return
    if (notMarkdown.test(only.value) || !only.position) return
    delete part.data?.snekVerbatim
    const {line, column} = only.position.start
    const typed = only.value
    parser.markdown(part as TextParent, typed.replace(/[\r\n]/g, ' ').trimEnd(), holder, (at) => {
      const lines = typed.slice(0, at).split('\n')
      const start = lines.length > 1 ? 1 : column
      return siteAt(holder, line + lines.length - 1, start + (lines.at(-1)?.length ?? 0))
    })
  }
}

/** A script stays raw HTML, which a host may want to leave out. */
function isReadable(tags: readonly HtmlTag[]): boolean {
  const closer = tags.at(-1)
  const hasScript = tags.some(({attributes}) => attributes.some(({name}) => name.startsWith('on')))
  return closer?.name === 'table' && closer.isEnd && !hasScript
}

function wrap(table: Table, caption: SnekCaption | undefined): SnekTableBlock {
  const id = idOf(table)
  delete table.data?.hProperties?.id
  return {
    type: 'snekTableBlock',
    metadata: {raw: '', pairs: id ? [{key: 'id', value: id}] : []},
    children: [
      caption ?? {type: 'snekCaption', children: []},
      table,
      {type: 'snekNotes', children: []}
    ]
  }
}
