import {blockElement} from '@snekdown/core'
import {eachNode, plainText} from '@snekdown/model'
import {browserFormats, type Capabilities, dataUrl, type PreparedDocument} from '@snekdown/prepare'
import type {Paragraph} from 'mdast'

/** Keeps included PDFs in the tree, and asks for their pages. */
export const keepsIncludedPages = {
  lowerings: {snekIncludedPages: () => undefined},
  images: () => ({formats: browserFormats, linksFiles: true, wholePages: true})
} satisfies Partial<Capabilities>

/** Put an image of each page in place of the link to an included PDF. */
export function showIncludedPages(document: PreparedDocument): void {
  eachNode(document.tree, (node) => {
    if (node.type !== 'snekIncludedPages') return
    const pages = document.pagesOf(node).map(
      (page): Paragraph => ({
        type: 'paragraph',
        children: [{type: 'image', url: dataUrl(page), alt: plainText(node)}],
        data: {hProperties: {className: ['snek-own-page']}}
      })
    )
    Object.assign(node, blockElement('div', {}, pages.length > 0 ? pages : node.children))
  })
}
