// The scripts and styles that each stored widget brings, in tags with `data-library`.
import {isRelativeUrl, Problem} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {eachHast, element, elementsNamed, pathOfUrl, readText, reportAt} from '@snekdown/prepare'
import type {Element, ElementContent, Parents, Root} from 'hast'
import {parseRaw} from './parse-raw.ts'
import {serialize} from './serialize.ts'

/** Keep and return the first of each tag, since a library that is loaded again forgets its plugins. */
export function loadLibrariesOnce(page: Parents): Element[] {
  const first = new Map<string, Element>()
  for (const node of elementsNamed(page, 'script', 'link', 'style')) {
    if (node.properties.dataLibrary === undefined) continue
    const tag = serialize(node)
    if (first.has(tag)) Object.assign(node, {type: 'text', value: ''})
    else first.set(tag, node)
  }
  return [...first.values()]
}

/** For a document that is one page, which holds its libraries if it holds its images. */
export function placeLibraries(tree: Root, document: PreparedDocument): void {
  const parsed = (node: ElementContent): ElementContent[] =>
    node.type === 'raw' && /^<\w+ data-library\b/m.test(node.value)
      ? parseRaw([node], document.limits)
      : [node]
  eachHast(tree, (node) => {
    if ('children' in node) node.children = (node.children as ElementContent[]).flatMap(parsed)
  })
  const kept = loadLibrariesOnce(tree)
  if (document.embeds) for (const node of kept) embed(node, document)
}

function embed(node: Element, document: PreparedDocument): void {
  const {src, href, rel} = node.properties
  const url = src ?? (String(rel) === 'stylesheet' && href)
  if (typeof url !== 'string' || !isRelativeUrl(url) || !/\bsite_libs\//.test(url)) return
  try {
    const text = readText(document, pathOfUrl(url, document))
    // These stand only in strings and patterns, where the escape means the same.
    const whole = src
      ? element('script', {}, [text.replace(/<(?=\/script|!--)/gi, '\\x3c')])
      : element('style', {}, [text.replace(/<\/(?=style)/gi, '<\\/')])
    Object.assign(node, whole)
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    reportAt(document, url, {...error.rule, severity: 'warning'}, error.message)
  }
}
