// The blocks that give a book its structure, and the lists that are made for it.
import type {SnekGlossary, SnekIndexTerm, SnekStatement} from '@snekdown/model'
import type {Block, Inline} from '../ast.ts'
import {
  attributes,
  div,
  endingWith,
  joined,
  marked,
  paragraph,
  plain,
  space,
  startingWith,
  words
} from '../nodes.ts'
import type {Converter, Handlers} from './converter.ts'
import {linkTo} from './inlines.ts'

export const bookBlocks = {
  snekDivision: ({division}) => [div(attributes('', [division]), [])],
  // The rest of its text is in the metadata.
  snekTitlePage: ({children, above = [], lines = []}, converter) => [
    ...paragraph(converter.inlines(children)),
    ...[...above, ...lines].flatMap((line) => paragraph(words(line)))
  ],
  snekStatement: (node, converter) => [
    div(attributes(converter.takeId(node), [node.kind]), statement(node, converter))
  ],
  snekCallout({variant, children: [head, ...body]}, converter) {
    const title = div(attributes('', ['title']), paragraph(converter.inlines(head.children)))
    return [div(attributes('', [variant]), [title, ...converter.blocks(body)])]
  },
  snekAbstract({children: [head, ...body]}, converter) {
    const title = div(attributes('', ['title']), paragraph(converter.inlines(head.children)))
    return [div(attributes('', ['abstract']), [title, ...converter.blocks(body)])]
  },
  snekContents: ({of, children}, converter) => [
    div(attributes('', ['contents'], {of}), converter.blocks(children))
  ],
  snekBibliography({ordered, children}, converter) {
    const works = children.map((work, index) => {
      const text = [...words(ordered ? `${index + 1}. ` : ''), ...converter.inlines(work.children)]
      return div(attributes(converter.takeId(work), ['csl-entry']), paragraph(text))
    })
    return [div(attributes('', ['references', 'csl-bib-body']), works)]
  },
  snekGlossary: glossary,
  snekIndex({children}, converter) {
    const items: Block[][] = []
    for (const term of children) {
      const line = plain(indexLine(term, converter))
      const parent = term.isSub ? items.at(-1) : undefined
      if (!parent) items.push(line)
      else if (parent[1]?.t === 'BulletList') parent[1].c.push(line)
      else parent.push({t: 'BulletList', c: [line]})
    }
    return [div(attributes('', ['index']), [{t: 'BulletList', c: items}])]
  }
} satisfies Handlers<Block>

export function statement({kind, children}: SnekStatement, converter: Converter): Block[] {
  const [head, ...body] = children
  const title = [...converter.inlines(head.children), ...words('.')]
  const isProof = kind === 'proof'
  const start = [...marked(isProof ? 'Emph' : 'Strong', title), space]
  const content = startingWith(start, converter.blocks(body))
  return isProof ? endingWith(content, words('∎')) : content
}

export function indexLine({term, places, see}: SnekIndexTerm, converter: Converter): Inline[] {
  const links = places.map(({id, label}) => linkTo(id, words(label), converter))
  return joined([words(term), ...links, ...(see ? [words(see)] : [])], words(', '))
}

function glossary({children}: SnekGlossary, converter: Converter): Block[] {
  const items = children.map((term): [Inline[], Block[][]] => {
    const meaning = plain(words([term.long, term.description].filter(Boolean).join(': ')))
    return [words(term.key), [converter.anchored(converter.takeId(term), meaning)]]
  })
  return items.length > 0 ? [{t: 'DefinitionList', c: items}] : []
}
