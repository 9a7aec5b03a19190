export const arrowCharacters: ReadonlyMap<string, string> = new Map([
  ['-->', '⟶'],
  ['<--', '⟵'],
  ['<-->', '⟷'],
  ['==>', '⟹'],
  ['<==', '⟸'],
  ['<==>', '⟺']
])
