import type {SnekStatement, SnekTitlePage} from '@snekdown/model'
import type {Block, Inline} from '../ast.ts'
import {blocks, code} from '../convert/blocks.ts'
import type {Converter, Handlers} from '../convert/converter.ts'
import {readsAgainstDocument} from '../convert/direction.ts'
import {contentOf} from '../convert/inlines.ts'
import {bylinesOf} from '../convert/title-page.ts'
import {joined, paragraph, plain} from '../nodes.ts'
import type {Citations} from './citations.ts'
import {command, escapeTex, tex, texBlock, texWords} from './escape.ts'
import {environment, figure, plainTable} from './figures.ts'
import {titleIn} from './labels.ts'
import {equation} from './math.ts'
import type {Preamble} from './preamble.ts'
import {rawTex} from './raw.ts'
import type {Sections} from './sections.ts'

/** Long lines wrap, and `\^{}`, which Pandoc writes for a caret, is one and not an accent. */
const codeBlocks = String.raw`\fvset{breaklines,breakanywhere,fontsize=\small}
\RecustomVerbatimEnvironment{verbatim}{Verbatim}{}
\DeclareTextCompositeCommand{\^}{T1}{}{\textasciicircum}`

export function latexBlocks(
  preamble: Preamble,
  sections: Sections,
  citations: Citations
): Handlers<Block> {
  return {
    ...blocks,
    paragraph({centered, children}, converter) {
      const content = paragraph(converter.inlines(children))
      return centered ? environment('center', '', content) : content
    },
    heading: (node, converter) => sections.heading(node, converter),
    snekDivision: (node) => sections.division(node),
    snekContents: (node, converter) => sections.contents(node, converter),
    code(node, converter) {
      preamble.use('fvextra')
      preamble.add(codeBlocks)
      if (!readsAgainstDocument(node, converter)) return code(node)
      return environment('otherlanguage', '{english}', code(node))
    },
    snekFigure: (node, converter) => figure(node, converter, preamble),
    table: (node, converter) => plainTable(node, converter, preamble),
    snekEquation: (node, converter) => equation(node, converter, preamble),
    // Pandoc 2 gives a division's id no label.
    snekGroup: ({children}, converter) => converter.blocks(children),
    snekStatement: statement,
    snekCallout({children: [head, ...body]}, converter) {
      preamble.add(
        '\\newenvironment{callout}[1]{\\begin{quote}\\textbf{#1}\\par\\nopagebreak}{\\end{quote}}'
      )
      const start = plain(command('\\begin{callout}', contentOf(head, converter)))
      return [...start, ...converter.blocks(body), texBlock('\\end{callout}')]
    },
    snekAbstract({children: [head, ...body]}, converter) {
      if (preamble.isBook) {
        preamble.add('\\newenvironment{abstract}{\\chapter*{\\abstractname}}{}')
      }
      const name = plain(command('\\def\\abstractname', contentOf(head, converter)))
      return [...name, ...environment('abstract', '', converter.blocks(body))]
    },
    snekBibliography: (node, converter) =>
      citations.list(node, converter) ??
      node.children.flatMap((work) => paragraph(contentOf(work, converter))),
    snekIndex() {
      preamble.use('makeidx')
      preamble.use('multicol')
      preamble.add('\\makeindex')
      // The author has given it a heading.
      preamble.add(
        '\\makeatletter\\renewenvironment{theindex}{\\begin{multicols}{2}\\raggedright\\parskip0pt\\let\\item\\@idxitem}{\\end{multicols}}\\makeatother'
      )
      return [texBlock('\\printindex')]
    },
    snekTitlePage: titlePage,
    snekPageBreak: () => [texBlock('\\clearpage')],
    snekRaw: (node, converter) => rawTex(node, converter, preamble).map(texBlock)
  }

  function statement(node: SnekStatement, converter: Converter): Block[] {
    const [head, ...body] = node.children
    const isProof = node.kind === 'proof'
    preamble.use('amsthm')
    const name = isProof ? 'proof' : preamble.statement(node.kind, node.number !== undefined)

    return preamble.numbered(preamble.counterOf(node.kind) ?? name, node.number, () => {
      const title = converter.inlines(isProof ? head.children : titleIn(head.children))
      const id = node.number === undefined ? '' : converter.takeId(node)
      const start: Inline[] = [
        tex(`\\begin{${name}}`),
        ...(title.length > 0 ? [tex('[{'), ...title, tex('}]')] : []),
        ...(id ? [tex(`\\label{${id}}`)] : [])
      ]
      return [...plain(start), ...converter.blocks(body), texBlock(`\\end{${name}}`)]
    })
  }
}

function titlePage(node: SnekTitlePage, converter: Converter): Block[] {
  const subtitle = node.subtitle ? [tex('{\\Large '), ...texWords(node.subtitle), tex('}')] : []
  const lines = [converter.inlines(node.children), texWords(node.title ?? ''), subtitle]
  const title = joined(
    lines.filter(({length}) => length > 0),
    [tex('\\\\[1em]')]
  )
  const authors = bylinesOf(node).map((byline) =>
    byline
      .map((line, index) => (index > 0 ? `\\small ${escapeTex(line)}` : escapeTex(line)))
      .join('\\\\')
  )
  return [
    ...plain(command('\\title', title)),
    texBlock(
      `\\author{${authors.join('\\and ')}}\n\\date{${escapeTex(node.date ?? '')}}\n\\maketitle`
    )
  ]
}
