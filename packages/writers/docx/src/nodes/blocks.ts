import {layoutRows, loneImage, type SnekGroup} from '@snekdown/model'
import {isBook} from '@snekdown/prepare'
import {
  type BlockHandlers,
  blocksOf,
  type Context,
  formatted,
  inStyle,
  paragraph,
  runsOf,
  startingWith,
  words
} from '../context.ts'
import type {Block} from '../markup/blocks.ts'
import {styles} from '../parts/style-list.ts'
import {labelled} from './captions.ts'
import {customStyleOf, languageOf} from './inline.ts'
import {sideBySide} from './layout.ts'
import {inShape} from './pages.ts'

export const blocks = {
  paragraph(node, context) {
    // Text that follows a display starts with the space that was typed after it.
    const children = node.children.map((child, index) =>
      index === 0 && child.type === 'text'
        ? {...child, value: child.value.replace(/^[ \t\r\n]+/, '')}
        : child
    )
    const runs = runsOf(children, context)
    if (runs.length === 0) return []
    const isPlain = context.style === styles.body
    if (node.centered && isPlain) return [paragraph(runs, context, styles.centered)]
    const isCentered = node.centered || (isPlain && loneImage(node))
    return [{...paragraph(runs, context), ...(isCentered && {align: 'center'})}]
  },

  blockquote: ({children}, context) => blocksOf(children, inStyle(styles.quote, context)),

  snekQuotation({children: [quote, source]}, context) {
    const inner = inStyle(styles.quote, context)
    const content = blocksOf([quote], context)
    const credit = paragraph([...words('— ', inner), ...runsOf(source.children, inner)], inner)
    return [...content, {...credit, align: 'right'}]
  },

  snekStatement(node, context) {
    const [head, ...body] = node.children
    const inner = inStyle(styles.statement, context)
    const isProof = node.kind === 'proof'
    const marked = formatted(inner, isProof ? {italic: true} : {bold: true})
    const start = [
      ...labelled(head.children, node, marked),
      ...words('.', marked),
      ...words(' ', inner)
    ]
    const proofEnd = isProof && body.at(-1)?.type === 'snekEquation' ? body.at(-1) : undefined
    const content = startingWith(start, blocksOf(body, inner, {proofEnd}), inner)
    if (!isProof || proofEnd) return content
    const last = content.at(-1)
    if (last?.type !== 'paragraph' || last.style.follows === 'apart')
      return [...content, {...paragraph(words('∎', inner), inner), align: 'right'}]
    last.runs.push(...words('\u00A0∎', inner))
    return content
  },

  snekCallout(node, context) {
    const [head, ...body] = node.children
    const inner = inStyle(styles[node.variant], context)
    const title = paragraph(labelled(head.children, node, formatted(inner, {bold: true})), inner)
    return [{...title, keepNext: body.length > 0}, ...blocksOf(body, inner)]
  },

  snekAbstract({id, children: [head, ...body]}, context) {
    const title = paragraph(runsOf(head.children, context), context, styles.abstractTitle)
    const hasOwnPage = isBook(context.document) && !context.nested
    const content = [title, ...blocksOf(body, inStyle(styles.abstract, context))]
    if (!hasOwnPage) return content
    // The contents list it, if it has an id for them.
    if (id) title.outline = 0
    return [{type: 'pageBreak'}, ...content]
  },

  snekGroup: (node, context) =>
    node.landscape
      ? inShape({isTurned: true}, context, (inner) => group(node, inner))
      : group(node, context),

  thematicBreak: (_, context) => [paragraph([], context, styles.rule)],
  definition: () => [],
  footnoteDefinition: () => []
} satisfies BlockHandlers

function group(node: SnekGroup, context: Context): Block[] {
  const rows = layoutRows(node)
  if (rows?.length) return [sideBySide(rows, context, (block, inner) => blocksOf([block], inner))]
  const name = customStyleOf(node)
  const language = languageOf(node)
  return blocksOf(node.children, formatted(context, language), {
    rightToLeft: language.rightToLeft ?? context.rightToLeft,
    style: name ? {name, base: styles.body} : context.style
  })
}
