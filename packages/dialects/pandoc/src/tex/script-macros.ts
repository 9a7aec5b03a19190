// The macros in the script that configures MathJax or KaTeX. They are read as data: nothing runs.
import {argumentCount} from '@snekdown/math/toolkit'
import {matchAt} from '@snekdown/syntax-kit'

const start = /\b[mM]acros["']?\s*[:=]\s*\{/g
const quoted = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:String\.raw)?\x60[^\x60]*\x60`
const token = new RegExp(String.raw`\s+|//.*|/\*[^]*?\*/|(${quoted}|\w+|[^])`, 'y')

/** The TeX that defines the entries of each `macros: {…}`, such as `RR: "{\\bf R}"`. */
export function scriptMacros(html: string): string {
  const definitions: string[] = []
  for (let found = matchAt(start, html, 0); found; found = start.exec(html)) {
    const [entries, end] = entriesAt(html, start.lastIndex)
    start.lastIndex = end
    for (const [key = '', body, count, fallback] of entries) {
      const name = key.replace(/^\\/, '')
      if (body === undefined || !/^[a-z]+$/i.test(name)) continue
      const options = `[${Number(count) || argumentCount(body)}]${fallback ? `[${fallback}]` : ''}`
      definitions.push(`\\providecommand{\\${name}}{}\\renewcommand{\\${name}}${options}{${body}}`)
    }
  }
  return definitions.join('\n')
}

/** Each entry as its key and its values, and the index after the object. */
function entriesAt(html: string, index: number): [string[][], number] {
  const entries: string[][] = [[]]
  let [inList, joins] = [false, false]
  for (let found = matchAt(token, html, index); found; found = token.exec(html)) {
    const [, typed] = found
    const entry = entries.at(-1) ?? []
    if (typed === '}') return [entries, token.lastIndex]
    if (typed === '[' || typed === ']') inList = typed === '['
    else if (typed === ',' && !inList) entries.push([])
    else if (typed === '+') joins = true
    else if (typed && /^[\w"'`]/.test(typed)) {
      entry.push((joins ? entry.pop() : '') + valueIn(typed))
      joins = false
    }
  }
  return [entries, html.length]
}

function valueIn(typed: string): string {
  if (typed.startsWith('String.raw`')) return typed.slice('String.raw`'.length, -1)
  return /^\w/.test(typed) ? typed : typed.slice(1, -1).replace(/\\([\\"'])/g, '$1')
}
