import type {Html} from 'mdast'

export function html(value: string): Html {
  return {type: 'html', value}
}

/** An opening tag on one line, which may stand in a table cell. Absent values are left out. */
export function openingTag(name: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeHtml(value)}"`
  )
  return `<${name}${written.join('')}>`
}

export function escapeHtml(value: string): string {
  return value.replace(/[&<>"|\r\n]/g, reference)
}

function reference(character: string): string {
  return character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`
}
