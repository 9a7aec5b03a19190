// Finds what two texts share, in whichever order, starting from passages that each has only once.

/** The same text stands at `a` in the one and at `b` in the other. */
export interface Anchor {
  a: number
  b: number
  length: number
}

/** What lies between two anchors of the first text, and the offsets that it may have in the second. */
export interface Gap {
  from: number
  to: number
  others: number[]
}

/** A word, or one character of a script that has no spaces. */
export const word =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}])+/gu

const passageLength = 24

export function findAnchors(a: string, b: string): {anchors: Anchor[]; gaps: Gap[]} {
  const used = new Uint8Array(b.length)
  const anchors: Anchor[] = []
  let done = 0
  let limit = a.length

  function grow(inA: number, inB: number, least = 0): Anchor | undefined {
    let [back, ahead] = [0, 0]
    const agree = (by: number): boolean => a[inA + by] === b[inB + by] && used[inB + by] === 0
    while (inA + ahead < limit && agree(ahead)) ahead++
    if (ahead < least) return undefined
    while (inA - back > done && agree(-back - 1)) back++
    used.fill(1, inB - back, inB + ahead)
    return {a: inA - back, b: inB - back, length: back + ahead}
  }
  function add(anchor: Anchor | undefined): void {
    if (!anchor) return
    anchors.push(anchor)
    done = anchor.a + anchor.length
  }

  add(grow(0, 0))
  const last = grow(a.length, b.length) as Anchor
  limit = last.a
  const passages = uniquePassages(b, done, last.b)
  for (const [passage, inA] of uniquePassages(a, done, limit)) {
    const inB = passages.get(passage)
    if (inA !== undefined && inB !== undefined && inA >= done) add(grow(inA, inB, passageLength))
  }
  add(last)

  const gaps = anchors.slice(1).map((right, index): Gap => {
    const left = anchors[index] as Anchor
    const others: number[] = []
    let end = left.b + left.length
    while (used[end] === 0) others.push(end++)
    // Where text has moved, the gap may be beside either anchor.
    let start = right.b
    while (end !== right.b && used[start - 1] === 0) start--
    while (start < right.b) others.push(start++)
    return {from: left.a + left.length, to: right.a, others}
  })
  return {anchors, gaps}
}

/** The offset of each passage that starts with a word. One that comes twice has none. */
function uniquePassages(text: string, from: number, to: number): Map<string, number | undefined> {
  const offsets = new Map<string, number | undefined>()
  for (const {index} of text.slice(from, to).matchAll(word)) {
    const passage = text.slice(from + index, from + index + passageLength)
    offsets.set(passage, offsets.has(passage) ? undefined : from + index)
  }
  return offsets
}
