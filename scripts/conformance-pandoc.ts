// Compares our reading of a document in Pandoc's or Quarto's Markdown with Pandoc 3's own.
// Usage: tsx -C snekdown scripts/conformance-pandoc.ts [--pandoc PROGRAM] [--verbose] FILE…
// The files are those of Pandoc's command line, with any bibliography, or one `_quarto.yml`.
import {parseArgs} from 'node:util'
import {ourReading, pandocsReading} from './pandoc/readings.ts'
import {summarize} from './pandoc/summary.ts'

const {values, positionals: files} = parseArgs({
  allowPositionals: true,
  options: {pandoc: {type: 'string', default: 'pandoc'}, verbose: {type: 'boolean'}}
})
if (files.length === 0) throw new Error('Name the files of a document')

const [theirs, ours] = summarize(pandocsReading(files, values.pandoc), await ourReading(files))
let isSame = true

console.log(`${''.padEnd(18)}  Pandoc    ours`)
for (const [name, items] of Object.entries(theirs.items)) {
  const own = ours.items[name as keyof typeof ours.items]
  const counts = [items, own].map(({length}) => String(length).padStart(8))
  console.log(name.padEnd(18) + counts.join(''))
  if (items.length === own.length) continue
  isSame = false
  showDifferences(items, own)
}

const total = theirs.paragraphs.length
const same = total - without(theirs.paragraphs, ours.paragraphs).length
const share = total > 0 ? (100 * same) / total : 100
console.log(`${same} of ${total} paragraphs have the same text (${share.toFixed(2)}%)`)
showDifferences(theirs.paragraphs, ours.paragraphs)
process.exitCode = isSame && share >= 99 ? 0 : 1

function showDifferences(pandocs: string[], own: string[]): void {
  if (!values.verbose) return
  for (const text of without(pandocs, own)) console.log(`  only Pandoc: ${text}`)
  for (const text of without(own, pandocs)) console.log(`  only ours:   ${text}`)
}

/** Each of `others` takes away one equal text. */
function without(texts: string[], others: string[]): string[] {
  const counts = new Map<string, number>()
  for (const text of others) counts.set(text, (counts.get(text) ?? 0) + 1)
  return texts.filter((text) => {
    const left = counts.get(text) ?? 0
    counts.set(text, left - 1)
    return left <= 0
  })
}
