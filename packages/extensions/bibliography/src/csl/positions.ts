import type {Cite, Citing} from '../style.ts'
import type {Work} from '../work.ts'

/** citeproc's numbers for them. */
const positions = {first: 0, subsequent: 1, ibid: 2, ibidWithLocator: 3}

const nearNoteDistance = 5

export interface Position {
  position: number
  'near-note'?: boolean
  'first-reference-note-number'?: number | undefined
}

/**
 * How each citation stands to the earlier ones, which decides on short forms and "ibid.". citeproc
 * can work this out too, but reads all earlier citations again for each.
 */
export function positionsOf({groups, noteOf}: Citing): Map<Cite, Position> {
  const result = new Map<Cite, Position>()
  const seen = new Map<Work, {first: number | undefined; last: number | undefined}>()

  for (const [index, group] of groups.entries()) {
    const note = noteOf(group)
    const before = groups[index - 1]
    const noteBefore = before && noteOf(before)
    const isSameNote = note !== undefined && note === noteBefore
    // "Ibid." at the start of a note is clear only if the note before it cites one work.
    const twoBefore = groups[index - 2]
    const isShared = noteBefore !== undefined && twoBefore && noteOf(twoBefore) === noteBefore
    const follows = before?.cites.length === 1 && !isShared && (note ?? 0) - (noteBefore ?? 0) <= 1
    let previous = isSameNote || follows ? before?.cites.at(-1) : undefined

    for (const cite of group.cites) {
      const earlier = seen.get(cite.work)
      const distance = note && earlier?.last ? note - earlier.last : Number.POSITIVE_INFINITY
      result.set(cite, {
        position: earlier ? repeated(cite, previous) : positions.first,
        'near-note': distance <= nearNoteDistance,
        'first-reference-note-number': earlier?.first
      })
      seen.set(cite.work, {first: earlier ? earlier.first : note, last: note})
      previous = cite
    }
  }
  return result
}

function repeated(cite: Cite, previous: Cite | undefined): number {
  if (previous?.work !== cite.work) return positions.subsequent
  if (JSON.stringify(previous.locators) === JSON.stringify(cite.locators)) return positions.ibid
  return cite.locators.length > 0 ? positions.ibidWithLocator : positions.subsequent
}
