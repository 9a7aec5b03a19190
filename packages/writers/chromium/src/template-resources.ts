import {
  findReferences,
  isRelativeUrl,
  Problem,
  replaceRanges,
  type Site,
  splitUrl
} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {
  browserFormats,
  dataUrl,
  inlineStylesheet,
  placeImages,
  urlOfNamedFile
} from '@snekdown/prepare'
import type {Element, Parents, Root} from 'hast'

const activeTag =
  /^(?:audio|base|embed|frame|iframe|link|meta|noscript|object|script|source|template|video)$/
const urlAttribute = /^(?:background|href|poster|src|srcSet|xLinkHref)$/
const needsNoLoading = (url: string): boolean => /^(?:#|data:)/i.test(url)

/**
 * Embed a header's images and styles, and drop whatever else would run or load. The browser
 * draws it in a frame that cannot load anything, and gives up printing if it is asked to.
 */
export async function makeSelfContained(
  tree: Root,
  document: PreparedDocument,
  site: Site
): Promise<void> {
  const elements = passiveElements(tree)

  for (const {tagName, properties} of elements) {
    const url = String(properties.src ?? '')
    if (tagName !== 'img' || !isRelativeUrl(url)) continue
    try {
      properties.src = urlOfNamedFile(document, splitUrl(url)[0], site)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      document.report({...error.rule, severity: 'warning'}, error.message, site)
      properties.src = undefined
    }
  }
  await placeImages(tree, document, {formats: browserFormats, place: dataUrl})

  const embedded = async (text: string): Promise<string> =>
    withoutLinks(await inlineStylesheet(document, {...site.source, text, trace: () => site}))

  for (const {tagName, properties, children} of elements) {
    for (const [name, value] of Object.entries(properties)) {
      const text = String(value)
      const loads = urlAttribute.test(name) ? !needsNoLoading(text) : /url\((?!["']?#)/i.test(text)
      if (name === 'style') properties.style = await embedded(text)
      else if (loads || name.startsWith('on')) properties[name] = undefined
    }
    const [css] = children
    if (tagName === 'style' && css?.type === 'text') css.value = await embedded(css.value)
  }
}

/** Remove the active elements, and list the others. */
function passiveElements(parent: Parents): Element[] {
  parent.children = parent.children.filter(
    (node) => node.type !== 'element' || !activeTag.test(node.tagName)
  )
  return parent.children.flatMap((node) =>
    node.type === 'element' ? [node, ...passiveElements(node)] : []
  )
}

function withoutLinks(css: string): string {
  const removals = findReferences(css)
    .filter(({url}) => !needsNoLoading(url))
    .map(({kind, start, end}) => ({start, end, text: kind === 'url' ? 'none' : ''}))
  return replaceRanges(css, removals)
}
