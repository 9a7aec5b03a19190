import {blockElement, type Document, linkTo, text} from '@snekdown/core'
import {readMetadata} from '@snekdown/metadata/toolkit'
import {defineBlock} from '@snekdown/placeholders/toolkit'
import type {List, ListItem} from 'mdast'
import {copyWithinLimit} from './copies.ts'
import type {Kind} from './labels.ts'
import {type Numbered, targetsOf} from './targets.ts'

/** Defines a placeholder that lists the numbered elements of a kind. */
export function defineList(document: Document, name: string, kind: Kind): void {
  let listed: Numbered[] | undefined

  defineBlock(document, name, ({metadata, site}) => {
    readMetadata(document, metadata, {}, site)
    listed ??= targetsOf(document).numbered.filter((element) => element.kind === kind)
    const children: ListItem[] = []

    for (const {id, caption, label} of listed) {
      const content = copyWithinLimit(document, caption?.children ?? [text(label)], site)
      if (!content) break
      const link = linkTo(id, content)
      children.push({
        type: 'listItem',
        spread: false,
        children: [{type: 'paragraph', children: [link]}]
      })
    }

    // Each item starts with its label, which a bullet would only clutter.
    const data = {hProperties: {style: 'list-style:none'}}
    const list: List = {type: 'list', ordered: false, spread: false, children, data}
    return children.length > 0 ? [blockElement('nav', {className: [`snek-${name}`]}, [list])] : []
  })
}
