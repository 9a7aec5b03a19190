import {
  lineOfSnippet,
  parseSnippet,
  type Run,
  type Site,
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

/** The Markdown in captions and outputs. It is parsed in the document's syntax. */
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
    this.#waiting.push({
      typed: line,
      site,
      take: (blocks) => {
        parent.children = lineOfSnippet(this.#run, blocks) ?? parent.children
      }
    })
    return parent
  }

  parse(): void {
    const run = this.#run
    for (const {typed, site, take} of this.#waiting.splice(0)) {
      const [tree, source] = parseSnippet(run, withDollarMath(run, typed), site)
      const rebase = (node: {url: string}): void => {
        node.url = urlFromSource(run, node.url, source)
      }
      walk(run, [{image: rebase, link: rebase, inlineCode: restoreMath}], [tree, source])
      take(tree.children)
    }
    if (this.#blocks.size > 0) walkBlocks(run, [{snekGroup: (node) => this.#blocks.get(node)}])
  }
}
