import {isParent, setChildren} from '@snekdown/model'
import {closes} from '@snekdown/syntax-kit'
import type {Parents, PhrasingContent, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import type {SnekSpan} from './nodes.ts'

/** The trees that hold markers, so that the others need no walk. */
const marked = new WeakSet<object>()

export const fromMarkdown: Extension = {
  enter: {
    snekSpanMarker(token) {
      if (this.stack[0]) marked.add(this.stack[0])
      this.enter({type: 'snekSpanMarker', value: this.sliceSerialize(token)}, token)
    }
  },
  exit: {snekSpanMarker: closes},
  transforms: [(tree) => (marked.has(tree) ? pairMarkers(tree) : undefined)]
}

function pairMarkers(parent: Parents): undefined {
  const top: RootContent[] = []
  const open: SnekSpan[] = []

  for (const node of parent.children) {
    const span = open.at(-1)
    const siblings: RootContent[] = span?.children ?? top
    if (span?.position && node.position) span.position.end = node.position.end

    if (node.type !== 'snekSpanMarker') {
      if (isParent(node)) pairMarkers(node)
      append(siblings, node)
    } else if (node.value !== '§[]') {
      const {value: opener, position, ...rest} = node
      const added: SnekSpan = {...rest, type: 'snekSpan', opener, closed: false, children: []}
      if (position) added.position = {...position}
      siblings.push(added)
      open.push(added)
    } else if (span) {
      span.closed = true
      open.pop()
    } else append(siblings, {...node, type: 'text'} satisfies PhrasingContent)
  }

  setChildren(parent, top)
}

function append(siblings: RootContent[], node: RootContent): void {
  const last = siblings.at(-1)
  if (node.type !== 'text' || last?.type !== 'text') siblings.push(node)
  else {
    last.value += node.value
    if (last.position && node.position) last.position.end = node.position.end
  }
}
