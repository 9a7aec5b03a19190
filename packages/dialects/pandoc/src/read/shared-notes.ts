// Pandoc joins its inputs, so a footnote may be defined in another file than the one that uses it.
import {type Run, walk, walkBlocks} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {FootnoteReference, PhrasingContent} from 'mdast'
import type {Position} from 'unist'

/** Make a reference of each `[^label]` whose note no file has a reference to. */
export function linkSharedNotes(run: Run): void {
  const unused = new Set<string>()
  walkBlocks(run, [{footnoteDefinition: ({identifier}) => void unused.add(identifier)}])
  if (unused.size === 0) return
  walk(run, [{footnoteReference: ({identifier}) => void unused.delete(identifier)}])
  if (unused.size === 0) return
  const markFor = (
    label: string,
    position: Position | undefined
  ): FootnoteReference | undefined => {
    const identifier = label.toLowerCase()
    return unused.has(identifier)
      ? {type: 'footnoteReference', identifier, label, position}
      : undefined
  }

  walk(run, [
    {
      // With Snekdown's syntax on too, `[^label]` has been parsed as a citation.
      snekCitation({key, position}) {
        const mark = markFor(key, position)
        return mark && [mark]
      },
      text({value, position}) {
        const parts = value.split(/\[\^([^\s[\]]+)\]/)
        const nodes = parts.map((part, index): PhrasingContent => {
          if (index % 2 === 0) return text(part, position)
          return markFor(part, position) ?? text(`[^${part}]`, position)
        })
        return nodes.some(({type}) => type !== 'text') ? nodes : undefined
      }
    }
  ])
}
