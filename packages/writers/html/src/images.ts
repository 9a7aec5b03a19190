import {isImageUrl, limitProblem, mapHtmlUrls, mayHoldImage} from '@snekdown/core'
import type {Filters} from '@snekdown/model'
import type {ImageRequest, ImageUse, PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {browserFormats, dataUrl, eachHast} from '@snekdown/prepare'
import type {Element, Nodes, Root} from 'hast'

export interface PlaceOptions {
  formats?: ImageRequest['formats']
  /** Whether an image that has no filters is left as it is. */
  keeps?: ((url: string) => boolean) | undefined
  /** The URL that takes the place of `url`. Called once for each distinct image. */
  place(image: PreparedImage, url: string): string
}

/**
 * Put the images into the page or, with embedding off, the changed ones beside it. `always` is
 * for a page that a browser of ours shows: it embeds, in formats that a browser knows.
 */
export async function embedImages(
  tree: Root,
  document: PreparedDocument,
  {always = false, keeps}: Pick<PlaceOptions, 'keeps'> & {always?: boolean} = {}
): Promise<void> {
  if (always || document.embeds) {
    return placeImages(tree, document, {
      keeps,
      place: dataUrl,
      formats: always ? browserFormats : undefined
    })
  }
  const {addCompanion} = await import('@snekdown/prepare/companion')
  const put: PlaceOptions['place'] = document.alone
    ? dataUrl
    : (image, url) => addCompanion(document, url, image)
  return placeImages(tree, document, {
    keeps,
    place: (image, url) => (image.changed ? put(image, url) : url)
  })
}

/** Load every image of a tree, those in raw HTML too, and give each the URL that `place` names. */
export async function placeImages(
  tree: Root,
  document: PreparedDocument,
  options: PlaceOptions
): Promise<void> {
  const uses: ImageUse[] = []
  const isKept = (url: string, element?: Element): boolean =>
    Boolean(options.keeps?.(url)) && !(element && filtersOf(element))
  const holders = imageHolders(tree)
  mapUrls(holders, (url, element) => {
    if (isKept(url, element)) return url
    uses.push({url, filters: element && filtersOf(element), formats: options.formats})
    return url
  })
  if (uses.length === 0) return

  const {loadImages} = await import('@snekdown/prepare/load')
  const images = await loadImages(document, uses)
  const urls = new Map<PreparedImage, string>()
  let size = 0
  for (const [index, image] of images.entries()) {
    if (!image) continue
    const url = urls.get(image) ?? options.place(image, uses[index]?.url ?? '')
    urls.set(image, url)
    size += url.length
    if (size > document.limits.embeddedBytes) {
      const {rule, message} = limitProblem(document.limits, 'embeddedBytes')
      return document.report(rule, message)
    }
  }

  const queue = images.values()
  mapUrls(holders, (url, element) => {
    const image = isKept(url, element) ? undefined : queue.next().value
    if (!image) return url
    if (element && image.converted) dropFilters(element)
    // A fragment can choose a view of an SVG.
    const fragment = image.format === 'svg' ? (/^(?!data:)[^#]*(#.*)/.exec(url)?.[1] ?? '') : ''
    const placed = urls.get(image) ?? url
    return placed === url ? url : placed + fragment
  })
}

type ChangeUrl = (url: string, element?: Element) => string

export function mapImages(tree: Root, change: ChangeUrl): void {
  mapUrls(imageHolders(tree), change)
}

/** The `img` elements, and the raw HTML that may have an image. */
function imageHolders(tree: Root): Nodes[] {
  const holders: Nodes[] = []
  eachHast(tree, (node) => {
    const isHolder =
      node.type === 'raw'
        ? !node.data?.snekOwn && mayHoldImage(node.value)
        : node.type === 'element' && node.tagName === 'img'
    if (isHolder) holders.push(node)
  })
  return holders
}

function mapUrls(holders: readonly Nodes[], change: ChangeUrl): void {
  for (const node of holders) {
    if (node.type === 'raw') {
      node.value = mapHtmlUrls(node.value, (found) =>
        isImageUrl(found) ? change(found.url) : found.url
      )
    } else if (node.type === 'element' && node.properties.src) {
      node.properties.src = change(String(node.properties.src), node)
    }
  }
}

export function filtersOf({properties: {dataSnekFilters}}: Element): Filters | undefined {
  try {
    return typeof dataSnekFilters === 'string' ? JSON.parse(dataSnekFilters) : undefined
  } catch {
    // A host has parsed raw HTML, whose author may have typed anything.
    return undefined
  }
}

/** For an image whose pixels hold the filters. */
export function dropFilters({properties}: Element): void {
  if (properties.dataSnekFilters === undefined) return
  const kept = String(properties.style ?? '')
    .split(';')
    .filter((declaration) => !declaration.startsWith('filter:'))
  properties.style = kept.join(';') || undefined
  delete properties.dataSnekFilters
}
