/** Text as it stands between tags, with the references that hast-util-to-html chooses. */
export function escaped(text: string): string {
  return /[&<]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}

const references: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '`': '&#x60;',
  '\0': '&#x0;'
}

/** Text as it stands between the double quotes of an attribute. */
export function escapedValue(text: string): string {
  if (!/["&'`\0]/.test(text)) return text
  return text.replace(/["&'`\0]/g, (character) => references[character] ?? character)
}
