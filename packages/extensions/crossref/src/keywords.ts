import {labelFor, outputPlanOf, type Run, titleOf} from '@snekdown/core'
import {plainText, splitNumber, text} from '@snekdown/model'
import type {Paragraph, RootContent} from 'mdast'

/** An article prints its keywords at the end of its abstract, or else under its title. */
export function addKeywords(run: Run): void {
  const {settings, tree} = run
  const keywords = settings.get('metadata.keywords') ?? []
  if (settings.get('style.class') !== 'article' || keywords.length === 0) return
  const line: Paragraph = {
    type: 'paragraph',
    children: [
      {type: 'strong', children: [text(`${labelFor(run, 'keywords')}:`)]},
      text(` ${keywords.join(', ')}`)
    ],
    data: {hProperties: {className: ['snek-keywords']}}
  }
  const abstract = tree.children.find((node) => node.type === 'snekAbstract')
  if (abstract) abstract.children.push(line)
  // A host shows the title in its own layout.
  else if (outputPlanOf(run).isStandalone) {
    tree.children.splice(tree.children.findIndex(isTitle) + 1, 0, line)
  }

  function isTitle(node: RootContent): boolean {
    if (node.type !== 'heading') return node.type === 'snekTitlePage'
    return plainText(splitNumber(node.children)[1]) === titleOf(run)
  }
}
