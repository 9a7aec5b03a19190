/** A piece of a stylesheet that names another file. */
export interface Reference {
  kind: 'import' | 'url'
  url: string
  /** What follows the URL of an `@import`: a layer, `supports()`, media queries. */
  conditions: string
  start: number
  end: number
}

// Each pattern matches what is left unclosed too, so that no text is read twice.
const comment = String.raw`/\*[^]*?(?:\*/|$)`
const string = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`
const url = String.raw`(?<![\w-])url\(\s*(?:${string}|[^"'()\\]*(?:\\[^][^"'()\\]*)*)\s*\)?`
const token = new RegExp(
  String.raw`${comment}|${string}|${url}|@(?:import|namespace)\b|image-set\(|\\[^]|[;(){}]`,
  'gi'
)

/** The references of a stylesheet, in order. Those in comments and strings are none. */
export function findReferences(css: string): Reference[] {
  const found: Reference[] = []
  const parentheses: string[] = []
  let rule: {name: string; start: number; url?: string; urlEnd?: number} | undefined

  function endRule(at: number): void {
    if (rule?.name === '@import' && rule.url !== undefined) {
      const conditions = css.slice(rule.urlEnd, at).replace(new RegExp(comment, 'g'), '').trim()
      found.push({kind: 'import', url: rule.url, conditions, start: rule.start, end: at + 1})
    }
    rule = undefined
  }

  for (const {0: text, index: start} of css.matchAll(token)) {
    const end = start + text.length
    const isString = /^["']/.test(text)
    if (isString || /^url\(/i.test(text)) {
      if (rule) rule = {url: valueIn(text), urlEnd: end, ...rule}
      else if (!isString || /^image-set/i.test(parentheses.at(-1) ?? '')) {
        found.push({kind: 'url', url: valueIn(text), conditions: '', start, end})
      }
    } else if (text.startsWith('@')) rule = {name: text.toLowerCase(), start}
    else if (text === '(' || /^image-set/i.test(text)) parentheses.push(text)
    else if (text === ')') parentheses.pop()
    else if (text === ';') endRule(start)
    else if (text === '{' || text === '}') rule = undefined
  }
  endRule(css.length)
  return found
}

function valueIn(text: string): string {
  const inner = /^url\(/i.test(text) ? text.slice(4).replace(/\)$/, '').trim() : text
  return inner
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\(?:([\da-f]{1,6})\s?|\n|(.))/gi, (_, code?: string, character?: string) =>
      code ? String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff)) : (character ?? '')
    )
}

export function cssUrl(url: string): string {
  return `url("${url.replace(/["\\\n\r\f<]/g, encodeURIComponent)}")`
}

/** Rules that apply under the conditions of the `@import` that brought them. */
export function underConditions(css: string, conditions: string): string {
  const layer = /^layer\b(?:\(([^()]*)\))?\s*/i.exec(conditions)
  let result = layer ? `@layer ${layer[1] ?? ''} {\n${css}\n}` : css
  let media = conditions.slice(layer?.[0].length)
  if (/^supports\(/i.test(media)) {
    const end = closingParenthesis(media) + 1
    result = `@supports ${media.slice('supports'.length, end)} {\n${result}\n}`
    media = media.slice(end).trim()
  }
  return media ? `@media ${media} {\n${result}\n}` : result
}

function closingParenthesis(text: string): number {
  let depth = 0
  for (const {0: mark, index} of text.matchAll(/[()]/g)) {
    depth += mark === '(' ? 1 : -1
    if (depth === 0) return index
  }
  return text.length
}
