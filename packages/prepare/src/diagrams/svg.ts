import type {Element, ElementContent, Properties} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {eachHast} from '../hast.ts'

/** The elements that only draw. No `script`, `foreignObject` or animation, and no `style`, which is global. */
const harmless = new Set(
  `svg g defs symbol use a title desc path rect circle ellipse line polyline polygon text tspan
  textPath image marker clipPath mask pattern linearGradient radialGradient stop filter feBlend
  feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset`.split(
    /\s+/
  )
)

/** Handlers, and what means something to a page or a deck rather than to the picture. */
const unwanted = /^(?:on|data|aria|role$|version$|xmlns|xmlBase$|xLink(?!Href)|ping$)/i
const reference = /url\(\s*['"]?#([^'")]*)['"]?\s*\)/g

/** An engine's SVG as an element that runs nothing, and whose ids start with `prefix`. */
export function inlineSvg(markup: string, prefix: string): Element | undefined {
  const root = fromHtml(markup.slice(markup.indexOf('<svg')), {fragment: true})
  const svg = root.children.find((node) => node.type === 'element')
  if (svg?.tagName !== 'svg') return undefined

  const ids = new Map<string, string>()
  const defined = new Set<unknown>()
  const rename = (id: string): string => {
    if (!ids.has(id)) ids.set(id, `${prefix}-${ids.size + 1}`)
    return ids.get(id) ?? ''
  }

  eachHast(svg, (node) => {
    delete node.position
    if (node.type !== 'element') return
    const {id} = node.properties
    node.children = node.children.filter(isHarmless)
    node.properties = cleaned(node, rename)
    node.properties.id = id === undefined || defined.has(id) ? undefined : rename(String(id))
    defined.add(id)
  })
  return svg
}

function isHarmless(node: ElementContent): boolean {
  return node.type === 'text' || (node.type === 'element' && harmless.has(node.tagName))
}

function cleaned({tagName, properties}: Element, rename: (id: string) => string): Properties {
  const kept: Properties = {}
  for (const [name, value] of Object.entries(properties)) {
    if (unwanted.test(name) || !/^[a-z][\w-]*$/i.test(name)) continue
    if (name === 'href' || name === 'xLinkHref') {
      kept.href = checkedUrl(tagName, String(value), rename)
    } else if (typeof value !== 'string') {
      kept[name] = value
    } else if (!/\\|(?:url|image-set|src)\(/i.test(value.replace(reference, ''))) {
      kept[name] = value.replace(reference, (_, id: string) => `url(#${rename(id)})`)
    }
  }
  return kept
}

function checkedUrl(
  tagName: string,
  url: string,
  rename: (id: string) => string
): string | undefined {
  // Pictures are embedded afterwards.
  if (tagName === 'image') return url
  if (tagName !== 'a') return url.startsWith('#') ? `#${rename(url.slice(1))}` : undefined
  const scheme = URL.canParse(url) ? new URL(url).protocol : 'https:'
  return ['http:', 'https:', 'mailto:'].includes(scheme) ? url : undefined
}
