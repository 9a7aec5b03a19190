import {linkTo, type SnekTermDefinition, text} from '@snekdown/model'
import type {BlockContent, List, ListItem, Paragraph, RootContent} from 'mdast'
import {addProperties, blockElement, inlineElement, textElement} from './elements.ts'
import type {Lowerings} from './lower.ts'

/** Works and terms: their uses, and the lists of them. */
export const lists = {
  snekCite: ({raised, title, children}) => [
    inlineElement(
      raised ? 'sup' : 'span',
      {className: ['snek-cite'], ...(title !== undefined && {title})},
      children
    )
  ],
  snekWork: ({children}) => [
    {type: 'listItem', spread: false, children: [{type: 'paragraph', children}]}
  ],
  snekBibliography({ordered, children: works}) {
    // Each work becomes an item in turn.
    const children = works as RootContent[] as ListItem[]
    const list: List = {type: 'list', ordered: true, spread: false, children}
    return [addProperties(list, {className: ordered ? ['snek-bib'] : ['snek-bib', 'snek-bib-csl']})]
  },
  snekTermUse({target, children}) {
    const element = target ? linkTo(target, children) : inlineElement('span', {}, children)
    return [addProperties(element, {className: ['snek-term']})]
  },
  snekGlossary: ({children}) => [
    blockElement('dl', {className: ['snek-gls']}, children as RootContent[] as BlockContent[])
  ],
  snekTermDefinition: termAndMeaning
} satisfies Lowerings

function termAndMeaning({id, key, long, description}: SnekTermDefinition): Paragraph[] {
  return [
    textElement('dt', id ? {id} : {}, [text(key)]),
    textElement('dd', {}, [
      inlineElement('span', {className: ['snek-gls-long']}, [text(long)]),
      ...(description ? [text(`: ${description}`)] : [])
    ])
  ]
}
