import {narrowList} from '@snekdown/bibliography/toolkit'
import {type Run, sectionsOf} from '@snekdown/core'
import {eachNode, idOf, type SnekBibliography, splitNumber} from '@snekdown/model'
import type {Heading, RootContent} from 'mdast'

interface TitledList {
  title: Heading | undefined
  list: SnekBibliography
}

/** Copies of the lists of works in the rest of the book. Those after the chapter come first. */
export function listsOutside(
  blocks: readonly RootContent[],
  kept: ReadonlySet<RootContent>,
  start: number
): TitledList[] {
  return [...blocks.slice(start), ...blocks.slice(0, start)].flatMap((list, index, all) => {
    if (list.type !== 'snekBibliography' || kept.has(list)) return []
    const above = all[index - 1]
    const title = above?.type === 'heading' && !kept.has(above) ? unnumbered(above) : undefined
    return {title, list: {...list}}
  })
}

/** Add the works that the tree cites and does not list, each from the first list that has it. */
export function appendCitedWorks(run: Run, lists: readonly TitledList[]): void {
  const wanted = new Set<string>()
  const listed: string[] = []
  eachNode(run.tree, (node) => {
    if (node.type === 'snekCite') for (const {key} of node.works) wanted.add(key)
    else if (node.type === 'snekWork') listed.push(node.key)
  })
  for (const key of listed) wanted.delete(key)

  for (const {title, list} of lists) {
    const narrowed = narrowList(list, ({key}) => wanted.delete(key))
    if (!narrowed) continue
    run.tree.children.push(...(title ? [title] : []), narrowed)
    const section = title && sectionsOf(run).find(({id}) => id === idOf(title))
    if (section) Object.assign(section, {heading: title, number: undefined, parent: undefined})
  }
}

/** Its number would not follow the chapter's. */
function unnumbered({number, label, role, children, ...heading}: Heading): Heading {
  return {...heading, unnumbered: true, children: splitNumber(children)[1]}
}
