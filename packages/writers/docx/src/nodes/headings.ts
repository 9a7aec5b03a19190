import {plainText, splitNumber} from '@snekdown/model'
import {isBook} from '@snekdown/prepare'
import type {Heading} from 'mdast'
import {type Context, paragraph, runsOf, words} from '../context.ts'
import type {Block, Paragraph} from '../markup/blocks.ts'
import {sectionStart} from '../parts/layout.ts'
import {headingStyle, styles, unlistedStyle} from '../parts/style-list.ts'
import {withLiveNumber} from './captions.ts'

export function heading(node: Heading, context: Context): Block[] {
  const {document, numbering, nested, page} = context
  const [shown, title] = splitNumber(node.children)
  if (node.role === 'part') return part(node, context)

  const {level, isListed, isAppendix} = placeOf(node, context)
  const style = isListed ? headingStyle(level) : unlistedStyle(level)
  const runs = runsOf(title, context, {size: context.styleSheet.sizeOf(headingStyle(level))})
  const written = titled(node, runs, style, context)
  // A user's style may have a number where this heading has none.
  if (isListed && (shown || numbering.depth > 0 || page.isGiven)) {
    const id = shown ? numbering.forHeading(shown, isAppendix) : 0
    written.list = {id, level: shown ? level - 1 : 0}
  }
  if (level > 1) return [written]

  if (isListed) context.sequences.enterChapter(node.number)
  if (!isBook(document) || nested) return [written]
  const head = {text: plainText(title).trim(), isLive: isListed}
  return [
    ...mainStart(node, context),
    ...(page.isGiven ? [] : [sectionStart('chapter', {head})]),
    written
  ]
}

function titled(
  node: Heading,
  runs: Paragraph['runs'],
  style: Paragraph['style'],
  context: Context
): Paragraph {
  const written = paragraph(context.bookmarks.anchor(node.id, runs), context, style)
  return node.centered ? {...written, align: 'center'} : written
}

function mainStart(node: Heading, context: Context): Block[] {
  return node === context.mainStart ? [sectionStart('chapter', {isRoman: false})] : []
}

/** Word numbers one outline, so parts count by themselves. */
function part(node: Heading, context: Context): Block[] {
  const [label, title] = splitNumber(node.children)
  const number = withLiveNumber(label, {kind: 'part', number: node.number}, context, node)
  const runs = [...number, ...words(label && ' ', context), ...runsOf(title, context)]
  const written = titled(node, runs, styles.part, context)
  if (node.data?.snekHidden) written.outline = 9
  if (context.nested) return [written]
  return [
    ...mainStart(node, context),
    sectionStart('chapter', {holds: 'title'}),
    {...written, before: Math.round(context.height / 3), keepNext: undefined},
    sectionStart('chapter', {holds: undefined, head: undefined})
  ]
}

/** Where headings are numbered, a level is a place in the outline, as the numbers are. */
function placeOf({id, depth, number}: Heading, {sections, numbering}: Context) {
  const section = sections.get(id)
  let level = 0
  for (let outer = section; outer && outer.heading.role !== 'part'; outer = outer.parent) level++
  return {
    level: number?.split('.').length ?? (section && numbering.depth > 0 ? level : depth),
    isListed: section !== undefined && !section.hidden,
    isAppendix: section?.division === 'appendix'
  }
}
