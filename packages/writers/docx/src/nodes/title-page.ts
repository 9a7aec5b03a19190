import {bylinesOf} from '@snekdown/core'
import {type SnekTitlePage, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {type Context, paragraph, runsOf} from '../context.ts'
import type {Block, Paragraph} from '../markup/blocks.ts'
import {sectionStart} from '../parts/layout.ts'
import {type Style, styles} from '../parts/style-list.ts'
import {inShape} from './pages.ts'

/** In an article it is the top of the first page. */
export function snekTitlePage(node: SnekTitlePage, context: Context): Block[] {
  if (context.nested) return linesOf(node, context)
  if (context.document.settings.get('style.class') === 'article') {
    if (context.page.columns === 1) return linesOf(node, context)
    return inShape({isWide: true}, context, (inner) => linesOf(node, inner))
  }
  const lines = linesOf(node, context)
  if (lines[0]) lines[0].before = Math.round(context.height / (node.children.length > 0 ? 12 : 5))
  return [
    sectionStart('chapter', {holds: 'title'}),
    ...lines,
    sectionStart('chapter', {holds: undefined})
  ]
}

function linesOf(node: SnekTitlePage, context: Context): Paragraph[] {
  const logoRoom = {width: Math.round(context.width * 0.45), height: Math.round(context.height / 4)}
  const line = (style: Style, content: PhrasingContent[], room = {}): Paragraph[] =>
    content.length > 0 ? [paragraph(runsOf(content, context, room), context, style)] : []
  const plain = (style: Style, value: string | undefined): Paragraph[] =>
    line(style, value ? [text(value)] : [])

  return [
    ...line(styles.centered, node.children, logoRoom),
    ...(node.above ?? []).flatMap((value) => plain(styles.titleLine, value)),
    ...plain(styles.title, node.title),
    ...plain(styles.subtitle, node.subtitle),
    ...bylinesOf(node).flatMap(({names, details}) => [
      ...line(styles.author, names),
      ...details.flatMap((detail) => line(styles.affiliation, detail))
    ]),
    ...(node.lines ?? []).flatMap((value) => plain(styles.titleLine, value)),
    ...plain(styles.date, node.date)
  ]
}
