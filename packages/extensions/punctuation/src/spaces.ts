export function isFrench(tag: string): boolean {
  return /^fr\b/.test(tag)
}

/** French has spaces inside guillemets and before tall punctuation, at which no line may end. */
export function holdFrenchSpaces(text: string): string {
  return text.replace(/(?<=[«‹])(?: |\r?\n)|(?: |\r?\n)(?=[»›;:!?])/g, '\u00a0')
}
