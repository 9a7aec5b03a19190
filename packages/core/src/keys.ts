/** The form in which names are compared: in any letter case, with accents composed or not. */
export function foldKey(key: string): string {
  if (!/[^\0-\x7f]/.test(key)) return key.toLowerCase()
  return key.normalize().toLowerCase().replaceAll('\u00a0', ' ')
}

/** Replace each `{{name}}` that has a value. Values are not searched in their turn. */
export function fillTemplate(
  template: string,
  valueFor: (name: string) => string | undefined
): string {
  return template.replace(
    /\{\{([^{}]+)\}\}/g,
    (typed, name: string) => valueFor(foldKey(name.trim())) ?? typed
  )
}

/** Older documents write `author - year`, with no braces. This gives `{{author}} - {{year}}`. */
export function withBraces(template: string, isName: (word: string) => boolean): string {
  if (template.includes('{{')) return template
  return template.replace(/[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*/gu, (word) => {
    const fill = (part: string): string => (isName(part) ? `{{${part}}}` : part)
    return isName(word) ? fill(word) : word.split('-').map(fill).join('-')
  })
}
