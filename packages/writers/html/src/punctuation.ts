import {element} from '@snekdown/prepare'
import type {Parents, RootContent} from 'hast'

/** Browsers break a line beside an inline formula, even before a comma. Keep such marks with it. */
export function keepPunctuationWithMath(parent: Parents): void {
  const children: RootContent[] = parent.children
  children.forEach((node, index) => {
    if (node.type !== 'element' || node.tagName === 'pre') return
    if (node.tagName !== 'math') keepPunctuationWithMath(node)
    if (node.tagName !== 'math' || node.properties.display === 'block') return

    const before = take(children[index - 1], /[([“„]$/)
    const after = take(children[index + 1], /^[,.;:!?)\]”’-]{1,2}/)
    if (before.length + after.length === 0) return
    children[index] = element('span', {className: ['snek-nowrap']}, [...before, node, ...after])
  })
}

/** Cut the marks out of a text. */
function take(node: RootContent | undefined, marks: RegExp): string[] {
  if (node?.type !== 'text') return []
  const found = marks.exec(node.value)
  if (!found) return []
  node.value = node.value.replace(marks, '')
  return [found[0]]
}
