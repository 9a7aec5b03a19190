import {type Run, type Site, sectionsOf, walk} from '@snekdown/core'
import {linkTo, plainText, type TextParent, text} from '@snekdown/model'
import type {Heading, PhrasingContent} from 'mdast'

/** A heading's id by Pandoc's rule, which keeps dots, and starts at the first letter. */
export function slugOf(title: string): string {
  const words = title
    .normalize()
    .toLowerCase()
    .replace(/-{2,3}|\.{3}|[^\p{L}\p{N}\s_.-]/gu, '')
    .split(/\s+/)
  return (
    words
      .filter(Boolean)
      .join('-')
      .replace(/^\P{L}+/u, '') || 'section'
  )
}

export function setSlug(heading: Heading): undefined {
  if (!heading.id) heading.data = {...heading.data, snekSlug: slugOf(plainText(heading))}
}

const fold = (title: string): string => title.trim().replace(/\s+/g, ' ').toLowerCase()

/** Make links of `[Title]`, `[Title][]` and `[text][Title]`, where a heading has that title. */
export function linkTitles(run: Run): void {
  const ids = new Map(
    sectionsOf(run)
      .toReversed()
      .map(({text: title, id}) => [fold(title), id])
  )
  ids.delete('')
  if (ids.size === 0) return
  const types = ['paragraph', 'tableCell', 'snekCaption', 'emphasis', 'strong'] as const
  walk(run, [Object.fromEntries(types.map((type) => [type, linkIn]))])

  function linkIn(parent: TextParent, {source, position}: Site): void {
    if (!parent.children.some((node) => node.type === 'text' && node.value.includes('['))) return
    const typed = source.text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
    const nodes = parent.children.flatMap(cutAtBrackets)
    const linked: PhrasingContent[] = []
    let hasLink = false

    for (let index = 0; index < nodes.length; index++) {
      const first = bracketsAt(nodes, index)
      const second = first && bracketsAt(nodes, index + first.length + 2)
      const title = plainText(second?.length ? second : (first ?? []))
      const id = ids.get(fold(title))
      if (first && id !== undefined && !typed.includes(`\\[${title}`)) {
        linked.push(linkTo(id, first))
        index += first.length + 1 + (second ? second.length + 2 : 0)
        hasLink = true
      } else linked.push(nodes[index] as PhrasingContent)
    }
    if (hasLink) parent.children = linked
  }
}

function cutAtBrackets(node: PhrasingContent): PhrasingContent[] {
  if (node.type !== 'text' || !/[[\]]/.test(node.value)) return [node]
  return node.value.split(/([[\]])/).flatMap((value) => (value ? text(value) : []))
}

/** What stands between the `[` at `index` and its `]`. */
function bracketsAt(nodes: PhrasingContent[], index: number): PhrasingContent[] | undefined {
  const is = (at: number, bracket: string): boolean => {
    const node = nodes[at]
    return node?.type === 'text' && node.value === bracket
  }
  if (!is(index, '[')) return undefined
  for (let end = index + 1; end < nodes.length && !is(end, '['); end++) {
    if (is(end, ']')) return nodes.slice(index + 1, end)
  }
  return undefined
}
