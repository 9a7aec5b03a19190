/** `1 file`, `2 files`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`
}

/** `1st`, `12th`, `22nd`. */
export function englishOrdinal(number: number): string {
  const endings: Record<string, string> = {one: 'st', two: 'nd', few: 'rd'}
  return `${number}${endings[new Intl.PluralRules('en', {type: 'ordinal'}).select(number)] ?? 'th'}`
}
