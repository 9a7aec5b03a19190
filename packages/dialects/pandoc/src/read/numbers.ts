// LaTeX numbers every captioned figure and table, and every `equation`, with a label or not.
import {idsOf, type Run, walkBlocks} from '@snekdown/core'
import {numberingOf} from '@snekdown/math/toolkit'
import {idOf, plainText, type SnekFigure} from '@snekdown/model'
import {isDefaultsFile} from '../metadata/defaults.ts'
import {metadataOf} from '../metadata/store.ts'
import {placedLists} from '../tex/placed.ts'
import {hasPages, takesTex} from './target.ts'

const lists = new Map([
  ['figure', 'lof'],
  ['table', 'lot']
])

/** A caption such as `Fig. 2.1. Tides` needs no second number. */
const ownNumber = /^\s*(?:fig|tab|abb)\p{L}*\.?\s\d+(?:[.-]\d+)*[.:]/iu

export function numberEquations(run: Run): void {
  numberingOf(run).numbersAll = hasPages(run)
}

/** As in LaTeX, nothing counts by a chapter that shows no number. */
export function skipUnnumberedChapters(run: Run): void {
  const store = metadataOf(run)
  // Only a defaults file shows that the command line does not ask for numbers.
  const isOff = isDefaultsFile(run.entry)
    ? !run.settings.get('style.number_headings') && !store.isOn('chapters')
    : hasPages(run) && store.get('number-sections')?.value === false
  if (!isOff) return
  walkBlocks(run, [
    {
      heading(heading) {
        if (heading.depth === 1) heading.unnumbered = true
      }
    }
  ])
}

/** LaTeX numbers the sections before the first chapter 0.1 and so on. They take no chapter's number. */
export function skipLeadingSections(run: Run): void {
  const headings = run.tree.children.filter((node) => node.type === 'heading')
  const first = headings.findIndex(({depth}) => depth === 1)
  // Where they are most of the document, they are its chapters.
  if (first < 0 || first > headings.length / 2) return
  for (const heading of headings.slice(0, first)) heading.unnumbered = true
}

/** A list of figures or tables needs their numbers in any format. */
export function numberFigures(run: Run): void {
  const isListed = (list: string): boolean =>
    metadataOf(run).isOn(list) || placedLists(run).has(list)
  const kinds = [...lists].flatMap(([kind, list]) => (hasPages(run) || isListed(list) ? kind : []))
  if (kinds.length === 0) return

  let earlier: SnekFigure[] = []
  walkBlocks(run, [
    {
      heading({depth}) {
        if (depth === 1) earlier = []
      },
      snekFigure(figure, {ancestors}) {
        if (ancestors.some(({type}) => type === 'snekFigure')) return
        const isNew = number(figure)
        if (figure.kind !== 'figure' || takesTex(run)) return
        // No text refers to it by number, so only its place tells what it belongs to.
        if (isNew) figure.place ??= 'here'
        earlier.push(figure)
        // One that floated to the foot of the page would come after this one.
        if (figure.place === 'here') for (const other of earlier.splice(0)) other.place ??= 'here'
      }
    }
  ])

  function number(figure: SnekFigure): boolean {
    const {kind, children, unnumbered} = figure
    if (idOf(figure) || unnumbered || !kinds.includes(kind)) return false
    const caption = children.find((child) => child.type === 'snekCaption')
    if (!caption?.children.length || ownNumber.test(plainText(caption))) return false
    figure.id = idsOf(run).unique(kind)
    return true
  }
}

/** For a reference to a section: `--number-sections` is often on Pandoc's command line alone. */
export function numberHeadings({settings, entry}: Run): void {
  settings.setDefault('style.number_headings', true, {source: entry})
}
