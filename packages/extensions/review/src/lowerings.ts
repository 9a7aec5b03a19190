import {blockElement, inlineElement, type Lowerings} from '@snekdown/core'
import {type SnekCaption, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import type {SnekChange, SnekComment} from './nodes.ts'

const looks = {
  added: {color: '#116329', element: 'ins', sign: '+', variant: 'tip'},
  removed: {color: '#b31d28', element: 'del', sign: '−', variant: 'caution'},
  marked: {color: '#8a5a00', element: 'mark', sign: '!', variant: 'warning'}
} as const

const colored = (color: string, children: PhrasingContent[]): PhrasingContent => ({
  type: 'snekStyled',
  color,
  children
})

const wordsOf = ({author, text}: SnekComment): string => `[${author ? `${author}: ` : ''}${text}]`

/** A line or a weight goes with each colour, for print in black. */
function marked({change, children}: SnekChange): PhrasingContent {
  const type = ({added: 'snekUnderline', removed: 'delete', marked: 'strong'} as const)[change]
  return colored(looks[change].color, [{type, children}])
}

export const toStandard: Lowerings = {
  snekChange: (node) => [marked(node)],
  snekChangedBlocks({change, children}) {
    const {variant, sign} = looks[change]
    const head: SnekCaption = {type: 'snekCaption', children: [text(sign.repeat(3))]}
    return [{type: 'snekCallout', variant, children: [head, ...children]}]
  },
  snekComment: (node) => [
    text(' '),
    colored('#0550ae', [{type: 'emphasis', children: [text(wordsOf(node))]}])
  ]
}

const className = ['snek-change']

export const toHtml: Lowerings = {
  snekChange: ({change, author, children}) => [
    inlineElement(looks[change].element, {className, title: author}, children)
  ],
  snekChangedBlocks: ({change, author, children}) => [
    blockElement(
      change === 'marked' ? 'div' : looks[change].element,
      {className: ['snek-changed'], title: author},
      children
    )
  ],
  snekComment: (node) => [
    inlineElement('span', {className: ['snek-comment'], role: 'note'}, [text(wordsOf(node))])
  ]
}
