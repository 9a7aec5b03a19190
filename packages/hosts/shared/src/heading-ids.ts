import {type Extension, idsOf} from '@snekdown/core'
import type {Heading} from 'mdast'

/** By the type of a heading's last child, the pattern of an id there. */
type Forms = Readonly<Record<string, RegExp>>

/** Reads the ids that a host's own syntax gives headings, so that references can reach them. */
export const headingIds = (forms: Forms): Extension => ({
  name: 'host-heading-ids',
  transform(run) {
    const typed = new Map<Heading, string>()
    return {
      collect: {
        heading(node) {
          const id = takeId(node, forms)
          if (id !== undefined) typed.set(node, id)
        }
      },
      prepare: {
        heading(node, site) {
          const id = typed.get(node)
          if (id !== undefined) node.id ??= idsOf(run).claim(id, site)
        }
      }
    }
  }
})

function takeId({children}: Heading, forms: Forms): string | undefined {
  const last = children.at(-1)
  const match = last && 'value' in last && forms[last.type]?.exec(last.value)
  if (!match) return undefined
  if (last.type === 'text') last.value = last.value.slice(0, match.index)
  else children.pop()
  const end = children.at(-1)
  if (end?.type === 'text') end.value = end.value.trimEnd()
  return match[1]
}
