import type {Run, Site, Source} from '@snekdown/core'
import type {Attributes} from '@snekdown/dialect-pandoc/toolkit'
import {addMacros, isTarget, metadataOf} from '@snekdown/dialect-pandoc/toolkit'
import {isParent, setChildren} from '@snekdown/model'
import type {Nodes, Parents, RootContent} from 'mdast'
import {projectOf} from './project.ts'
import {fillVerbatim} from './shortcodes.ts'

const condition = /^(when|unless)-(format|meta|profile)$/
const conditionClass = /^content-(?:visible|hidden)$/

/** Leave out what `content-visible` and `content-hidden` keep from this format. */
export function selectContent(run: Run, parent: Parents, outer: Source): void {
  if (!parent.children.some(attributesOf)) {
    for (const node of parent.children) {
      if (isParent(node)) selectContent(run, node, run.origins.get(node) ?? outer)
    }
    return
  }
  const kept = parent.children.flatMap((node): RootContent | RootContent[] => {
    const source = run.origins.get(node) ?? outer
    const attributes = attributesOf(node)
    if (attributes && isHidden(run, attributes)) {
      const [only, more] = node.type === 'pandocDiv' ? unwrap(run, node, source) : []
      if (parent.type === 'quartoFile' && only?.type === 'heading' && only.depth === 1 && !more)
        parent.hiddenHeading ??= only
      keepMacros(run, node, {source, position: node.position})
      return []
    }
    if (isParent(node)) selectContent(run, node, source)
    if (!attributes?.classes.some((name) => conditionClass.test(name))) return node

    attributes.classes = attributes.classes.filter((name) => !conditionClass.test(name))
    for (const key of Object.keys(attributes.values))
      if (condition.test(key)) delete attributes.values[key]
    const isBare = node.type === 'pandocDiv' && !attributes.id && attributes.classes.length === 0
    return isBare ? unwrap(run, node, source) : node
  })
  setChildren(parent, kept)
}

function attributesOf(node: RootContent): Attributes | undefined {
  // These are a heading's or a caption's.
  if (node.type === 'pandocAttributes') return undefined
  return node.type === 'pandocDiv' ? node.attributes : node.data?.pandoc
}

/** A node's children, to stand in its place. */
export function unwrap(run: Run, {children}: Parents, source: Source): RootContent[] {
  for (const child of children) if (!run.origins.has(child)) run.origins.set(child, source)
  return children
}

function isHidden(run: Run, {classes, values}: Attributes): boolean {
  if (classes.includes('hidden')) return true
  const hides = classes.includes('content-hidden')
  if (!hides && !classes.includes('content-visible')) return false

  const holds = Object.entries(values).every(([key, value]) => {
    const [, sense, subject] = condition.exec(key) ?? []
    if (!sense) return true
    const isSo =
      subject === 'meta'
        ? Boolean(metadataOf(run).get(value)?.value)
        : subject === 'profile'
          ? projectOf(run).profile === value
          : isTarget(run, value)
    return isSo === (sense === 'when')
  })
  return holds === hides
}

/** Keep the macros of hidden content, which is where Quarto's users define them. */
function keepMacros(run: Run, node: Nodes, site: Site): void {
  if (isParent(node)) for (const child of node.children) keepMacros(run, child, site)
  else if ('value' in node && (node.type !== 'code' || node.lang?.startsWith('{='))) {
    const own = {...site, position: node.position}
    if (node.type !== 'inlineCode') addMacros(run, fillVerbatim(run, node.value, own), own)
  }
}
