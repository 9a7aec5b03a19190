// A bare script around another parser: node peer.mjs remark-gfm|markdown-it IN OUT
import {readFileSync, writeFileSync} from 'node:fs'

const [peer, input, output] = process.argv.slice(2)
const text = readFileSync(input, 'utf8')

if (peer === 'markdown-it') {
  const {default: MarkdownIt} = await import('markdown-it')
  writeFileSync(output, new MarkdownIt({html: true, linkify: true}).render(text))
} else {
  const {unified} = await import('unified')
  const names = ['remark-parse', 'remark-gfm', 'remark-rehype', 'rehype-stringify']
  const plugins = await Promise.all(names.map(async (name) => (await import(name)).default))
  writeFileSync(output, String(unified().use(plugins).processSync(text)))
}
