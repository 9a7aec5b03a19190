/** What stood from `start` to `end` has become `text`. */
export interface Replacement {
  start: number
  end: number
  text: string
}

/** The replacements must be in order, and must not overlap. */
export function withReplacements(old: string, replacements: readonly Replacement[]): string {
  let result = ''
  let done = 0
  for (const {start, end, text} of replacements) {
    result += old.slice(done, start) + text
    done = end
  }
  return result + old.slice(done)
}
