import type {
  SnekContents,
  SnekEquation,
  SnekFigure,
  SnekFormula,
  SnekStyled,
  SnekTitlePage
} from '@snekdown/model'
import {type LayoutCell, layoutRows} from '@snekdown/model'
import {opaqueHexOf, pointsOf} from '@snekdown/prepare'
import type {BlockContent, List, Nodes} from 'mdast'
import type {Block, Cell, Column, Inline} from '../ast.ts'
import {blocks, rowIdsOf} from '../convert/blocks.ts'
import {indexLine, statement} from '../convert/book.ts'
import type {Converter, Flavor} from '../convert/converter.ts'
import {readsAgainstDocument} from '../convert/direction.ts'
import {partsOf} from '../convert/figures.ts'
import {contentOf, inlines} from '../convert/inlines.ts'
import {isPassedOn} from '../convert/raw.ts'
import {table} from '../convert/tables.ts'
import {bylinesOf} from '../convert/title-page.ts'
import {attributes, div, marked, paragraph, rawBlock, rawInline, span, words} from '../nodes.ts'
import type {Formulas} from './formulas.ts'
import {bodySize, entryStyle, idOfStyle, type Style, styles} from './styles.ts'

const raw = 'opendocument'
export const pageBreak = rawBlock(raw, '<text:p text:style-name="PageBreak"/>')

/** Our numbers as text, in paragraphs with named styles. */
export function odtFlavor(formulas: Formulas, used: Map<string, Style>): Omit<Flavor, 'pictures'> {
  return {
    sizesColumns: true,
    inlines: {
      ...inlines,
      inlineCode: (node, converter) =>
        isolated(node, converter, inlines.inlineCode?.(node, converter) ?? []),
      snekStyled: styledText,
      snekFormula: (node) => [formula(node)],
      snekLabel: contentOf,
      snekNumber: contentOf,
      snekRaw: (node, converter) =>
        isPassedOn(node, raw, converter) ? [rawInline(raw, node.value)] : []
    },
    blocks: {
      ...blocks,
      paragraph({centered, children}, converter) {
        const content = paragraph(converter.inlines(children))
        return centered ? styled(styles.centered, content) : content
      },
      code(node, converter) {
        const content = blocks.code?.(node, converter) ?? []
        return readsAgainstDocument(node, converter) ? [div(leftToRight, content)] : content
      },
      table: (node, converter) => framed([table(node, converter)], converter),
      snekFigure: figure,
      snekGroup(node, converter) {
        const rows = layoutRows(node)
        const columns = rows && sideBySide(rows, (block) => converter.blocks([block]))
        return columns ? framed(columns, converter) : (blocks.snekGroup?.(node, converter) ?? [])
      },
      snekEquation: equation,
      snekContents: contents,
      snekTitlePage: titlePage,
      snekDivision: () => [],
      snekPageBreak: () => [pageBreak],
      snekStatement: (node, converter) => styled(styles.statement, statement(node, converter)),
      snekCallout: ({variant, children: [head, ...body]}, converter) =>
        styled(styles[variant], [
          ...paragraph(marked('Strong', contentOf(head, converter))),
          ...converter.blocks(body)
        ]),
      snekAbstract: ({children: [head, ...body]}, converter) => [
        ...line(styles.abstractTitle, contentOf(head, converter)),
        ...styled(styles.abstract, converter.blocks(body))
      ],
      snekBibliography: ({ordered, children}, converter) =>
        children.flatMap((work, index) =>
          line(styles.work, [
            ...words(ordered ? `${index + 1}. ` : ''),
            ...isolated(work, converter, converter.inlines([work]))
          ])
        ),
      snekIndex: ({children}, converter) =>
        children.flatMap((term) =>
          line(entryStyle('index', term.isSub ? 2 : 1), indexLine(term, converter))
        ),
      snekRaw: (node, converter) =>
        isPassedOn(node, raw, converter) ? [rawBlock(raw, node.value)] : []
    }
  }

  /** Only paragraphs take the style: on a list or a table, it would replace theirs. */
  function styled(style: Style, content: Block[]): Block[] {
    used.set(style.name, style)
    const own = attributes('', [], {'custom-style': idOfStyle(style)})
    return content.map((block) => (block.t === 'Para' ? div(own, [block]) : block))
  }

  function line(style: Style, text: Inline[]): Block[] {
    return styled(style, paragraph(text))
  }

  function styledText(node: SnekStyled, converter: Converter): Inline[] {
    const content = contentOf(node, converter)
    const text = node.smallCaps ? marked('SmallCaps', content) : content
    // A run of text has one style, so it takes on what the spans around it set.
    const spans = converter.ancestors.filter((outer) => outer.type === 'snekStyled')
    const color = opaqueHexOf(spans.findLast((outer) => outer.color)?.color)
    const points = spans.reduce((size, outer) => pointsOf(outer.size, size) ?? size, bodySize)
    const size = points === bodySize ? undefined : Math.min(Math.max(Math.round(points), 1), 999)
    if (!color && !size) return text
    const name = ['Text', color, size && `${size}pt`].filter(Boolean).join(' ')
    const style = {name, isCharacter: true, color, size}
    used.set(name, style)
    // Pandoc 2 gives no style to a span.
    const start = `<text:span text:style-name="${idOfStyle(style)}">`
    return [rawInline(raw, start), ...text, rawInline(raw, '</text:span>')]
  }

  function figure(node: SnekFigure, converter: Converter): Block[] {
    const {caption, content, isCaptionAbove} = partsOf(node)
    const write = (part: BlockContent): Block[] => {
      const written = converter.blocks([part])
      return node.kind === 'figure' ? styled(styles.figure, written) : written
    }
    const rows = layoutRows(node)
    const notes = content.filter(({type}) => type === 'snekNotes')
    const body = (): Block[] =>
      rows
        ? [...framed(sideBySide(rows, write), converter), ...notes.flatMap(write)]
        : content.flatMap(write)
    const text = (): Inline[] => converter.inlines(caption ? [caption] : [])
    const anchor = (): Inline[] =>
      [converter.takeId(node)].flatMap((name) => (name ? converter.anchor(name) : []))
    return isCaptionAbove
      ? [...line(styles.captionAbove, [...anchor(), ...text()]), ...body()]
      : [...body(), ...line(styles.captionBelow, [...anchor(), ...text()])]
  }

  /** That a formula could not be read has been reported. */
  function formula(node: SnekFormula, equation?: SnekEquation): Inline {
    const written = formulas.write(node, equation)
    return written ?? {t: 'Code', c: [attributes(), node.value.replace(/\s+/g, ' ').trim()]}
  }

  /** Beside the formula, an anchor would get a line of its own. */
  function equation(node: SnekEquation, converter: Converter): Block[] {
    return [converter.takeId(node), ...rowIdsOf(node)].reduce(
      (inner, id) => (id ? [div(attributes(id), inner)] : inner),
      paragraph([formula(node.children[0], node)])
    )
  }

  function contents({children: [list]}: SnekContents, converter: Converter): Block[] {
    return entriesOf(list, 1).flatMap(({level, content}) =>
      line(entryStyle('toc', level), converter.inlines(content))
    )
  }

  function titlePage(node: SnekTitlePage, converter: Converter): Block[] {
    return [
      ...line(styles.centered, converter.inlines(node.children)),
      ...line(styles.title, words(node.title ?? '')),
      ...line(styles.subtitle, words(node.subtitle ?? '')),
      ...bylinesOf(node).flatMap((lines) =>
        lines.flatMap((text, index) =>
          line(index ? styles.affiliation : styles.author, words(text))
        )
      ),
      ...line(styles.date, words(node.date ?? '')),
      ...(converter.document.settings.get('style.class') === 'article' ? [] : [pageBreak])
    ]
  }
}

/** A table for each row. */
function sideBySide(rows: LayoutCell[][], write: (block: BlockContent) => Block[]): Block[] {
  const none = attributes()
  return rows.map((row) => {
    const columns = row.map(({share}): Column => [{t: 'AlignDefault'}, {t: 'ColWidth', c: share}])
    const cells = row.map(({block}): Cell => [none, {t: 'AlignDefault'}, 1, 1, write(block)])
    return {
      t: 'Table',
      c: [none, [null, []], columns, [none, []], [[none, 0, [], [[none, cells]]]], [none, []]]
    }
  })
}

/** LibreOffice drops a table from a list or a footnote, unless it stands in a frame. */
function framed(content: Block[], converter: Converter): Block[] {
  if (!converter.isInside('list', 'footnoteReference')) return content
  const frame =
    '<draw:frame draw:style-name="TableFrame" text:anchor-type="as-char" style:rel-width="90%">'
  return [
    rawBlock(raw, `<text:p>${frame}<draw:text-box fo:min-height="12pt">`),
    ...content,
    rawBlock(raw, '</draw:text-box></draw:frame></text:p>')
  ]
}

const leftToRight = attributes('', [], {dir: 'ltr'})

/** LibreOffice follows the invisible marks around text, and not the direction of its span. */
function isolated(node: Nodes, converter: Converter, text: Inline[]): Inline[] {
  if (!readsAgainstDocument(node, converter)) return text
  const mark = words('\u200E')
  return [span(leftToRight, [...mark, ...text, ...mark])]
}

interface Entry {
  level: number
  content: List['children'][number]['children']
}

function entriesOf(list: List, level: number): Entry[] {
  return list.children.flatMap(({children}) =>
    children.flatMap((child) =>
      child.type === 'list' ? entriesOf(child, level + 1) : {level, content: [child]}
    )
  )
}
