// Compares texts as a reader would, and finds the places of one in another.

export type Place = [start: number, end: number]

export const unspaced =
  /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+)/u

/** How well an occurrence fits the words around it. */
export const fits = {insideWord: 0, startOfWord: 1, wholeWords: 2}

/** A text without letter case, accents, wide forms, typographic marks and runs of spaces. */
export function fold(text: string, onChange?: (end: number, lostLength: number) => void): string {
  return text
    .replace(/\s{2,}|[^ -~][\p{M}\uff9e\uff9f]*/gu, (part, index: number) => {
      const folded = part
        .normalize('NFKD')
        .replace(/[\u0300-\u036f\p{Default_Ignorable_Code_Point}]/gu, '')
        .normalize()
        .replace(/\s+/g, ' ')
        .replace(/[‘’‚′]/g, "'")
        .replace(/[“”„«»]/g, '"')
        .replace(/[‐–—−]/g, '-')
        .replace('⁄', '/')
        .replace(/[Σς]/, 'σ')
      if (folded.length !== part.length)
        onChange?.(index + part.length, part.length - folded.length)
      return folded
    })
    .toLowerCase()
}

/** Where a folded text has a folded phrase. Only the occurrences that fit best count. */
export function occurrencesOf(phrase: string, text: string): {fit: number; starts: number[]} {
  let best = {fit: -1, starts: [] as number[]}
  if (!phrase) return best
  for (let at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + phrase.length)) {
    const fit = fitOf(text, at, at + phrase.length)
    if (fit > best.fit) best = {fit, starts: []}
    if (fit === best.fit) best.starts.push(at)
  }
  return best
}

function fitOf(text: string, start: number, end: number): number {
  const joins = (at: number, pair: RegExp): boolean => {
    const around = text.charAt(at - 1) + text.charAt(at)
    return pair.test(around) && !unspaced.test(around)
  }
  if (joins(start, /[\p{L}\p{M}\p{N}]{2}/u)) return fits.insideWord
  // `sum_exp` is a part of the name `log_sum_exp`.
  const isPart = [start, end].some((at) => joins(at, /[\p{L}\p{M}\p{N}_]{2}/u))
  return isPart ? fits.startOfWord : fits.wholeWords
}

/** The places of folded phrases in a text, in order, and the one near which most of them stand. */
export function placesOf(
  phrases: readonly string[],
  text: string
): {places: Place[]; best: Place | undefined} {
  const shifts = [{from: 0, by: 0}]
  let lost = 0
  const folded = fold(text, (end, length) => {
    lost += length
    shifts.push({from: end - lost, by: lost})
  })
  const unfolded = (at: number): number => at + (shifts.findLast(({from}) => from <= at)?.by ?? 0)
  const found = phrases.map((phrase) =>
    occurrencesOf(phrase, folded).starts.map(
      (start): Place => [unfolded(start), unfolded(start + phrase.length)]
    )
  )

  const places = merged(found.flat())
  const counts = places.map(
    ([start]) => found.filter((own) => own.some(([at]) => at >= start && at < start + 120)).length
  )
  return {places, best: places[counts.indexOf(Math.max(...counts))]}
}

function merged(places: readonly Place[]): Place[] {
  const result: Place[] = []
  for (const [start, end] of places.toSorted((left, right) => left[0] - right[0])) {
    const last = result.at(-1)
    if (last && last[1] >= start) last[1] = Math.max(last[1], end)
    else result.push([start, end])
  }
  return result
}
