import type {BlockType, SnekDescriptionList, SnekEquation} from '@snekdown/model'
import {bareTex, texOf} from '@snekdown/portable'
import type {Code, List, ListItem} from 'mdast'
import type {Block, Inline, Numbering} from '../ast.ts'
import {attributes, div, math, paragraph, plain, rawBlock, startingWith, words} from '../nodes.ts'
import {bookBlocks} from './book.ts'
import type {Converter, Handlers} from './converter.ts'
import {numberAsTex, withRowNumbers} from './equations.ts'
import {drawing, figure} from './figures.ts'
import {attributesOf} from './inlines.ts'
import {table} from './tables.ts'

const nothing = (): Block[] => []

/** Blocks as Pandoc's own nodes. Numbers are part of their text. */
export const blocks: Handlers<Block, BlockType> = {
  ...bookBlocks,
  paragraph({centered, children}, converter) {
    const content = paragraph(converter.inlines(children))
    return centered
      ? [div(attributes('', ['center'], {style: 'text-align:center'}), content)]
      : content
  },
  heading(node, converter) {
    const classes = [
      // Otherwise `--number-sections` would add a second number.
      node.number !== undefined || node.unnumbered ? 'unnumbered' : [],
      node.data?.snekHidden ? 'unlisted' : [],
      node.role === 'part' ? 'part' : []
    ].flat()
    const own = attributesOf(node, converter, classes)
    return [{t: 'Header', c: [node.depth, own, converter.inlines(node.children)]}]
  },
  blockquote(node, converter) {
    const content = converter.blocks(node.children)
    // With a name, it is an element of a dialect or of another plugin.
    return [
      node.data?.hName ? div(attributesOf(node, converter), content) : {t: 'BlockQuote', c: content}
    ]
  },
  snekQuotation({children: [quote, source]}, converter) {
    const content = converter.blocks(quote.children)
    const credit = paragraph([...words('— '), ...converter.inlines(source.children)])
    return [{t: 'BlockQuote', c: [...content, ...credit]}]
  },
  snekGroup(node, converter) {
    const {lang, landscape, data} = node
    const hProperties = {
      ...(landscape && {className: ['landscape']}),
      ...(node.gap && {className: ['snek-gap']}),
      ...(lang && {lang}),
      ...data?.hProperties
    }
    const own = attributesOf({...node, data: {hProperties}}, converter)
    return [div(own, converter.blocks(node.children))]
  },
  snekIncludedPages: ({children}, converter) => converter.blocks(children),
  snekCaption: ({children}, converter) => [
    div(attributes('', ['caption']), paragraph(converter.inlines(children)))
  ],
  list,
  snekDescriptionList: descriptionList,
  code,
  table: (node, converter) => [table(node, converter)],
  snekFigure: figure,
  snekNotes: ({children}, converter) => [
    div(attributes('', ['notes-below']), paragraph(converter.inlines(children)))
  ],
  snekDrawing: drawing,
  snekEquation: equation,
  thematicBreak: () => [{t: 'HorizontalRule'}],
  snekPageBreak: () => [div(attributes('', ['pagebreak'], {style: 'break-after:page'}), [])],
  html: ({value}) => [rawBlock('html', value)],
  snekRaw: ({format, value}) => [rawBlock(format, value)],
  definition: nothing,
  footnoteDefinition: nothing
}

function equation(node: SnekEquation, converter: Converter): Block[] {
  const typed = texOf(node.children[0])
  const tex = node.number
    ? `${bareTex(typed)} ${numberAsTex(node.number)}`
    : node.rows
      ? withRowNumbers(bareTex(typed), node)
      : typed
  return paragraph([...rowIdsOf(node).map((id) => converter.anchor(id)), math(tex, true)])
}

export function rowIdsOf({rows = [], id}: SnekEquation): string[] {
  return rows.flatMap((row) => (row.id && row.id !== id ? row.id : []))
}

export function code({lang, lineNumbers, value}: Code): Block[] {
  const classes = [lang || [], lineNumbers ? 'numberLines' : []].flat()
  return [{t: 'CodeBlock', c: [attributes('', classes), value.replace(/\r\n?/g, '\n')]}]
}

const numberings = {
  a: 'LowerAlpha',
  A: 'UpperAlpha',
  i: 'LowerRoman',
  I: 'UpperRoman'
} satisfies Record<string, Numbering>

export function list(node: List, converter: Converter): Block[] {
  const isLoose = node.spread || node.children.some(({spread}) => spread)
  const items = node.children.map((item) => listItem(item, converter))
  const content = isLoose ? items : items.map(tight)
  if (!node.ordered) return [{t: 'BulletList', c: content}]
  const numbering = node.numbering ? numberings[node.numbering] : 'Decimal'
  return [{t: 'OrderedList', c: [[node.start ?? 1, {t: numbering}, {t: 'Period'}], content]}]
}

function listItem(item: ListItem, converter: Converter): Block[] {
  const content = converter.blocks(item.children)
  const box = typeof item.checked === 'boolean' ? words(item.checked ? '☒ ' : '☐ ') : []
  return converter.anchored(converter.takeId(item), startingWith(box, content))
}

/** Two paragraphs in a row stay paragraphs, or they would run together. */
function tight(content: Block[]): Block[] {
  return content.flatMap((block, index) =>
    block.t === 'Para' && content[index + 1]?.t !== 'Para' ? plain(block.c) : block
  )
}

function descriptionList({spread, children}: SnekDescriptionList, converter: Converter): Block[] {
  const items: [Inline[], Block[][]][] = []
  for (const child of children) {
    if (child.type === 'snekDescriptionTerm') {
      items.push([converter.inlines([child]), []])
      continue
    }
    if (items.length === 0) items.push([[], []])
    const content = converter.blocks([child])
    items.at(-1)?.[1].push(spread ? content : tight(content))
  }
  return [{t: 'DefinitionList', c: items}]
}
