import {eachNode, type Filters} from '@snekdown/core'
import type {Image, ImageReference} from 'mdast'
import type {Job} from '../job.ts'
import type {Links} from './links.ts'

/** GitHub drops CSS filters, so an image that has any is changed and written beside the output. */
export async function writeFilteredImages(job: Job, links: Links): Promise<void> {
  const uses: {node: Image | ImageReference; url: string; filters: Filters}[] = []
  eachNode(job.document.tree, (node) => {
    const filters = node.data?.hProperties?.dataSnekFilters
    if ((node.type !== 'image' && node.type !== 'imageReference') || !filters) return
    const url = node.type === 'image' ? node.url : links.definition(node.identifier)?.url
    if (url) uses.push({node, url, filters: JSON.parse(String(filters))})
  })
  if (uses.length === 0 || job.alone) return

  const {addCompanion} = await import('../images/companion.ts')
  const {browserFormats: formats} = await import('../images/formats.ts')
  const {loadImages} = await import('../images/load.ts')
  const images = await loadImages(
    job,
    uses.map(({url, filters}) => ({url, filters, formats}))
  )

  for (const [index, {node, url}] of uses.entries()) {
    const image = images[index]
    if (image?.changed) Object.assign(node, {type: 'image', url: addCompanion(job, url, image)})
  }
}
