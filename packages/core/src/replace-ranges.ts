export interface Replacement {
  start: number
  end: number
  text: string
}

/** Replace parts of a text. They are in order, and do not overlap. */
export function replaceRanges(whole: string, replacements: readonly Replacement[]): string {
  let result = ''
  let copied = 0
  for (const {start, end, text} of replacements) {
    result += whole.slice(copied, start) + text
    copied = end
  }
  return result + whole.slice(copied)
}
