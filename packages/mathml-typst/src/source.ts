// Pieces of Typst's math syntax. Whatever an author typed passes through `character` or `quoted`.

/** Shows nothing, but counts as content. */
export const blank = '""'

export function quoted(text: string): string {
  const escaped = text
    .toWellFormed()
    .replace(/["\\]/g, '\\$&')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
  return `"${escaped}"`
}

/** One code point that means nothing but itself. */
export function character(value: string): string {
  if (/^[\p{Lu}\p{Ll}\d]$/u.test(value)) return value
  if (/^[\p{P}\p{S}]$/u.test(value)) return `\\${value}`
  return `\\u{${value.toWellFormed().codePointAt(0)?.toString(16)}}`
}

/** A call. An argument that is empty becomes empty text, and a named one that is absent is left out. */
export function call(
  name: string,
  positional: readonly string[],
  named: Readonly<Record<string, string | undefined>> = {}
): string {
  const argument = (value: string): string => value.trim() || blank
  const pairs = Object.entries(named).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${argument(value)}`
  )
  return `${name}(${[...positional.map(argument), ...pairs].join(', ')})`
}

/** A table without brackets. Each row is its cells, with commas between them. */
export function grid(rows: readonly string[], options: readonly string[] = []): string {
  // Without the space, a semicolon after `#h(1em)` would end that code and not the row.
  const body = rows.map((row) => row.trim() || blank).join(' ; ')
  return `mat(${['delim: #none', ...options, body].join(', ')})`
}

/** Typst shows a space beside text and bars, so one is put only where two names would merge. */
export function joined(pieces: readonly string[]): string {
  let result = ''
  let last = ''
  for (const piece of pieces) {
    if (piece === '') continue
    const merges = /[\p{L}\d]$/u.test(last) && /^[\p{L}\d]/u.test(piece)
    result += merges ? ` ${piece}` : last.endsWith(' ') ? piece.trimStart() : piece
    last = piece.slice(-2)
  }
  return result
}

export function space(width: number): string {
  return width === 0 ? '' : `#h(${width}em)`
}
