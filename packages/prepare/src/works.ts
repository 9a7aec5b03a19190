import {cslItemsOf} from '@snekdown/bibliography/toolkit'
import type {SnekBibliography, SnekWork} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {jobOf, type PreparedDocument} from './document.ts'

/** The works that the document cites or lists, as CSL. */
export function worksOf(document: PreparedDocument): ReturnType<typeof cslItemsOf> {
  return cslItemsOf(jobOf(document).run)
}

export interface ListedWork {
  work: SnekWork
  /** Such as `[1]`, for a column of its own. */
  marker: string | undefined
  content: PhrasingContent[]
}

/** The works of a list, with their numbers apart from their text. */
export function listedWorks(
  {ordered, children}: SnekBibliography,
  {settings}: PreparedDocument
): ListedWork[] {
  const typed = ordered ? [] : children.flatMap(splitMarker)
  if (typed.length === children.length) return typed
  const inBrackets = settings.get('style.bib_ref_display').startsWith('[')
  return children.map((work, index) => {
    const number = inBrackets ? `[${index + 1}]` : `${index + 1}.`
    return {work, marker: ordered ? number : undefined, content: work.children}
  })
}

/** A CSL style, and a list of some of the works, start the text with the number. */
function splitMarker(work: SnekWork): ListedWork[] {
  const [first, ...rest] = work.children
  if (first?.type !== 'text') return []
  const [whole, marker] = /^(\[\d+\]|\(\d+\)|\d+\.)\s*/.exec(first.value) ?? []
  if (!whole) return []
  return [{work, marker, content: [{...first, value: first.value.slice(whole.length)}, ...rest]}]
}
