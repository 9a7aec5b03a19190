import {eachNode, isParent, type SnekCaption, type SnekFigure} from '@snekdown/model'
import type {Nodes, RootContent, Table} from 'mdast'
import type {Block, Inline} from '../ast.ts'
import type {Converter} from '../convert/converter.ts'
import {columnsOf, partsOf, rowsOf} from '../convert/figures.ts'
import {table} from '../convert/tables.ts'
import {plain} from '../nodes.ts'
import {tex, texBlock, texWords} from './escape.ts'
import {afterLabel} from './labels.ts'
import type {Preamble} from './preamble.ts'
import {withWrappingSpans} from './tables.ts'

export function figure(node: SnekFigure, converter: Converter, preamble: Preamble): Block[] {
  const parts = partsOf(node)
  const outer = converter.ancestors.at(-2)
  const isSub = outer?.type === 'snekFigure' && outer.kind === node.kind
  const type = preamble.captionType(node.kind)
  const isNumbered = node.label !== undefined
  const name = isNumbered ? converter.takeId(node) : ''
  const label = name ? [tex(`\\label{${name}}`)] : []

  if (isSub) {
    preamble.use('subcaption')
    return environment(`sub${type}`, '[b]{\\linewidth}', captioned())
  }
  return preamble.numbered(type, node.number, () => {
    if (parts.table && isNumbered) {
      const caption = [...textOf(parts.caption, converter), ...label]
      const own = table(withWrappingSpans(parts.table), converter, [
        shortOf(node, converter) ?? null,
        plain(caption.length ? caption : [tex('{}')])
      ])
      return converter.anchored(converter.takeId(parts.table), [own])
    }
    // Tables and listings may be longer than a page, so they do not float.
    const floats =
      type === 'figure' &&
      !holds(node, 'table') &&
      !converter.isInside('footnoteReference', 'table', 'snekFigure')
    if (!floats) preamble.use('needspace')
    const blocks = floats
      ? environment('figure', '', captioned())
      : [
          texBlock(`\\needspace{5\\baselineskip}\\begingroup\\captionsetup{type=${type}}`),
          ...captioned(),
          texBlock('\\endgroup')
        ]
    if (!holds(node, 'footnoteReference')) return blocks
    preamble.use('footnotehyper')
    return environment('savenotes', '', blocks)
  })

  function captioned(): Block[] {
    const start = node.kind === 'figure' ? [texBlock('\\centering')] : []
    return parts.isCaptionAbove
      ? [...start, ...caption(), ...body()]
      : [...start, ...body(), ...caption()]
  }

  function caption(): Block[] {
    const text = textOf(parts.caption, converter)
    if (!isNumbered) return text.length > 0 ? plain([tex('\\caption*{'), ...text, tex('}')]) : []
    const short = shortOf(node, converter)
    const start = short ? [tex('\\caption[{'), ...short, tex('}]{')] : [tex('\\caption{')]
    const end = parts.isCaptionAbove ? [tex('\\nopagebreak')] : []
    return plain([...start, ...text, tex('}'), ...label, ...end])
  }

  function body(): Block[] {
    const count = columnsOf(node)
    if (count === 1) return converter.blocks(parts.content)
    const open = `\\begin{minipage}[b]{${(0.96 / count).toFixed(3)}\\linewidth}\\centering`
    return rowsOf(node).flatMap((row) => [
      ...row.flatMap((part, index) => [
        // An empty line between two boxes would put them one above the other.
        texBlock(index === 0 ? open : `\\end{minipage}\\hfill${open}`),
        ...converter.blocks([part])
      ]),
      texBlock('\\end{minipage}\\medskip')
    ])
  }
}

/** A table that has no number. Some versions of Pandoc let it take one all the same. */
export function plainTable(node: Table, converter: Converter, preamble: Preamble): Block[] {
  preamble.add(
    '\\newcounter{uncounted}\\newenvironment{uncounted}{\\edef\\tablessofar{\\the\\value{table}}\\stepcounter{uncounted}\\def\\theHtable{none.\\theuncounted}}{\\setcounter{table}{\\tablessofar}}'
  )
  return environment('uncounted', '', [table(withWrappingSpans(node), converter)])
}

export function environment(name: string, options: string, content: Block[]): Block[] {
  return [texBlock(`\\begin{${name}}${options}`), ...content, texBlock(`\\end{${name}}`)]
}

function textOf(caption: SnekCaption | undefined, converter: Converter): Inline[] {
  return converter.inlines(afterLabel(caption?.children ?? []))
}

const notInLists = ['footnoteReference', 'snekCite', 'snekIndexMark', 'snekTarget', 'image']

/** The caption for a list of figures, if it differs. A citation there would be counted first. */
function shortOf(node: SnekFigure, converter: Converter): Inline[] | undefined {
  if (node.short) return texWords(node.short)
  const {caption} = partsOf(node)
  if (!caption || !holds(caption, ...notInLists)) return undefined
  return converter.inlines(forLists(afterLabel(caption.children)))
}

function forLists(nodes: readonly RootContent[]): RootContent[] {
  return nodes
    .filter(({type}) => !notInLists.includes(type))
    .map(
      (node) =>
        ({
          ...node,
          id: undefined,
          ...(isParent(node) && {children: forLists(node.children)})
        }) as RootContent
    )
}

function holds(root: Nodes, ...types: string[]): boolean {
  let found = false
  eachNode(root, ({type}) => {
    found ||= types.includes(type)
  })
  return found
}
