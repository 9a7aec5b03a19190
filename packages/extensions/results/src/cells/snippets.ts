import {
  originalSite,
  type Run,
  type Site,
  type Task,
  urlFromSource,
  walk,
  walkBlocks
} from '@snekdown/core'
import {type SnekCaption, type SnekGroup, text} from '@snekdown/model'
import type {RootContent, TableCell} from 'mdast'
import {restoreMath, withDollarMath} from '../notebook/markdown.ts'

interface Snippet {
  typed: string
  site: Site
  take(blocks: RootContent[]): void
}

/** The Markdown in captions and outputs. It is parsed in one batch, in the document's syntax. */
export class Snippets {
  readonly #run: Run
  readonly #waiting: Snippet[] = []
  readonly #blocks = new Map<SnekGroup, RootContent[]>()

  constructor(run: Run) {
    this.#run = run
  }

  /** A stand-in, which `parse` replaces by the blocks. */
  blocks(typed: string, site: Site): SnekGroup {
    const group: SnekGroup = {type: 'snekGroup', children: []}
    this.#waiting.push({typed, site, take: (blocks) => this.#blocks.set(group, blocks)})
    return group
  }

  /** Plain text until `parse`, and also after it if it would be a list or a heading. */
  caption(typed: string, site: Site): SnekCaption {
    return this.fill<SnekCaption>({type: 'snekCaption', children: []}, typed, site)
  }

  fill<Node extends SnekCaption | TableCell>(parent: Node, typed: string, site: Site): Node {
    const line = typed.replace(/\s+/g, ' ').trim()
    parent.children = line ? [text(line)] : []
    const {origins} = this.#run
    this.#waiting.push({
      typed: line,
      site,
      take([only]) {
        if (only?.type !== 'paragraph') return
        parent.children = only.children
        for (const node of only.children) origins.set(node, origins.get(only) ?? site.source)
      }
    })
    return parent
  }

  *parse(): Task {
    const run = this.#run
    const snippets = this.#waiting.splice(0)
    if (snippets.length === 0) return
    const requests = snippets.map(({typed, site}) => {
      const {path, importedAt} = originalSite(site).source
      return {source: {path, importedAt, text: withDollarMath(run, typed), trace: () => site}}
    })
    const trees = yield* run.parse(requests)

    for (const [index, {source}] of requests.entries()) {
      const tree = trees[index]
      if (!tree) continue
      const rebase = (node: {url: string}): void => {
        node.url = urlFromSource(run, node.url, source)
      }
      walk(run, [{image: rebase, link: rebase, inlineCode: restoreMath}], [tree, source])
      for (const node of tree.children) run.origins.set(node, source)
      snippets[index]?.take(tree.children)
    }
    if (this.#blocks.size > 0) walkBlocks(run, [{snekGroup: (node) => this.#blocks.get(node)}])
  }
}
