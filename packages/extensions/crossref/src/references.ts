import {
  addProperties,
  asTyped,
  copyForList,
  type Document,
  hintAmong,
  idsOf,
  linkTo,
  plainText,
  type Section,
  type Site,
  sectionsOf,
  text,
  urlFromSource,
  walk
} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import {copyWithinLimit} from './copies.ts'
import {labeller} from './labels.ts'
import type {SnekReference} from './nodes.ts'
import {rules} from './rules.ts'
import {type Target, targetsOf} from './targets.ts'

export function linkReferences(document: Document): void {
  const targets = targetsOf(document)
  const labelOf = labeller(document)

  // Headings first, since other references copy them. Theirs take text, so none leads in a circle.
  const changed = new Set<Section>()
  for (const section of sectionsOf(document)) {
    const snekReference = (node: SnekReference, site: Site): PhrasingContent[] => {
      changed.add(section)
      return resolve(node, site, (other) => [text(other.text.trim())])
    }
    walk(document, [{snekReference}], [section.heading, section.site.source])
  }
  for (const section of changed) {
    section.text = plainText(section.heading.children.slice(section.number ? 2 : 0))
  }
  walk(document, [
    {snekReference: (node, site) => resolve(node, site, ({heading}) => heading.children)}
  ])

  function resolve(
    node: SnekReference,
    site: Site,
    titleOf: (section: Section) => PhrasingContent[]
  ): PhrasingContent[] {
    const target = targets.find(idsOf(document).within(node.key, site))
    if (!target) return unresolved(node, site)
    const content =
      node.children.length > 0 ? copyForList(node.children) : nameOf(target, site, titleOf)
    return [addProperties(linkTo(target.id, content), {className: ['snek-ref']})]
  }

  function nameOf(
    {id, numbered, section}: Target,
    site: Site,
    titleOf: (section: Section) => PhrasingContent[]
  ): PhrasingContent[] {
    if (numbered) return [text(numbered.label)]
    if (section?.number) return [text(labelOf('section', section.number))]
    const title = section && copyWithinLimit(document, titleOf(section), site)
    return title?.length ? title : [text(id)]
  }

  function unresolved(node: SnekReference, site: Site): PhrasingContent[] {
    const {key, value, position} = node
    // `[$5]` is a price, not a slip.
    if (!/^[\d.]+[kmb]?(?:$|[/+-])/i.test(key)) {
      const hint = hintAmong(document, key, () => targets.ids())
      const advice = hint || `. Give an element \`[id=${key}]\`, or write \`\\[$${key}]\``
      document.report(rules['reference-unknown'], `Nothing has the id \`${key}\`${advice}`, site)
    }

    // With one word in the parentheses it is a link in ordinary Markdown, and stays one.
    const word = /\]\(\s*(\S+)\s*\)$/.exec(value)?.[1]
    if (word === undefined) return asTyped(node)
    const url = urlFromSource(document, word, site.source)
    return [{type: 'link', url, children: [text(`$${key}`)], position}]
  }
}
