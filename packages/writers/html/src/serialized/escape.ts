/** Text as it stands between tags, with the references that hast-util-to-html chooses. */
export function escaped(text: string): string {
  return /[&<]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}
