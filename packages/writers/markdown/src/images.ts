import {definitionsIn, eachNode, type Filters} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Image, ImageReference} from 'mdast'

/** GitHub drops CSS filters, so an image that has any is changed and written beside the output. */
export async function writeFilteredImages(document: PreparedDocument): Promise<void> {
  const uses: {node: Image | ImageReference; url: string; filters: Filters}[] = []
  const {definitions} = definitionsIn(document.tree)
  eachNode(document.tree, (node) => {
    if ((node.type !== 'image' && node.type !== 'imageReference') || !node.filters) return
    const url =
      node.type === 'image' ? node.url : definitions.get(node.identifier.toUpperCase())?.url
    if (url) uses.push({node, url, filters: node.filters})
  })
  if (uses.length === 0 || document.alone) return

  const {addCompanion} = await import('@snekdown/prepare/companion')
  const {browserFormats: formats} = await import('@snekdown/prepare/formats')
  const {loadImages} = await import('@snekdown/prepare/load')
  const images = await loadImages(
    document,
    uses.map(({url, filters}) => ({url, filters, formats}))
  )

  for (const [index, {node, url}] of uses.entries()) {
    const image = images[index]
    if (image?.changed)
      Object.assign(node, {type: 'image', url: addCompanion(document, url, image)})
  }
}
