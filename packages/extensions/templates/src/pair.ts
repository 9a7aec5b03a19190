import {foldKey, hintAmong, limitProblem, type Run, type Site, type Source} from '@snekdown/core'
import {isParent, setChildren, text} from '@snekdown/model'
import {registryOf, type SnekPlaceholder} from '@snekdown/placeholders/toolkit'
import type {BlockContent, Parents, RootContent} from 'mdast'
import type {Library} from './library.ts'
import type {SnekTemplateMarker} from './nodes.ts'
import {rules} from './rules.ts'

type Marker = SnekTemplateMarker | SnekPlaceholder

interface Opening {
  marker: Marker
  name: string
  /** Where it stands among the nodes that are kept. */
  index: number
}

/** Makes a function that wraps what stands between each `begin` and its `end` in one node. */
export function markerPairing(run: Run, library: Library): (tree: Parents, source: Source) => void {
  /** Past the limit, every further marker would be a fault of its own. */
  let tooDeep = false
  const {containers} = registryOf(run)
  return (tree, source) => (holdsMarker(tree) ? pairIn(tree, source, 0) : undefined)

  function pairIn(parent: Parents, source: Source, depth: number): void {
    const siteOf = (node: RootContent): Site => ({
      source: run.origins.get(node) ?? source,
      position: node.position
    })
    const kept: RootContent[] = []
    const open: Opening[] = []
    let changed = false

    for (const node of parent.children) {
      if (isParent(node)) pairIn(node, siteOf(node).source, depth + open.length)
      if (!isMarker(node)) {
        kept.push(node)
        continue
      }
      changed = true
      const name = foldKey(node.name.slice(node.name.indexOf(':') + 1).trim())
      if (tooDeep) kept.push(typed(node))
      else if (/^begin/i.test(node.name)) begin(node, name)
      else end(node, name)
    }
    if (!tooDeep) for (const {marker, name} of open) reportUnclosed(marker, name)
    if (changed) setChildren(parent, kept)

    function begin(marker: Marker, name: string): void {
      tooDeep = depth + open.length >= run.limits.depth
      open.push({marker, name, index: kept.length})
      if (tooDeep) run.reportProblem(limitProblem(run.limits, 'depth'), siteOf(marker))
      kept.push(adopt(typed(marker), marker))
    }

    function end(marker: Marker, name: string): void {
      const level = open.findLastIndex((opening) => opening.name === name)
      const [opening, ...unclosed] = level < 0 ? [] : open.splice(level)
      for (const inner of unclosed) reportUnclosed(inner.marker, inner.name)

      const isBlock = opening?.marker.type === 'snekTemplateMarker'
      const container = isBlock && !library.has(name) ? containers.get(name) : undefined
      if (opening && (container || library.has(name))) {
        const {metadata, position} = opening.marker
        const children = kept.splice(opening.index).slice(1)
        const use = container?.({metadata, children: children as BlockContent[]}) ?? {
          type: 'snekTemplateUse',
          name,
          metadata,
          block: isBlock,
          children
        }
        // The content may come from an import, and the markers from another.
        for (const child of children) run.origins.set(child, siteOf(child).source)
        kept.push(adopt({...use, position}, opening.marker))
        return
      }

      if (opening) reportUnknown(name, siteOf(opening.marker))
      else {
        const reason = `No \`[[begin:${name}]]\` is open here. Both must stand in the same quote, list item or sentence`
        run.report(rules['template-unopened'], reason, siteOf(marker))
      }
      kept.push(adopt(typed(marker), marker))
    }

    function reportUnclosed(marker: Marker, name: string): void {
      const where =
        marker.type === 'snekPlaceholder'
          ? 'to this paragraph, or give both a line of their own'
          : 'on a line of its own, indented as this one is'
      const reason = `\`[[${marker.name}]]\` is never ended. Add \`[[end:${name}]]\` ${where}`
      run.report(rules['template-unclosed'], reason, siteOf(marker))
    }
  }

  function reportUnknown(name: string, site: Site): void {
    if (containers.has(name)) {
      const reason = `\`[[begin:${name}]]\` and \`[[end:${name}]]\` each need a line of their own`
      run.report(rules['template-misplaced'], reason, site)
      return
    }
    const hint = hintAmong(run, name, () => [...library.keys(), ...containers.keys()])
    const advice =
      hint ||
      `. Import one with \`<[${name}.md][type=template]\`, or add a numbered kind with \`[kinds.${name}]\` in the manifest`
    run.report(rules['template-unknown'], `Unknown template \`${name}\`${advice}`, site)
  }

  function adopt(node: RootContent, marker: Marker): RootContent {
    const source = run.origins.get(marker)
    if (source) run.origins.set(node, source)
    return node
  }
}

function holdsMarker(parent: Parents): boolean {
  return parent.children.some(
    (node) => node.type !== 'text' && (isParent(node) ? holdsMarker(node) : isMarker(node))
  )
}

function isMarker(node: RootContent): node is Marker {
  if (node.type === 'snekTemplateMarker') return true
  return node.type === 'snekPlaceholder' && /^(?:begin|end):/i.test(node.name)
}

function typed({type, value, position}: Marker): RootContent {
  const child = text(value, position)
  return type === 'snekPlaceholder' ? child : {type: 'paragraph', children: [child], position}
}
