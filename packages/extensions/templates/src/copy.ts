import type {Run, Site, Source} from '@snekdown/core'
import {clone, isParent} from '@snekdown/model'
import type {Nodes, Root} from 'mdast'
import type {Template} from './library.ts'

/** A template's tree for one use, with sources of its own, so that messages lead to that use. */
export function copyTemplate(run: Run, template: Template, use: Site): [Root, Source] {
  const source: Source = {...template.source, importedAt: use}
  const copies = new Map([[template.source, source]])
  const moved = (site: Site | undefined): Site | undefined =>
    site && {...site, source: copies.get(site.source) ?? site.source}

  // The sources inside a template are its imports and its captions.
  function copyOf(inner: Source): Source {
    const {trace, importedAt} = inner
    const copy = copies.get(inner) ?? {
      ...inner,
      importedAt: moved(importedAt),
      trace: trace && ((point) => moved(trace(point)))
    }
    copies.set(inner, copy)
    return copy
  }

  return [copyNode(run, template.tree, copyOf), source]
}

/** A deep copy that remembers where its nodes came from. */
export function copyNode<Node extends Nodes>(
  {origins, loader}: Run,
  node: Node,
  sourceFor: (source: Source) => Source = (source) => source
): Node {
  const copy = clone(node)
  copyOrigins(node, copy)
  return copy

  function copyOrigins(from: Nodes, to: Nodes): void {
    const source = origins.get(from)
    if (source) origins.set(to, sourceFor(source))
    if (source?.path) loader.reused.add(source.path)
    if (!isParent(from) || !isParent(to)) return
    for (const [index, child] of from.children.entries())
      copyOrigins(child, to.children[index] ?? child)
  }
}
