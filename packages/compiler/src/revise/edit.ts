import type {Extension, Run, SnekdownMessage} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/ties'
import type {ParsedFile} from '../settled/memory.ts'
import {sightingsOf} from '../settled/sightings.ts'
import {differenceOf} from './difference.ts'
import {draftOf} from './draft.ts'
import {mask} from './mask.ts'
import {movedMessages} from './messages.ts'
import {regionOf, standsApart} from './region.ts'
import type {ShownFile} from './showings.ts'

export interface Edit {
  path: string
  old: ShownFile
  now: ParsedFile
}

/** How a new run would differ from the last result. */
export interface Revision {
  /** The edited blocks by themselves, before the edit and after it. */
  drafts: {old: Run; now: Run}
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

  const before = mask(region.old, {path, text: old.text}, difference)
  const after = mask(region.now, {path, text: now.text}, difference)
  if (!before || !after || before.atoms.join('\0') !== after.atoms.join('\0')) return undefined
  const hasFormulas = before.formulas.length + after.formulas.length > 0
  if (hasFormulas && !mayDraftFormulas(run, path)) return undefined

  const texts = {old: old.text, now: now.text}
  const moved = movedMessages(messages, run.reporter.name(path), texts, difference)
  const oldDraft = moved && (await draftOf(run, extensions, before))
  const draft = oldDraft && (await draftOf(run, extensions, after))
  if (!draft) return undefined

  const added = region.now.map(() => old.showings[region.start])
  const showings = old.showings.toSpliced(region.start, region.old.length, ...added)
  return {drafts: {old: oldDraft, now: draft}, messages: moved, file: {...now, showings}}
}

/** A draft has all of the book's macros. MathJax's scripts depend on what the formulas hold. */
function mayDraftFormulas(run: Run, path: string): boolean {
  const hasAllMacros = sightingsOf(run).files.get(path) === tiesOf(run).definitions.length
  return hasAllMacros && !run.settings.get('features.include_mathjax')
}
