import {foldKey, type Place, type Run, type Source, walk} from '@snekdown/core'
import {asTyped, eachNode} from '@snekdown/model'
import type {SnekPlaceholder} from '@snekdown/placeholders/toolkit'
import type {Parents, RootContent} from 'mdast'
import {type Arguments, argumentNode, argumentsOf, fillMetadata} from './arguments.ts'
import {copyNode, copyTemplate} from './copy.ts'
import {footnoteScoping, Inserter} from './insert.ts'
import {type Library, type Template, templateFor} from './library.ts'
import type {SnekTemplateUse} from './nodes.ts'
import {rules} from './rules.ts'

/** What one use of a template is given. */
interface Scope {
  template?: Template
  given: Arguments
  content?: {nodes: RootContent[]; block: boolean; placed: boolean} | undefined
}

/** Replace each use by its template. The cost must have been measured. */
export function expand(run: Run, library: Library): void {
  const inserter = new Inserter(run)
  const scopeFootnotes = footnoteScoping(run)

  fill([run.tree, run.entry], {given: new Map()})
  for (const node of inserter.displaced) run.tree.children.push(node)

  /** Content is filled before the use that wraps it, so it sees the scope it was typed in. */
  function fill(branch: [Parents, Source], scope: Scope): void {
    const replace = (
      node: SnekPlaceholder | SnekTemplateUse,
      place: Place
    ): RootContent[] | undefined => {
      const template = templateFor(library, node, scope.template)
      if (template) return instantiate(template, node, place, scope)
      return node.type === 'snekPlaceholder' ? fillSlot(node, place, scope) : undefined
    }

    if (scope.given.size > 0) {
      eachNode(branch[0], (node) => {
        const isUse = templateFor(library, node, scope.template)
        if ('metadata' in node && !isUse) fillMetadata(node.metadata, scope.given)
      })
    }
    walk(run, [{snekPlaceholder: replace, snekTemplateUse: replace}, inserter.visitors], branch)
  }

  function instantiate(
    template: Template,
    use: SnekPlaceholder | SnekTemplateUse,
    place: Place,
    outer: Scope
  ): RootContent[] {
    const site = {source: place.source, position: place.position}
    const content =
      use.type === 'snekTemplateUse'
        ? {nodes: inserter.visible(use.children, site.source), block: use.block, placed: false}
        : undefined
    const [tree, source] = copyTemplate(run, template, site)
    scopeFootnotes(tree)
    fill([tree, source], {template, given: argumentsOf(use.metadata, site, outer.given), content})

    const blocks = inserter.visible(tree.children, source)
    const nodes = content?.block ? blocks : inserter.inSentence(blocks, place)
    if (!nodes) {
      const reason = `The template \`${template.name}\` is more than one paragraph. Give it a line of its own`
      run.report(rules['template-misplaced'], reason, site)
      return use.type === 'snekPlaceholder' ? asTyped(use) : use.children
    }
    if (!content || content.placed || content.nodes.length === 0) return nodes

    const reason = `The template \`${template.name}\` has no place for this content, which now follows it. Give it a line \`[[content]]\``
    run.report(rules['template-content-unused'], reason, site)
    return [...nodes, ...content.nodes]
  }

  function fillSlot(node: SnekPlaceholder, place: Place, scope: Scope): RootContent[] | undefined {
    const {template, given, content} = scope
    const name = foldKey(node.name)
    const argument = given.get(name)
    if (name !== 'content' || !content) {
      if (argument) return [argumentNode(run, argument)]
      return name === 'content' && template ? inserter.inSentence([], place) : undefined
    }

    // Later steps change nodes in place, so each further place gets a copy.
    const nodes = content.placed
      ? content.nodes.map((child) => copyNode(run, child))
      : content.nodes
    const fitted = content.block ? inserter.inSentence(nodes, place, true) : nodes
    content.placed ||= fitted !== undefined
    return fitted ?? []
  }
}
