import {
  copyForLink,
  copyWithinLimit,
  hintAmong,
  idsOf,
  type Place,
  type Run,
  referenceFor,
  type Section,
  type Site,
  sectionsOf,
  symbolsOf,
  urlFromSource,
  walk
} from '@snekdown/core'
import {asTyped, plainText, text} from '@snekdown/model'
import type {Nodes, PhrasingContent} from 'mdast'

import {joinReferences} from './groups.ts'
import type {SnekReference} from './nodes.ts'
import {isHeaded} from './numbering/heads.ts'
import {rules} from './rules.ts'
import {type Target, targetsOf} from './targets.ts'

export function linkReferences(run: Run): void {
  const targets = targetsOf(run)

  // Resolve references in headings first, as plain text, since other references copy headings.
  const changed = new Set<Section>()
  for (const section of sectionsOf(run)) {
    if (section.heading.children.every(({type}) => type === 'text' || type === 'snekNumber'))
      continue
    const snekReference = (node: SnekReference, site: Site): PhrasingContent[] => {
      changed.add(section)
      return resolve(node, site, (other) => [text(other.text.trim())])
    }
    walk(run, [{snekReference}], [section.heading, section.site.source])
  }
  for (const section of changed) {
    section.text = plainText(section.heading.children.slice(section.number ? 2 : 0))
  }
  const joined = new Set<SnekReference>()
  walk(run, [{snekReference: resolveGroup}])

  /** A reference, and those that follow it with nothing between. */
  function resolveGroup(first: SnekReference, place: Place): PhrasingContent[] {
    if (joined.delete(first)) return []
    const isPlain = (node: Nodes | undefined): node is SnekReference =>
      node?.type === 'snekReference' &&
      !node.show &&
      node.children.length === 0 &&
      targets.find(idsOf(run).within(node.key, place)) !== undefined
    const group = [first]
    for (let at = place.index + 1; isPlain(group[0]); at++) {
      const next = place.parent.children[at]
      if (!isPlain(next)) break
      group.push(next)
      joined.add(next)
    }
    const links = group.flatMap((node) =>
      resolve(
        node,
        {source: run.origins.get(node) ?? place.source, position: node.position},
        ({heading}) => heading.children
      )
    )
    return group.length > 1
      ? joinReferences(
          run,
          links.filter((link) => link.type === 'snekRef')
        )
      : links
  }

  function resolve(
    node: SnekReference,
    site: Site,
    titleOf: (section: Section) => PhrasingContent[]
  ): PhrasingContent[] {
    const target = targets.find(idsOf(run).within(node.key, site))
    symbolsOf(run).use('target', target?.id ?? node.key, site)
    if (!target) return unresolved(node, site)
    const {id, numbered, section} = target
    const {show, bare, position} = node
    // A titled block is named after its title, and not after the section around it.
    const isOwn = isHeaded(target.node)
    const targetKind =
      numbered?.kind ?? (isOwn ? undefined : section && (section.heading.role ?? 'section'))
    const targetNumber =
      target.node.data?.snekCount ?? (numbered ?? (isOwn ? undefined : section))?.number
    const hasText = node.children.length > 0
    if (!hasText && show !== 'page') checkNumber(node, target, targetNumber, site)

    const children = hasText
      ? copyForLink(node.children)
      : show === 'number' && targetNumber
        ? [text(targetNumber)]
        : nameOf(target, site, titleOf)
    return [
      {
        type: 'snekRef',
        target: id,
        targetKind,
        targetNumber,
        ...(show && {show}),
        ...(bare && {bare}),
        children,
        position
      }
    ]
  }

  function checkNumber(
    {key, show}: SnekReference,
    {node, numbered}: Target,
    number: string | undefined,
    site: Site
  ): void {
    const isImage = node.type === 'image' || node.type === 'imageReference'
    const report = (reason: string): void => run.report(rules['reference-unnumbered'], reason, site)
    if (isImage && numbered?.kind !== 'figure') {
      report(
        `The image \`${key}\` has no number. Give it a paragraph of its own, or make it a subfigure with \`[[begin:figure]]\``
      )
    } else if (show === 'number' && number === undefined) {
      report(`\`${key}\` has no number to show, so its name stands here`)
    }
  }

  function nameOf(
    {id, node, numbered, section}: Target,
    site: Site,
    titleOf: (section: Section) => PhrasingContent[]
  ): PhrasingContent[] {
    if (node.data?.snekCount) return [text(node.data.snekCount)]
    if (numbered) return [text(referenceFor(run, numbered.kind, numbered.number))]
    if (isHeaded(node)) return [text(plainText(node.children[0]))]
    if (section?.number) {
      return [text(referenceFor(run, section.heading.role ?? 'section', section.number))]
    }
    const title = section && copyWithinLimit(run, titleOf(section), section.site.source, site)
    return title?.length ? title : [text(id)]
  }

  function unresolved(node: SnekReference, site: Site): PhrasingContent[] {
    const {key, value, position} = node
    // `[$5]` is a price, so do not warn.
    if (!/^[\d.]+[kmb]?(?:$|[/+-])/i.test(key)) {
      const hint = hintAmong(run, key, () => targets.ids())
      // A dialect's references are typed in another way.
      const how = `. Give an element \`[id=${key}]\`, or write \`\\[$${key}]\``
      const advice = hint || (value.startsWith('[') ? how : '')
      run.report(rules['reference-unknown'], `Nothing has the id \`${key}\`${advice}`, site)
    }

    // With one word in the parentheses it is a link in ordinary Markdown, and stays one.
    const word = /\]\(\s*(\S+)\s*\)$/.exec(value)?.[1]
    if (word === undefined) return asTyped(node)
    const url = urlFromSource(run, word, site.source)
    return [{type: 'link', url, children: [text(`$${key}`)], position}]
  }
}
