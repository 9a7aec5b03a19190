// The lists that Snekdown makes: contents, works, terms and the index.
import {decodeUrl} from '@snekdown/core'
import {splitNumber} from '@snekdown/model'
import {listedWorks} from '@snekdown/prepare'
import type {List} from 'mdast'
import {anchorFor, type Context, type Handlers, ifLabelled} from '../context.ts'
import {inOwnDirection} from '../direction.ts'
import {call, label, markup, named, string, tallCall} from '../syntax.ts'

export const listings = {
  snekContents({of, children: [list]}, context) {
    const parts = new Set(
      context.document.sections.flatMap(({id, heading}) => (heading.role === 'part' ? id : []))
    )
    return `#${tallCall('contents', [string(of), ...entriesOf(list, 1, parts, context)])}`
  },

  snekBibliography(node, context) {
    const entries = listedWorks(node, context.document).map(({work, marker, content}) => {
      const body =
        anchorFor(work, context) +
        inOwnDirection(work, context.write(content, {nested: true}), context)
      return `(${marker ? string(marker) : 'none'}, [${body}])`
    })
    return `#${tallCall('works', entries)}`
  },

  snekGlossary({children}, context) {
    const entries = children.map((term) => {
      const description = term.description ? `[${markup(term.description)}]` : 'none'
      return `([${anchorFor(term, context)}${markup(term.key)}], [${markup(term.long)}], ${description})`
    })
    return `#${tallCall('glossary', entries)}`
  },

  snekIndex({children}, context) {
    const entries = children.map(({term, isSub, places, see}) => {
      const targets = places.map(({id}) => ifLabelled(id, context, `${label(id)}, `))
      const options = named({'is-sub': isSub && 'true', see: see && `[${markup(see)}]`})
      return call('index-entry', [string(term), `(${targets.join('')})`, ...options])
    })
    return `#${tallCall('index', entries)}`
  }
} satisfies Handlers

function entriesOf(
  list: List,
  level: number,
  parts: ReadonlySet<string>,
  context: Context
): string[] {
  return list.children.flatMap(({children}, index) => {
    const [paragraph] = children
    const line = paragraph?.type === 'paragraph' ? paragraph.children : []
    const link = line[0]?.type === 'link' ? line[0] : undefined
    const id = decodeUrl(link?.url.slice(1) ?? '')
    const [own, title] = splitNumber(link?.children ?? line)
    const number = own || (list.ordered ? `${index + 1}.` : '')
    const isPart = parts.has(id)
    const fields = named({
      level: isPart ? 0 : level,
      number: string(number),
      target: ifLabelled(id, context, label(id), 'none'),
      body: `[${context.write(title, {copy: true})}]`
    })
    const below = children.flatMap((child) =>
      child.type === 'list' ? entriesOf(child, isPart ? level : level + 1, parts, context) : []
    )
    return [`(${fields.join(', ')})`, ...below]
  })
}
