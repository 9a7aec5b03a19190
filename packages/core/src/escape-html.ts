const references = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;']
])

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => references.get(character) ?? character)
}

/** Undoes `escapeHtml`, and what Handlebars does to a value. */
export function unescapeHtml(text: string): string {
  return text.replace(/&(?:amp|lt|gt|quot|#39|#x(27|60|3D));/g, (typed, hex?: string) => {
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16))
    return [...references].find(([, reference]) => reference === typed)?.[0] ?? typed
  })
}
