import type {
  SnekContents,
  SnekEquation,
  SnekFigure,
  SnekFormula,
  SnekStyled,
  SnekTitlePage
} from '@snekdown/model'
import {opaqueHexOf, pointsOf} from '@snekdown/prepare'
import type {List, Nodes} from 'mdast'
import type {Block, Inline} from '../ast.ts'
import {blocks, rowIdsOf} from '../convert/blocks.ts'
import {indexLine, statement} from '../convert/book.ts'
import type {Converter, Flavor} from '../convert/converter.ts'
import {readsAgainstDocument} from '../convert/direction.ts'
import {columnsOf, partsOf, rowsOf} from '../convert/figures.ts'
import {contentOf, inlines} from '../convert/inlines.ts'
import {isPassedOn} from '../convert/raw.ts'
import {bylinesOf} from '../convert/title-page.ts'
import {attributes, div, marked, paragraph, rawBlock, rawInline, span, words} from '../nodes.ts'
import {rules} from '../rules.ts'
import {bodySize, entryStyle, type Style, styles} from './styles.ts'
import type {Formulas, Suite} from './suite.ts'

/** For a word processor: our numbers as text, in paragraphs with named styles. */
export function officeFlavor(
  suite: Suite,
  formulas: Formulas,
  used: Map<string, Style>
): Omit<Flavor, 'pictures'> {
  return {
    sizesColumns: true,
    inlines: {
      ...inlines,
      inlineCode: (node, converter) =>
        isolated(node, converter, inlines.inlineCode?.(node, converter) ?? []),
      snekStyled: styledText,
      snekFormula: (node, converter) => [formula(node, converter)],
      snekLabel: contentOf,
      snekNumber: contentOf,
      snekRaw: (node, converter) =>
        isPassedOn(node, [suite.raw], converter) ? [rawInline(suite.raw, node.value)] : []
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
      snekFigure: figure,
      snekEquation: equation,
      snekContents: contents,
      snekTitlePage: titlePage,
      snekDivision: () => [],
      snekPageBreak: () => [suite.pageBreak],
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
        isPassedOn(node, [suite.raw], converter) ? [rawBlock(suite.raw, node.value)] : []
    }
  }

  /** Only paragraphs take the style: on a list or a table, it would replace theirs. */
  function styled(style: Style, content: Block[]): Block[] {
    used.set(style.name, style)
    const own = attributes('', [], {'custom-style': suite.nameOf(style)})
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
    return suite.withStyle(style, text)
  }

  function figure(node: SnekFigure, converter: Converter): Block[] {
    const {caption, isCaptionAbove} = partsOf(node)
    const count = columnsOf(node)
    const shares = Array.from({length: count}, () => 1 / count)
    const style = node.kind === 'figure' ? styles.figure : undefined
    const body = (): Block[] =>
      rowsOf(node).flatMap((row) => {
        const cells = row
          .map((part) => converter.blocks([part]))
          .map((cell) => (style ? styled(style, cell) : cell))
        return count > 1 ? suite.columns(cells, shares) : cells.flat()
      })
    const text = (): Inline[] => converter.inlines(caption ? [caption] : [])
    const anchor = (): Inline[] =>
      [converter.takeId(node)].flatMap((name) => (name ? converter.anchor(name) : []))
    return isCaptionAbove
      ? [...line(styles.captionAbove, [...anchor(), ...text()]), ...body()]
      : [...body(), ...line(styles.captionBelow, [...anchor(), ...text()])]
  }

  function formula(node: SnekFormula, converter: Converter, equation?: SnekEquation): Inline {
    const written = formulas.write(node, equation)
    // A formula that we could not read has been reported.
    if (!written && node.mathml) {
      const reason =
        'Pandoc cannot make an equation of this formula, so its source is shown. Write it more plainly'
      converter.report(rules['pandoc-formula'], reason, node)
    }
    return written ?? {t: 'Code', c: [attributes(), node.value.replace(/\s+/g, ' ').trim()]}
  }

  function equation(node: SnekEquation, converter: Converter): Block[] {
    const {number, children} = node
    const isBeside = number !== undefined && suite.centersCells
    const math = paragraph([formula(children[0], converter, node)])
    // Beside the formula, an anchor would get a line of its own.
    if (!isBeside)
      return [converter.takeId(node), ...rowIdsOf(node)].reduce(
        (inner, id) => (id ? [div(attributes(id), inner)] : inner),
        math
      )
    const label = paragraph(words(`(${number})`))
    const cell = styled(styles.equationNumber, converter.anchored(converter.takeId(node), label))
    return suite.columns([math, cell], [0.88, 0.12])
  }

  function contents({of, children: [list]}: SnekContents, converter: Converter): Block[] {
    const entries = entriesOf(list, 1)
    const texts = entries.map(({content}) => converter.inlines(content))
    const depth = entries.reduce((most, {level}) => Math.max(most, level), 1)
    const lines = (of === 'section' && suite.contents?.(texts, depth)) || texts
    return entries.flatMap(({level}, index) => line(entryStyle('toc', level), lines[index] ?? []))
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
      ...(converter.document.settings.get('style.class') === 'article' ? [] : [suite.pageBreak])
    ]
  }
}

const leftToRight = attributes('', [], {dir: 'ltr'})

/** Word follows the direction of a span, and LibreOffice the invisible marks around it. */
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
