import {bylinesOf} from '@snekdown/core'
import type {
  SnekContents,
  SnekEquation,
  SnekFigure,
  SnekFormula,
  SnekIncludedPages,
  SnekStyled,
  SnekTitlePage
} from '@snekdown/model'
import {layoutRows} from '@snekdown/model'
import {opaqueHexOf, pointsOf} from '@snekdown/prepare'
import type {BlockContent, List, Nodes} from 'mdast'
import type {Block, Inline} from '../ast.ts'
import {blocks, rowIdsOf} from '../convert/blocks.ts'
import {indexLine, statement} from '../convert/book.ts'
import type {Converter, Flavor} from '../convert/converter.ts'
import {contentOf} from '../convert/converter.ts'
import {readsAgainstDocument} from '../convert/direction.ts'
import {partsOf} from '../convert/figures.ts'
import {inlines} from '../convert/inlines.ts'
import {isPassedOn} from '../convert/raw.ts'
import {attributes, div, marked, paragraph, rawInline, span, words} from '../nodes.ts'
import type {Formulas} from './formulas.ts'
import {raw, rawFormat, type StyleSheet} from './sheet.ts'
import {bodySize, entryStyle, idOfStyle, type Style, styles} from './styles.ts'
import {sideBySide, table} from './tables.ts'

export const pageBreak = raw('<text:p text:style-name="PageBreak"/>')
const turnPages = raw('<text:p text:style-name="TurnedPages"/>')
export const turnPagesBack = raw('<text:p text:style-name="UprightPages"/>')

/** Our numbers as text, in paragraphs with named styles. */
export function odtFlavor(
  formulas: Formulas,
  sheet: StyleSheet,
  pagesOf: (node: SnekIncludedPages) => Inline[]
): Omit<Flavor, 'pictures'> {
  return {
    inlines: {
      ...inlines,
      inlineCode: (node, converter) =>
        isolated(node, converter, inlines.inlineCode?.(node, converter) ?? []),
      snekStyled: styledText,
      snekFormula: (node) => [formula(node)],
      snekLabel: contentOf,
      snekNumber: contentOf,
      snekRaw: (node, converter) =>
        isPassedOn(node, rawFormat, converter) ? [rawInline(rawFormat, node.value)] : []
    },
    blocks: {
      ...blocks,
      paragraph({centered, children}, converter) {
        const content = paragraph(converter.inlines(children))
        return centered ? sheet.styled(styles.centered, content) : content
      },
      code(node, converter) {
        const content = blocks.code?.(node, converter) ?? []
        return readsAgainstDocument(node, converter) ? [div(leftToRight, content)] : content
      },
      table: (node, converter) => table(node, converter, sheet),
      snekFigure: figure,
      snekGroup(node, converter) {
        const rows = layoutRows(node)
        const content = rows
          ? sideBySide(rows, (block) => converter.blocks([block]), converter, sheet)
          : blocks.snekGroup(node, converter)
        const isTurned =
          node.landscape && converter.ancestors.every(({type}) => type === 'snekGroup')
        return isTurned ? [turnPages, ...content, turnPagesBack] : content
      },
      snekIncludedPages(node, converter) {
        const pages = pagesOf(node).flatMap((page) => [pageBreak, ...line(styles.centered, [page])])
        return pages.length > 0 ? [...pages, pageBreak] : converter.blocks(node.children)
      },
      snekNotes: (node, converter) => line(styles.notes, contentOf(node, converter)),
      snekEquation: equation,
      snekContents: contents,
      snekTitlePage: titlePage,
      snekDivision: () => [],
      snekPageBreak: () => [pageBreak],
      snekStatement: (node, converter) =>
        sheet.styled(styles.statement, statement(node, converter)),
      snekCallout: ({variant, children: [head, ...body]}, converter) =>
        sheet.styled(styles[variant], [
          ...paragraph(marked('Strong', contentOf(head, converter))),
          ...converter.blocks(body)
        ]),
      snekAbstract: ({children: [head, ...body]}, converter) => [
        ...line(styles.abstractTitle, contentOf(head, converter)),
        ...sheet.styled(styles.abstract, converter.blocks(body))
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
        isPassedOn(node, rawFormat, converter) ? [raw(node.value)] : []
    }
  }

  function line(style: Style, text: Inline[]): Block[] {
    return sheet.styled(style, paragraph(text))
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
    sheet.named.set(name, style)
    // Pandoc 2 gives no style to a span.
    const start = `<text:span text:style-name="${idOfStyle(style)}">`
    return [rawInline(rawFormat, start), ...text, rawInline(rawFormat, '</text:span>')]
  }

  function figure(node: SnekFigure, converter: Converter): Block[] {
    const {caption, content, isCaptionAbove} = partsOf(node)
    const write = (part: BlockContent): Block[] => {
      const written = converter.blocks([part])
      return node.kind === 'figure' ? sheet.styled(styles.figure, written) : written
    }
    const rows = layoutRows(node)
    const notes = content.filter(({type}) => type === 'snekNotes')
    const body = (): Block[] =>
      rows
        ? sideBySide(rows, write, converter, sheet)
        : content.filter((part) => !notes.includes(part)).flatMap(write)
    const text = (): Inline[] => converter.inlines(caption ? [caption] : [])
    const anchor = (): Inline[] =>
      [converter.takeId(node)].flatMap((name) => (name ? converter.anchor(name) : []))
    const captioned = isCaptionAbove
      ? [...line(styles.captionAbove, [...anchor(), ...text()]), ...body()]
      : [...body(), ...line(styles.captionBelow, [...anchor(), ...text()])]
    return [...captioned, ...converter.blocks(notes)]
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
      ...bylinesOf(node).flatMap(({names, details}) => [
        ...line(styles.author, converter.inlines(names)),
        ...details.flatMap((detail) => line(styles.affiliation, converter.inlines(detail)))
      ]),
      ...(node.lines ?? []).flatMap((text) => line(styles.centered, words(text))),
      ...line(styles.date, words(node.date ?? '')),
      ...(converter.document.settings.get('style.class') === 'article' ? [] : [pageBreak])
    ]
  }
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
