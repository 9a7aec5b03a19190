// Typst's syntax. All of a document's text passes through here, and so stays text.

const lineEnds = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g
/** Control characters and the like, which no font has and PDF/A forbids. */
const unprintable = /[^\P{Cc}\t\n]|[\ufeff\p{Noncharacter_Code_Point}]/gu

/** Chinese and Japanese have no spaces, so the end of a line in the source is none either. */
const unspaced = String.raw`[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]`
const unspacedLineEnd = new RegExp(`(?<=${unspaced})\\n(?=${unspaced})`, 'g')

/**
 * Markup characters; what starts a comment, a dash or an ellipsis; and what starts a list or a
 * heading. A `(`, `;` or `.` at the start would continue a call before the text, and a `-` at the
 * end could become a dash. They are always escaped, so a text is safe whatever stands beside it.
 */
const special =
  /[\\#$*_`[\]<@~]|\/(?=\/)|-(?=[-?\p{N}]|$)|\.(?=\.)|^[(;.]|[-+=/](?<=^ *.)|\.(?<=^ *\d+\.)(?= |$)/gu

export function printable(value: string): string {
  return value.toWellFormed().replace(lineEnds, '\n').replace(unprintable, '')
}

/** Text as markup. */
export function markup(value: string): string {
  const line = printable(value)
    .replace(unspacedLineEnd, '')
    .replace(/[\t\n ]{2,}|[\t\n]/g, ' ')
  return line.replace(special, '\\$&')
}

export function string(value: string): string {
  const escaped = printable(value).replace(/["\\]/g, '\\$&')
  return `"${escaped.replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`
}

/** Two ids never get the same label, and none gets one that starts with `snek.`. */
export function label(id: string): string {
  const encode = (character: string): string => `_.${character.codePointAt(0)?.toString(16)}.`
  return `<${id.replace(/^[:-]|[^\w:-]/gu, encode)}>`
}

/** Source that is left out of a call or a list if it is absent. */
export type Argument = string | number | false | undefined

export function named(values: Readonly<Record<string, Argument>>): string[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === false || value === '' ? [] : `${name}: ${value}`
  )
}

export function array(items: readonly string[]): string {
  return items.length === 1 ? `(${items[0]},)` : `(${items.join(', ')})`
}

/** `name(a, b)[body]`, in code. */
export function call(name: string, values: readonly string[] = [], body?: string): string {
  if (body === undefined) return `${name}(${values.join(', ')})`
  return values.length > 0 ? `${name}(${values.join(', ')})[${body}]` : `${name}[${body}]`
}

/** A call with each value on a line of its own. */
export function tallCall(name: string, values: readonly string[]): string {
  return `${name}(\n${values.map((value) => `  ${value},\n`).join('')})`
}

export function inlineCode(value: string): string {
  const line = printable(value).replaceAll('\n', ' ')
  return line === '' || line.includes('`') ? `#raw(${string(line)})` : `\`${line}\``
}

export function codeBlock(value: string, language: string | undefined): string {
  const code = printable(value)
  const longest = (code.match(/`+/g) ?? []).reduce((most, {length}) => Math.max(most, length), 2)
  const fence = '`'.repeat(longest + 1)
  const tag = language && /^[a-z][\w-]*$/i.test(language) ? language : ''
  return `${fence}${tag}\n${code}\n${fence}`
}
