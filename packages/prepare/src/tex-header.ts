// What some raw TeX needs of a document's header for LaTeX.
import type {Presentation} from '@snekdown/core'

export type TexHeader = Presentation['texHeader']

const defining = /^(?:(?:re)?new|provide|New|Declare|definecolor|colorlet|[gex]?def$|let$)/

/** Whether a command sets up a package. */
export const setsUp = (command: string): boolean =>
  /^(?:\w*use\w*library|(?:tikz|pgfplots|tcb)set|pgfplotscreateplotcyclelist|sisetup)$/.test(
    command
  )

/** The definitions that some TeX uses, directly or through others, in the header's order. */
export function definitionsFor(tex: string, header: TexHeader): TexHeader {
  const all = header.filter(({command}) => defining.test(command))
  const texts = [tex]
  const needed = new Set<TexHeader[number]>()
  for (const text of texts) {
    const words = new Set(text.match(/\\[a-z@]+|[\w-]+/gi))
    for (const definition of all) {
      if (needed.has(definition) || !words.has(definition.subject)) continue
      needed.add(definition)
      texts.push(definition.source)
    }
  }
  return all.filter((definition) => needed.has(definition))
}
