// Compares the preset, with the five features that change Markdown off, with plain remark-gfm.
// Usage: tsx -C snekdown scripts/conformance-commonmark.ts EXAMPLES.json|FILE.md…
import {readFileSync} from 'node:fs'
import remarkSnekdown from '@snekdown/remark'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'

const plain = {
  inline: {underline: false, emoji: false},
  images: {figures: false},
  arrows: false,
  math: false
}

function converter(plugins: PluggableList): (markdown: string) => string {
  const processor = unified()
    .use(remarkParse)
    .use(plugins)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})
  return (markdown) => String(processor.processSync(markdown)).replace(/(<h\d) id="[^"]*"/g, '$1')
}

function examplesIn(path: string): [name: string, markdown: string][] {
  const text = readFileSync(path, 'utf8')
  if (!path.endsWith('.json')) return [[path, text]]
  const examples: {example: number; markdown: string}[] = JSON.parse(text)
  return examples.map(({example, markdown}) => [`example ${example}`, markdown])
}

const ours = converter([[remarkSnekdown, plain]])
const theirs = converter([remarkGfm])
const examples = process.argv.slice(2).flatMap(examplesIn)
const different = examples.filter(([, markdown]) => ours(markdown) !== theirs(markdown))

for (const [name] of different) console.log(`differs: ${name}`)
console.log(`${examples.length - different.length} of ${examples.length} are the same`)
process.exitCode = different.length > 0 || examples.length === 0 ? 1 : 0
