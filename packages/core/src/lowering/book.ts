import {type HeadedBlock, linkTo, text} from '@snekdown/model'
import type {Blockquote, Paragraph, PhrasingContent} from 'mdast'
import {type Byline, bylinesOf} from '../authors.ts'
import {addProperties, blockElement, inlineElement, textElement} from './elements.ts'
import type {Lowerings} from './lower.ts'
import {statementBlocks} from './statement-blocks.ts'

export const book = {
  snekRef: ({target, children}) => [
    addProperties(linkTo(target, children), {className: ['snek-ref']})
  ],
  snekTitlePage(page) {
    const logos = page.children.map((logo) =>
      textElement('div', {}, [addProperties({...logo}, {className: ['snek-logo']})])
    )
    const line = (name: string, value: string | undefined): Paragraph[] =>
      value ? [textElement('p', {className: [`snek-${name}`]}, [text(value)])] : []
    const lines = [
      ...(page.above ?? []).flatMap((value) => line('title-line', value)),
      ...line('title', page.title),
      ...line('subtitle', page.subtitle),
      ...bylinesOf(page).map(bylineElement),
      ...(page.lines ?? []).flatMap((value) => line('title-line', value)),
      ...line('date', page.date)
    ]
    // The inline style is for hosts that have no stylesheet of ours.
    const style = 'text-align:center;break-before:page;break-after:page'
    return [blockElement('section', {className: ['snek-titlepage'], style}, [...logos, ...lines])]
  },
  snekDivision: () => [],
  snekStatement(statement) {
    const className = ['snek-statement', `snek-statement-${statement.kind}`]
    const blocks = statementBlocks(
      statement,
      (head) => inlineElement('strong', {className: ['snek-head']}, head),
      (mark) => inlineElement('span', {className: ['snek-qed']}, [mark])
    )
    return [blockElement('div', {className}, blocks)]
  },
  snekCallout: (callout) => [
    headed(callout, ['snek-callout', `snek-callout-${callout.variant}`], callout.fold)
  ],
  snekAbstract: (abstract) => [headed(abstract, ['snek-abstract'])]
} satisfies Lowerings

function headed(
  {children: [head, ...blocks]}: HeadedBlock,
  className: string[],
  fold?: string
): Blockquote {
  const title = textElement(fold ? 'summary' : 'p', {className: ['snek-head']}, [
    {type: 'strong', children: head.children}
  ])
  const properties = {className, ...(fold === 'open' && {open: true})}
  return blockElement(fold ? 'details' : 'div', properties, [title, ...blocks])
}

function bylineElement({names, details}: Byline): Paragraph {
  const lines = details.flatMap((line): PhrasingContent[] => [
    {type: 'break'},
    inlineElement('span', {className: ['snek-author-detail']}, line)
  ])
  return textElement('p', {className: ['snek-author']}, [...names, ...lines])
}
