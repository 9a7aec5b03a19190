// Smart punctuation and its kin, made again on edited text.
import {type Run, rewritesOf, type Source, type Stretch, stretchesIn} from '@snekdown/core'
import type {Paragraph, PhrasingContent} from 'mdast'

/** Nodes that are to stand in a resolved paragraph where `shown` do. */
export interface Substitute {
  shown: PhrasingContent[]
  nodes: PhrasingContent[]
}

const paragraphOf = (children: PhrasingContent[]): Paragraph => ({type: 'paragraph', children})

/** Rewrite a paragraph that is new, in place. */
export function rewriteNew(run: Run, paragraph: Paragraph, source: Source): void {
  for (const {rewrite} of rewritesOf(run)) rewrite(stretchesIn(run, paragraph, source))
}

/**
 * Rewrite the substitutes in place, amid the text that their paragraph had at the time. Gives what
 * becomes of that other text, or nothing if the paragraph was not rewritten as it stands now.
 */
export function rewriteWithin(
  run: Run,
  paragraph: Paragraph,
  substitutes: readonly Substitute[],
  source: Source
): string[] | undefined {
  const around: string[] = []

  for (const {rewrite, given} of rewritesOf(run)) {
    const copies = (given.get(paragraph) ?? []).map(copyOf)
    const stretches = [...copies]
    for (const {shown, nodes} of substitutes.toReversed()) {
      const old = stretchesIn(run, paragraphOf(shown), source)
      const offset = old.findIndex(({node}) => node)
      const at = given.get(paragraph)?.findIndex(({node}) => node === old[offset]?.node) ?? -1
      if (offset < 0 || at < 0) return undefined
      stretches.splice(at - offset, old.length, ...stretchesIn(run, paragraphOf(nodes), source))
    }
    rewrite(stretches)
    const kept = new Set(stretches)
    for (const copy of copies) if (copy.node && kept.has(copy)) around.push(copy.node.value)
  }
  return around
}

function copyOf(stretch: Stretch): Stretch {
  const {node, value} = stretch
  return node ? {...stretch, node: {...node, value}} : {...stretch}
}
