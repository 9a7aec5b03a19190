// Cutting a document into chapters, for the formats that give each a file.

import type {Element, ElementContent, Nodes, Root} from 'hast'

/** The nodes of each chapter. A title page is one of its own. There is always at least one. */
export function splitChapters(tree: Root): ElementContent[][] {
  const nodes = tree.children.filter((node): node is ElementContent => node.type !== 'doctype')
  const isChapterHeading = chapterTest(nodes)
  const pieces: ElementContent[][] = []
  let unseen: ElementContent[] = []
  let afterTitlePage = false

  for (const node of nodes) {
    // An anchor or an opening tag belongs to what follows it.
    unseen.push(node)
    if (showsNothing(node)) continue
    const isTitlePage = hasClass(node, 'snek-titlepage')
    const starts = isTitlePage || afterTitlePage || isChapterHeading(node)
    if (starts || pieces.length === 0) pieces.push([])
    for (const taken of unseen) {
      if (!(starts && hasClass(taken, 'snek-pagebreak'))) pieces.at(-1)?.push(taken)
    }
    unseen = []
    afterTitlePage = isTitlePage
  }
  pieces.push([...(pieces.pop() ?? []), ...unseen])
  return pieces
}

export function headingLevel(node: Nodes): number | undefined {
  const isHeading = node.type === 'element' && /^h[1-6]$/.test(node.tagName)
  return isHeading ? Number(node.tagName[1]) : undefined
}

export function hasClass(node: Nodes, name: string): boolean {
  const names: unknown = node.type === 'element' && node.properties.className
  return Array.isArray(names) ? names.includes(name) : names === name
}

export function addClass({properties}: Element, name: string): void {
  properties.className = [properties.className ?? [], name].flat().map(String)
}

/**
 * A book marks its chapters. In another document they are the headings of the highest level, not
 * counting the first heading, which may be a title.
 */
function chapterTest(nodes: readonly ElementContent[]): (node: ElementContent) => boolean {
  const isMarked = (node: ElementContent): boolean =>
    ['snek-part', 'snek-chapter', 'snek-appendix'].some((name) => hasClass(node, name))
  if (nodes.some((node) => hasClass(node, 'snek-chapter'))) return isMarked

  const [first = 1, ...rest] = nodes.flatMap((node) => headingLevel(node) ?? [])
  const level = rest.reduce((least, each) => Math.min(least, each), rest[0] ?? first)
  return (node) => isMarked(node) || (headingLevel(node) ?? 7) <= level
}

function showsNothing(node: ElementContent): boolean {
  if (node.type === 'text') return node.value.trim() === ''
  if (node.type === 'raw') {
    const unseen = /<!--[^<>]*-->|<(?:a|span|div|center|section|header)\b[^<>]*>|<\/(?:a|span)>/gi
    return node.value.replace(unseen, '').trim() === ''
  }
  if (node.type !== 'element' || hasClass(node, 'snek-pagebreak')) return true
  return ['p', 'a', 'span'].includes(node.tagName) && node.children.every(showsNothing)
}
