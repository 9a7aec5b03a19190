import {clone, idOf, isLink, isParent, plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {tagsIn} from './html-tags.ts'
import {limitProblem} from './messages/limit.ts'
import type {Run} from './run.ts'
import type {Site, Source} from './source.ts'
import {defineState} from './state.ts'

const copiedOf = defineState(() => ({bytes: 0}))

/** How many characters one node counts as. Most of a copy's memory is its nodes. */
const nodeWeight = 64

/** Whether the copies so far are within the limit. */
export function mayCopy(run: Run): boolean {
  return copiedOf(run).bytes <= run.limits.sourceBytes
}

/** Count what is inserted once more. The copy that passes the limit is reported, and gets `false`. */
export function countCopy(run: Run, bytes: number, site: Site): boolean {
  if (!mayCopy(run)) return false
  copiedOf(run).bytes += bytes
  if (!mayCopy(run)) run.reportProblem(limitProblem(run.limits, 'sourceBytes'), site)
  return mayCopy(run)
}

/** As `countCopy`, for a file's text. Even an empty one counts, so that it cannot be included without end. */
export function countInclusion(run: Run, text: string, site: Site): boolean {
  return countCopy(run, text.length + 1000, site)
}

/** The characters in nodes, in whichever field, and `perNode` for each node. */
export function weightOf(value: unknown, perNode = nodeWeight): number {
  if (typeof value === 'string') return value.length
  if (typeof value !== 'object' || value === null) return 0
  let weight = 0
  for (const key in value) {
    if (key === 'type') weight += perNode
    else if (key !== 'position') weight += weightOf(Reflect.get(value, key), perNode)
  }
  return weight
}

/**
 * A copy of a heading's or caption's content for a link to it, which keeps `from` as its source.
 * Nothing once there are too many copies, which is reported at `site`.
 */
export function copyWithinLimit(
  run: Run,
  nodes: readonly PhrasingContent[],
  from: Source,
  site: Site
): PhrasingContent[] | undefined {
  const {origins} = run
  if (!mayCopy(run) || !countCopy(run, weightOf(nodes), site)) return undefined
  return nodes.flatMap((node) => {
    const copies = copyForLink([node])
    for (const copy of copies) origins.set(copy, origins.get(node) ?? from)
    return copies
  })
}

/** A heading as the contents or a page's head shows it. If it is only a picture, its description. */
export function withoutPictures(title: PhrasingContent[]): PhrasingContent[] {
  const descriptions: string[] = []
  const strip = (nodes: PhrasingContent[]): PhrasingContent[] =>
    nodes.flatMap((node): PhrasingContent[] => {
      if (node.type === 'html' && /^<img\s[^<>]*>$/i.test(node.value)) return []
      if (node.type !== 'image' && node.type !== 'imageReference') {
        return [isParent(node) ? {...node, children: strip(node.children)} : node]
      }
      if (node.alt) descriptions.push(node.alt)
      return []
    })
  const rest = strip(title)
  return descriptions.length === 0 || plainText(rest).trim() ? rest : [text(descriptions.join(' '))]
}

const notCopied = new Set(['footnoteReference', 'snekTarget', 'snekIndexMark', 'snekComment'])

/** Content that can stand in a link: with no links, footnotes or ids of its own. */
export function copyForLink(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (notCopied.has(node.type)) return []
    if (node.type === 'html' && isAnchorTag(node.value)) return []
    // No later step changes MathML, so the copy can share it.
    if (node.type === 'snekFormula') return [{...node}]
    if (isLink(node) && isParent(node)) return copyForLink(node.children)

    const copy = isParent(node)
      ? {...node, data: clone(node.data), children: copyForLink(node.children)}
      : clone(node)
    if (idOf(copy) === undefined) return [copy]
    delete copy.id
    delete copy.data?.hProperties?.id
    return isParent(copy) && copy.children.length === 0 ? [] : [copy]
  })
}

function isAnchorTag(html: string): boolean {
  if (!/<a|id/i.test(html)) return false
  return tagsIn(html).some(
    ({name, attributes}) => name === 'a' || attributes.some(({name}) => name === 'id')
  )
}
