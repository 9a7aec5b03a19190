import {
  addProperties,
  blockElement,
  type Document,
  fillTemplate,
  idsOf,
  inlineElement,
  type Site,
  type Steps,
  text,
  textElement
} from '@snekdown/core'
import {readPairs} from '@snekdown/metadata/toolkit'
import type {Properties} from 'hast'
import type {Blockquote} from 'mdast'

/** The inline style is for hosts that have no stylesheet of ours. */
const centered = (): Properties => ({className: ['snek-center'], style: 'text-align:center'})

export function renderBlocks(document: Document): Steps {
  return {
    // Early, so that other extensions see an ordinary paragraph.
    instantiate: {
      snekCenter(node, {parent}) {
        // A tight list drops its `p` elements, attributes and all.
        const data = parent.type === 'listItem' ? {hName: 'div'} : {}
        return [addProperties({...node, type: 'paragraph', data}, centered())]
      }
    },
    collect: {
      heading: (node) => void (node.centered && addProperties(node, centered())),
      snekCheckbox({value, position}) {
        const properties = {type: 'checkbox', checked: value !== '[ ]', disabled: true}
        return [{...inlineElement('input', properties, []), position}]
      },
      snekAnchor(node) {
        node.data = {snekText: ''}
      }
    },
    prepare: {
      snekAnchor({key, position}, place) {
        const properties = {id: idsOf(document).claim(key, place), className: ['snek-anchor']}
        return [{...inlineElement('span', properties, []), position}]
      }
    },
    resolve: {
      blockquote: (node, place) =>
        node.metadata ? [quoteWithSource(document, node, place)] : undefined
    }
  }
}

function quoteWithSource(document: Document, quote: Blockquote, site: Site): Blockquote {
  const values = readPairs(document, quote.metadata, site)
  const display = values.get('display')
  const caption =
    display === undefined
      ? [...values.values()].join(', ')
      : fillTemplate(display, (name) => values.get(name))
  const children = [quote, textElement('figcaption', {}, [text(caption)])]
  return {
    ...blockElement('figure', {className: ['snek-quote']}, children),
    position: quote.position
  }
}
