import {isHiddenElement, mayHide, tagsIn} from '@snekdown/core'
import {isParent} from '@snekdown/model'
import type {RootContent} from 'mdast'
import {commandName, skippedAmong} from '../tex/conditionals.ts'

/** What a reader sees of a line of metadata, whose nodes have no meaning yet. */
export function shownText(nodes: readonly RootContent[]): string {
  const skipped = skippedAmong(
    nodes.map((node) => (node.type === 'pandocTex' ? commandName(node.value) : ''))
  )
  let shown = ''
  /** The names of the open elements, from the first that is hidden. */
  const open: string[] = []

  for (const [index, node] of nodes.entries()) {
    if (skipped[index]) continue
    if (node.type !== 'html') shown += open.length > 0 ? '' : textOf(node)
    else if (open.length > 0 || mayHide.test(node.value)) {
      for (const {name, isEnd, attributes} of tagsIn(node.value)) {
        const properties = Object.fromEntries(attributes.map(({name, value}) => [name, value]))
        if (open.length > 0 ? name !== open[0] : !isHiddenElement(name, properties)) continue
        if (isEnd) open.pop()
        else if (!/^(?:br|img|input|wbr)$/.test(name)) open.push(name)
      }
    }
  }
  return shown.replace(/ {2,}/g, ' ')
}

function textOf(node: RootContent): string {
  if (node.type === 'pandocNote' || isHiddenElement('span', node.data?.pandoc?.values ?? {}))
    return ''
  if (node.type === 'break') return ' '
  // The text of `\textit{…}` and the name of `\LaTeX`, but not `\thanks{…}`.
  if (node.type === 'pandocTex') {
    const [, content, logo] =
      /^\\(?:(?:text\w+|emph)\{(.*)\}|(\w*TeX *)(?:\{\})?)$/.exec(node.value) ?? []
    return content ?? logo ?? ''
  }
  if (node.type !== 'snekAtKey' && isParent(node)) return shownText(node.children)
  return 'value' in node ? node.value : ''
}
