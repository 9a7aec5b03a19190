import {isImageUrl, limitProblem, mapHtmlUrls, mayHoldImage} from '@snekdown/core'
import type {Filters} from '@snekdown/model'
import type {Element, Nodes} from 'hast'
import type {PreparedDocument} from '../document.ts'
import {eachHast} from '../hast.ts'
import {addCompanion} from './companion.ts'
import {dataUrl} from './formats.ts'
import type {ImageUse} from './load.ts'
import type {ImageRequest, PreparedImage} from './prepare.ts'

export interface PlaceOptions extends Pick<ImageRequest, 'formats'> {
  /** Whether an image that has no filters is left as it is. */
  keeps?: (url: string) => boolean
  /**
   * The new URL of an image, or nothing to keep the old one. It is called once for each distinct
   * image. @default into the page or, with embedding off, the changed ones beside it
   */
  place?: (image: PreparedImage, url: string) => string | undefined
}

/** Prepare every image of a page, those in raw HTML too, and give each its new URL. */
export async function placeImages(
  tree: Nodes,
  document: PreparedDocument,
  {formats, keeps, place = (image) => placeByDefault(image, document)}: PlaceOptions = {}
): Promise<void> {
  const holders = imageHolders(tree)
  const uses: ImageUse[] = []
  const isKept = (url: string, element?: Element): boolean =>
    Boolean(keeps?.(url)) && !filtersOf(element)
  mapUrls(holders, (url, element) => {
    if (!isKept(url, element)) uses.push({url, filters: filtersOf(element), formats})
    return url
  })
  if (uses.length === 0) return

  const {loadImages} = await import('./load.ts')
  const images = await loadImages(document, uses)
  const urls = new Map<PreparedImage | undefined, string | undefined>()
  let size = 0
  for (const [index, image] of images.entries()) {
    if (image && !urls.has(image)) urls.set(image, place(image, uses[index]?.url ?? ''))
    size += urls.get(image)?.length ?? 0
    if (size > document.limits.embeddedBytes) {
      const {rule, message} = limitProblem(document.limits, 'embeddedBytes')
      return document.report(rule, message)
    }
  }

  const queue = images.values()
  mapUrls(holders, (url, element) => {
    const image = isKept(url, element) ? undefined : queue.next().value
    const placed = urls.get(image)
    if (!image || !placed) return url
    if (element && image.converted) dropFilters(element)
    // A fragment can choose a view of an SVG.
    const fragment = image.format === 'svg' && /^(?!data:)[^#]*(#(?!page=).*)/i.exec(url)?.[1]
    return placed + (fragment || '')
  })
}

function placeByDefault(image: PreparedImage, document: PreparedDocument): string | undefined {
  if (!document.embeds && !image.changed) return undefined
  return document.embeds || document.alone ? dataUrl(image) : addCompanion(document, image)
}

const urlProperties = new Map([
  ['img', 'src'],
  ['image', 'xLinkHref']
])

/** The elements that are images, and the raw HTML that may have one. */
function imageHolders(tree: Nodes): Nodes[] {
  const holders: Nodes[] = []
  eachHast(tree, (node) => {
    const isHolder =
      node.type === 'raw'
        ? !node.data?.snekOwn && mayHoldImage(node.value)
        : node.type === 'element' && urlProperties.has(node.tagName)
    if (isHolder) holders.push(node)
  })
  return holders
}

function mapUrls(holders: Nodes[], change: (url: string, element?: Element) => string): void {
  for (const node of holders) {
    if (node.type === 'raw') {
      node.value = mapHtmlUrls(node.value, (found) =>
        isImageUrl(found) ? change(found.url) : found.url
      )
    } else if (node.type === 'element') {
      const name = urlProperties.get(node.tagName) ?? ''
      node.properties[name] &&= change(String(node.properties[name]), node)
    }
  }
}

function filtersOf(element: Element | undefined): Filters | undefined {
  const json = element?.properties.dataSnekFilters
  try {
    return typeof json === 'string' ? JSON.parse(json) : undefined
  } catch {
    // A host has parsed raw HTML, whose author may have typed anything.
    return undefined
  }
}

/** For an image whose pixels hold the filters. */
function dropFilters({properties}: Element): void {
  if (properties.dataSnekFilters === undefined) return
  const kept = String(properties.style ?? '')
    .split(';')
    .filter((declaration) => !declaration.startsWith('filter:'))
  properties.style = kept.join(';') || undefined
  delete properties.dataSnekFilters
}
