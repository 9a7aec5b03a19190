import {type Document, eachNode, type Place, siteAt, type Task, walk} from '@snekdown/core'
import type {RootContent} from 'mdast'
import type {SnekMath} from './nodes.ts'
import {rules} from './rules.ts'

/** A fence that is never closed has swallowed the text after it. Give that text back. */
export function* recoverUnclosed(document: Document): Task {
  const unclosed: [SnekMath, Place][] = []
  walk(document, [{snekMath: (node, place) => void (node.closed || unclosed.push([node, place]))}])
  if (unclosed.length === 0) return

  const recovered = new Map<SnekMath, RootContent[]>()
  for (const [node, place] of unclosed) {
    const reason = 'This `$$$` is never closed. End the math with a line of `$$$`'
    document.report(rules['math-unclosed'], reason, place)

    const typed = `$$$${node.metadata?.raw ?? ''}\n${node.value}`
    const firstLine = node.position?.start.line ?? 1
    const source = {
      path: place.source.path,
      text: typed.replace(/^( {0,3})\$\$\$/gm, '$1\\$\\$\\$'),
      trace: ({line}: {line: number}) => siteAt(place.source, firstLine + line - 1)
    }
    const [tree] = yield* document.parse([{source}])
    if (tree) eachNode(tree, (child) => document.origins.set(child, source))
    recovered.set(node, tree?.children ?? [])
  }
  walk(document, [{snekMath: (node) => recovered.get(node)}])
}
