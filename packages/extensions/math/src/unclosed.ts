import {type Place, type Run, siteAt, walkBlocks} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {RootContent} from 'mdast'
import type {SnekMath} from './nodes.ts'
import {rules} from './rules.ts'

/** Parse the text after a fence that is never closed as Markdown again. */
export function recoverUnclosed(run: Run): void {
  const unclosed: [SnekMath, Place][] = []
  walkBlocks(run, [{snekMath: (node, place) => void (node.closed || unclosed.push([node, place]))}])
  if (unclosed.length === 0) return

  const recovered = new Map<SnekMath, RootContent[]>()
  for (const [node, place] of unclosed) {
    const fence = node.fence ?? '$$$'
    const reason = `This \`${fence}\` is never closed. End the math with a line of \`${fence}\``
    run.report(rules['math-unclosed'], reason, place)

    const typed = `${fence}${node.metadata?.raw ?? ''}\n${node.value}`
    const firstLine = node.position?.start.line ?? 1
    const source = {
      path: place.source.path,
      text: typed.replace(node.fence ? /^\$\$/ : /(?<=^ {0,3})\$\$\$/gm, (signs) =>
        signs.replaceAll('$', '\\$')
      ),
      trace: ({line}: {line: number}) => siteAt(place.source, firstLine + line - 1)
    }
    const tree = run.parse(source)
    eachNode(tree, (child) => run.origins.set(child, source))
    recovered.set(node, tree.children)
  }
  walkBlocks(run, [{snekMath: (node) => recovered.get(node)}])
}
