import {diffArrays} from 'diff'

/** Items that both lists have, or else those between two such runs. */
export interface Stretch<Item> {
  isShared: boolean
  old: Item[]
  fresh: Item[]
}

/** The search takes the square of this. Lists that differ by more count as wholly different. */
const maxEditLength = 4000

/** Cut two lists into the stretches that they share, and those in which they differ. */
export function stretchesOf<Item>(
  old: Item[],
  fresh: Item[],
  comparator: (old: Item, fresh: Item) => boolean
): Stretch<Item>[] {
  const parts = diffArrays(old, fresh, {comparator, maxEditLength})
  if (!parts) return [{isShared: false, old, fresh}]
  const stretches: Stretch<Item>[] = []
  let [oldIndex, freshIndex] = [0, 0]

  for (const {added, removed, count} of parts) {
    const isShared = !added && !removed
    const last = stretches.at(-1)
    const stretch = last?.isShared === isShared ? last : {isShared, old: [], fresh: []}
    if (stretch !== last) stretches.push(stretch)
    if (!added) stretch.old = old.slice(oldIndex, oldIndex + count)
    if (!removed) stretch.fresh = fresh.slice(freshIndex, freshIndex + count)
    oldIndex += added ? 0 : count
    freshIndex += removed ? 0 : count
  }
  return stretches
}
