// Pandoc joins its inputs, so a footnote may be defined in another file than the one that uses it.
import {hasWork} from '@snekdown/bibliography/toolkit'
import {type Run, walk, walkBlocks} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {FootnoteReference, PhrasingContent} from 'mdast'
import type {Position} from 'unist'

/** Make a reference of each `[^label]` whose note another file has. */
export function linkSharedNotes(run: Run): void {
  const shared = new Set<string>()
  walkBlocks(run, [{footnoteDefinition: ({identifier}) => void shared.add(identifier)}])
  if (shared.size === 0) return
  // Files count their notes apart, so a number that one of them uses is its own.
  walk(run, [
    {
      footnoteReference({identifier}) {
        if (/^\d|_\d+$/.test(identifier) || hasWork(run, identifier)) shared.delete(identifier)
      }
    }
  ])
  if (shared.size === 0) return
  const markFor = (
    label: string,
    position: Position | undefined
  ): FootnoteReference | undefined => {
    const identifier = label.toLowerCase()
    return shared.has(identifier)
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
