import {type HtmlTag, type Run, readHtmlTables, type Visitors} from '@snekdown/core'
import {holdsInline, idOf, type SnekCaption, setChildren} from '@snekdown/model'
import type {Parents, Table} from 'mdast'
import type {SnekCaptioned} from './nodes.ts'

/** Makes a captioned table of each `<table>` among blocks that has a caption or an id. */
export function captionHtmlTables(run: Run): {find: Visitors; replace(): void} {
  const parents = new Set<Parents>()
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

function accepts(tags: readonly HtmlTag[]): boolean {
  const [opener, closer] = [tags[0], tags.at(-1)]
  const isClosed = closer?.name === 'table' && closer.isEnd
  const hasId = opener?.attributes.some(({name, value}) => name === 'id' && value !== '')
  // A script stays raw HTML, which a host may want to leave out.
  const hasScript = tags.some(({attributes}) => attributes.some(({name}) => name.startsWith('on')))
  return isClosed && !hasScript && (hasId || tags.some(({name}) => name === 'caption'))
}

function wrap(table: Table, caption: SnekCaption | undefined): SnekCaptioned {
  const id = idOf(table)
  delete table.data?.hProperties?.id
  return {
    type: 'snekCaptioned',
    metadata: {raw: '', pairs: id ? [{key: 'id', value: id}] : []},
    children: [caption ?? {type: 'snekCaption', children: []}, table]
  }
}
