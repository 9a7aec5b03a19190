import {
  addProperties,
  type Document,
  inlineElement,
  isParent,
  type Section,
  sectionsOf,
  text
} from '@snekdown/core'
import type {Nodes, Parents, PhrasingContent} from 'mdast'
import {type Kind, labeller} from './labels.ts'
import {type Numbered, targetsOf} from './targets.ts'

const kindsByClass = new Map<unknown, Kind>([
  ['snek-figure', 'figure'],
  ['snek-diagram', 'figure'],
  ['snek-table', 'table'],
  ['snek-listing', 'listing'],
  ['snek-equation', 'equation']
])

/** Number headings by their place in the outline, so that a skipped level leaves no `0`. */
export function numberHeadings(document: Document): void {
  if (!document.settings.get('style.number_headings')) return
  const counts = new Map<Section | undefined, number>()

  for (const section of sectionsOf(document)) {
    if (section.hidden) continue
    const {parent, heading} = section
    const count = (counts.get(parent) ?? 0) + 1
    counts.set(parent, count)
    section.number = parent ? `${parent.number}.${count}` : String(count)
    const number = inlineElement('span', {className: ['snek-number']}, [text(section.number)])
    heading.children.unshift(number, text(' '))
  }
}

/** Number the elements that have an id, and note every id as a target. */
export function numberElements(document: Document): void {
  const targets = targetsOf(document)
  const labelOf = labeller(document)
  const sections = new Map<Nodes, Section>(sectionsOf(document).map((one) => [one.heading, one]))
  const counts = new Map<Kind, number>()
  let section: Section | undefined

  visit(document.tree, undefined)

  function visit(node: Nodes, around: Numbered | undefined): void {
    if (node.type === 'heading') section = sections.get(node) ?? section
    const id = node.data?.hProperties?.id
    const numbered = (id && isParent(node) && assignNumber(node, String(id))) || around
    if (id) targets.add({id: String(id), numbered, section})
    if (isParent(node)) for (const child of node.children) visit(child, numbered)
  }

  function assignNumber(node: Parents, id: string): Numbered | undefined {
    const classes = [node.data?.hProperties?.className].flat()
    const kind = classes.map((name) => kindsByClass.get(name)).find(Boolean)
    if (!kind) return undefined
    const count = (counts.get(kind) ?? 0) + 1
    counts.set(kind, count)

    const label = labelOf(kind, String(count))
    const caption = captionIn(node)
    caption?.children.unshift(...labelFor(label, caption.children.length > 0))
    if (kind === 'equation' && node.type === 'paragraph') {
      // The inline style is for hosts that have no stylesheet of ours.
      addProperties(node, {style: 'display:flex;align-items:center'})
      const properties = {className: ['snek-equation-number']}
      node.children.push(inlineElement('span', properties, [text(`(${count})`)]))
    }

    const numbered = {kind, id, label, caption}
    targets.numbered.push(numbered)
    return numbered
  }
}

function captionIn(node: Parents): Numbered['caption'] {
  const caption = node.children.find((child) => child.data?.hName === 'figcaption')
  return caption?.type === 'paragraph' || caption?.type === 'emphasis' ? caption : undefined
}

/** The label is no part of the image's description. */
function labelFor(label: string, hasText: boolean): PhrasingContent[] {
  const span = inlineElement('span', {className: ['snek-label']}, [
    text(hasText ? `${label}:` : label)
  ])
  const nodes = hasText ? [span, text(' ')] : [span]
  return nodes.map((node) => ({...node, data: {...node.data, snekText: ''}}))
}
