import {isRelativeUrl, Problem, splitUrl} from '@snekdown/core'
import type {Root} from 'hast'
import {extname} from 'pathe'
import type {Job} from '../job.ts'
import {elementsNamed} from './elements.ts'

/** Put local images into the page. */
export async function embedImages(tree: Root, {document}: Job): Promise<void> {
  if (!document.settings.get('features.embed_external')) return
  for (const {properties} of elementsNamed(tree, 'img')) {
    const url = String(properties.src)
    if (!isRelativeUrl(url)) continue
    try {
      const path = document.loader.locate(splitUrl(url)[0], [document.folder])
      const type = extname(path).slice(1).replace('svg', 'svg+xml').replace('jpg', 'jpeg')
      properties.src = `data:image/${type};base64,${Buffer.from(document.loader.read(path)).toString('base64')}`
    } catch (error) {
      // The images extension has warned.
      if (!(error instanceof Problem)) throw error
    }
  }
}
