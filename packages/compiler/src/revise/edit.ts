import type {Extension, Run, SnekdownMessage} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/toolkit'
import type {ParsedFile} from '../settled/memory.ts'
import {sightingsOf} from '../settled/sightings.ts'
import {differenceOf} from './difference.ts'
import {draftOf} from './draft.ts'
import {type Masked, mask} from './mask.ts'
import {movedMessages} from './messages.ts'
import {type Region, regionOf, standsApart} from './region.ts'
import {type Showing, type ShownFile, showingBy, type Unit} from './showings.ts'

export interface Edit {
  path: string
  old: ShownFile
  now: ParsedFile
}

/** How a new run would differ from the last result. */
export interface Revision {
  /** Each edited block by itself, before the edit and after it. */
  drafts: {old: Run[]; now: Run[]}
  /** The units that show the old blocks. If there are none, the new ones follow those `above`. */
  removed: Unit[]
  above: Unit[]
  /** A unit for each new block. */
  added: Unit[]
  messages: SnekdownMessage[]
  file: ShownFile
}

/** What an edit does to the result of a run and its `messages`. Nothing if it may do more. */
export async function revisionFor(
  run: Run,
  extensions: readonly Extension[],
  {path, old, now}: Edit,
  messages: readonly SnekdownMessage[]
): Promise<Revision | undefined> {
  const difference = differenceOf(old.text, now.text)
  const region = regionOf(old, now, difference)
  if (!standsApart(run, old, region)) return undefined

  const before = region.old.map((block) => mask(block, {path, text: old.text}, difference))
  const after = region.now.map((block) => mask(block, {path, text: now.text}, difference))
  if (!isWhole(before) || !isWhole(after) || !keepsAtoms(before, after)) return undefined
  const hasFormulas = [...before, ...after].some(({formulas}) => formulas.length > 0)
  if (hasFormulas && !mayDraftFormulas(run, path)) return undefined

  const texts = {old: old.text, now: now.text}
  const moved = movedMessages(messages, run.reporter.name(path), texts, difference)
  if (!moved) return undefined
  const drafts = await Promise.all([...before, ...after].map((it) => draftOf(run, extensions, it)))
  if (!isWhole(drafts)) return undefined

  const {start} = region
  const added = showingsAfter(region, old)
  const showings = old.showings.toSpliced(start, before.length, ...added)
  return {
    drafts: {old: drafts.slice(0, before.length), now: drafts.slice(before.length)},
    removed: unitsIn(old.showings.slice(start, start + before.length)),
    above: unitsIn([old.showings[start - 1]]),
    added: unitsIn(added),
    messages: moved,
    file: {...now, showings}
  }
}

function isWhole<Item>(items: (Item | undefined)[]): items is Item[] {
  return !items.includes(undefined)
}

/** A masked node must stay in its block, and in its order. */
function keepsAtoms(before: readonly Masked[], after: readonly Masked[]): boolean {
  const [old, now] = [before, after].map((blocks) => blocks.flatMap(({atoms}) => atoms).join('\0'))
  return old === now && (old === '' || (before.length === 1 && after.length === 1))
}

/** A draft has all of the book's macros. MathJax's scripts depend on what the formulas hold. */
function mayDraftFormulas(run: Run, path: string): boolean {
  const hasAllMacros = sightingsOf(run).files.get(path) === tiesOf(run).definitions.length
  return hasAllMacros && !run.settings.get('features.include_mathjax')
}

/** A block that takes the place of one other keeps its unit, which other blocks may share. */
function showingsAfter({start, old, now}: Region, {showings}: ShownFile): Showing[] {
  const kept = old.length === 1 && now.length === 1 ? showings[start] : undefined
  return kept ? [{...kept, units: kept.units.slice(0, 1)}] : now.map(showingBy)
}

function unitsIn(showings: readonly (Showing | undefined)[]): Unit[] {
  return showings.flatMap((showing) => showing?.units ?? [])
}
