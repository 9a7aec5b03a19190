import {
  layoutRows,
  loneImage,
  type SnekGroup,
  type SnekStatement,
  splitNumber
} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {useLanguage} from '../preamble/languages.ts'
import {environment, guarded, lines, optional} from '../syntax.ts'
import {acrossColumns} from '../two-columns.ts'
import {columns} from './figures.ts'
import {holdingNotes} from './footnotes.ts'
import {indented, isTooDeep, startingWithText} from './lists.ts'

export const blocks = {
  paragraph(node, context) {
    const text = context.write(node.children)
    const startsWithImage =
      !context.boxed && !context.figure && text.startsWith('\\includegraphics')
    if (text && (node.centered || (startsWithImage && loneImage(node))))
      return environment('center', text)
    // An image may be as wide as the line.
    return startsWithImage ? `\\noindent${text}` : text
  },
  // With a name, it is an element of a dialect or of another plugin.
  blockquote: (node, context) =>
    node.data?.hName ? context.write(node.children, {nested: true}) : quote(node.children, context),
  snekQuotation({children: [{children}, source]}, context) {
    const credit: PhrasingContent[] = [{type: 'text', value: '— '}, ...source.children]
    return quote([...children, {type: 'paragraph', children: credit}], context)
  },
  snekGroup: group,
  snekStatement: statement,
  snekCallout({children: [head, ...body]}, context) {
    if (isTooDeep(context)) return context.write([{...head, type: 'paragraph'}, ...body])
    context.preamble.define('callout')
    const [title, notes] = holdingNotes(context, (inner) => inner.write([head], {inLine: true}))
    const content = lines([notes, indented(context, 2).write(body)])
    return environment('callout', content, `{${title}}`)
  },
  snekNotes({children}, context) {
    context.preamble.define('smallnotes')
    return `\\smallnotes{${context.write(children)}}`
  },
  thematicBreak: () => '\\begin{center}\\rule{0.5\\linewidth}{0.4pt}\\end{center}',
  snekPageBreak: (_, {boxed}) => (boxed ? '' : '\\clearpage'),
  definition: () => '',
  footnoteDefinition: () => ''
} satisfies Handlers

function quote(nodes: readonly RootContent[], context: Context): string {
  if (isTooDeep(context)) return context.write(nodes)
  return environment('quote', startingWithText(nodes, indented(context, 2)))
}

function group(node: SnekGroup, context: Context): string {
  const {children, landscape, lang} = node
  const {document, layout, preamble} = context
  const turns = landscape && !context.boxed && !context.isTurned
  const language = lang && useLanguage(lang, document, preamble)
  const turned = {room: layout.height, height: layout.width, isTurned: true}
  const inner = turns ? context.within(turned) : context
  const rows = layoutRows(node)
  const content = rows ? columns(rows, inner) : inner.write(children)
  const spoken = language ? environment('otherlanguage*', content, `{${language}}`) : content
  if (!turns) return spoken
  preamble.use('pdflscape')
  return acrossColumns(environment('landscape', spoken), context)
}

function statement(node: SnekStatement, context: Context): string {
  const {counters, labels, preamble} = context
  const {kind, number} = node
  const [head, ...body] = node.children
  const isProof = kind === 'proof'
  preamble.use('amsthm')
  const name = isProof ? 'proof' : counters.statement(kind, number !== undefined)

  return counters.numbered(counters.sharedBy(kind) ?? name, number, () => {
    const shown = isProof ? head.children : titleIn(head.children)
    const [title, notes] = holdingNotes(context, (inner) => inner.write(shown, {inLine: true}))
    const label = number === undefined ? '' : labels.take(node.id)
    const content = guarded(
      startingWithText(
        body,
        context.within({nested: true, proofEnd: isProof ? body.at(-1) : undefined})
      )
    )
    const start = optional(isProof && title === 'Proof' ? '' : title) + label
    return environment(name, notes ? `\\leavevmode${notes}%\n${content}` : content, start)
  })
}

/** The title in a head such as `Theorem 2.1 (Pythagoras)`. */
function titleIn(head: readonly PhrasingContent[]): PhrasingContent[] {
  return splitNumber(head)[1].map((node, index, {length}) => {
    if (node.type !== 'text') return node
    const start = index === 0 ? node.value.replace(/^\(/, '') : node.value
    return {...node, value: index === length - 1 ? start.replace(/\)$/, '') : start}
  })
}
