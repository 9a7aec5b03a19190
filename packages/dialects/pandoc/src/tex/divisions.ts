// Front matter, main matter and appendices.
import {defineState, type Place, type Run} from '@snekdown/core'
import type {SnekDivision} from '@snekdown/model'
import {takesTex} from '../read/target.ts'
import type {Call} from './call.ts'

const divisions: SnekDivision['division'][] = [
  'frontmatter',
  'mainmatter',
  'backmatter',
  'appendix'
]

/** `implied` is the division that `\pagenumbering{arabic}` stands for. */
const progress = defineState((): {isPastFront?: boolean; implied?: SnekDivision} => ({}))

/** Returns nothing for any other command. */
export function readDivision(run: Run, call: Call, {position}: Place): SnekDivision[] | undefined {
  const state = progress(run)
  if (call.value === '\\end{appendices}') return []
  const name = call.value === '\\begin{appendices}' ? 'appendix' : call.name
  // Pages before the main matter have roman numbers anyway.
  const isPageStyle = call.name === 'pagenumbering' && !takesTex(run)
  const startsMain = isPageStyle && call.groups[0] === 'arabic' && !state.isPastFront
  const division = startsMain ? 'mainmatter' : divisions.find((known) => known === name)
  if (!division) return isPageStyle ? [] : undefined
  const node: SnekDivision = {type: 'snekDivision', division, position}
  if (division !== 'frontmatter') state.isPastFront = true
  if (startsMain) state.implied = node
  return [node]
}

/** `\pagenumbering` holds for its whole page, so authors also type it under the first heading. */
export function settleMainMatter(run: Run): void {
  const {children} = run.tree
  const {implied} = progress(run)
  const at = implied ? children.indexOf(implied) : -1
  if (at < 0) return
  const start = children.findLastIndex(
    (node, index) => index < at && node.type === 'heading' && node.depth === 1
  )
  const next = children.slice(at).find((node) => node.type === 'heading')
  const chapter = children[start]
  const isInside = start === at - 1 || (next?.depth ?? 1) > 1
  if (chapter?.type === 'heading' && !chapter.unnumbered && isInside)
    children.splice(start, 0, ...children.splice(at, 1))
}
