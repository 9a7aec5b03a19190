import type {Element, RootContent as HtmlNode} from 'hast'
import type {RootContent} from 'mdast'
import type {Position} from 'unist'

/** The state of reading the HTML among one node's children. */
export interface Reader {
  /** Whether those children are text, and not blocks. */
  inText: boolean
  read(nodes: readonly HtmlNode[]): RootContent[]
  /** An element with the Markdown inside it as plain text. */
  withText(element: Element): Element
  isClosed(element: Element): boolean
  /** Of the HTML that is being read. */
  position(): Position | undefined
  lose(what: string): void
}
