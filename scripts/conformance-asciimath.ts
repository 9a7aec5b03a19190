// Compares our MathML with the AsciiMath project's, given as a JSON array of `{input, output}`.
import {readFileSync} from 'node:fs'
import {asciiMathToMathml} from '@snekdown/mathml-asciimath'
import type {Element, ElementContent} from 'hast'

interface Vector {
  input: string
  output: string
}

const entities: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&nbsp;': '\u00A0'
}
const leaves = new Set(['mi', 'mo', 'mtext'])
const rowLike = new Set(['math', 'mrow', 'mtd', 'msqrt', 'menclose', 'mstyle'])
// Different code points for the same accent.
const accents = [
  ['^', 'ˆ', '\u0302'],
  ['~', '˜', '\u0303'],
  ['¯', '‾', '\u0305'],
  ['_', '\u0332'],
  ['→', '\u20D7'],
  ['.', '˙'],
  ['..', '¨']
]

/** The vectors hold only plain, well-formed tags. */
function readMathml(markup: string): Element {
  const root: Element = {type: 'element', tagName: 'math', properties: {}, children: []}
  const open = [root]
  for (const [, slash, tagName, text] of markup.matchAll(/<(\/?)(\w+)[^>]*>|([^<]+)/g)) {
    if (slash) {
      open.pop()
    } else if (tagName) {
      const child: Element = {type: 'element', tagName, properties: {}, children: []}
      open.at(-1)?.children.push(child)
      open.push(child)
    } else if (text) {
      const value = text.replace(/&\w+;/g, (entity) => entities[entity] ?? entity)
      open.at(-1)?.children.push({type: 'text', value})
    }
  }
  return root
}

/**
 * Writes a tree without its attributes, the choice among `mi`, `mo` and `mtext`, empty leaves in
 * a row, rows of one child, and the code points of accents and angle brackets.
 */
function structure(node: ElementContent): string {
  if (node.type !== 'element') {
    return node.value.replace(/[\u2329\u3008]/g, '⟨').replace(/[\u232A\u3009]/g, '⟩')
  }
  const parts = node.children.map(structure)
  if (leaves.has(node.tagName)) return parts.join('')
  if (node.tagName === 'mover' || node.tagName === 'munder') {
    const mark = parts[1] ?? ''
    parts[1] = accents.find((forms) => forms.includes(mark))?.[0] ?? mark
  }
  const kept = rowLike.has(node.tagName) ? parts.filter(Boolean) : parts
  if (node.tagName === 'mrow' && kept.length <= 1) return kept.join('')
  return `${node.tagName}[${kept.join(' ')}]`
}

const path = process.argv[2]
if (!path) {
  console.error('Usage: npx tsx -C snekdown scripts/conformance-asciimath.ts VECTORS.json')
  process.exit(2)
}

const vectors: Vector[] = JSON.parse(readFileSync(path, 'utf8'))
let matches = 0
for (const {input, output} of vectors) {
  const expected = structure(readMathml(output))
  const actual = structure(asciiMathToMathml(input))
  if (actual === expected) matches++
  else console.log(`${input}\n  expected ${expected}\n  actual   ${actual}`)
}
const rate = matches / vectors.length
console.log(`${matches} of ${vectors.length} match in structure (${(rate * 100).toFixed(1)}%)`)
process.exitCode = rate >= 0.99 ? 0 : 1
