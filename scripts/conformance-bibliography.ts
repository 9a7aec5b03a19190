// Compares our list of references with Pandoc 3's, entry by entry, as text.
// Usage: [PANDOC=path] tsx -C snekdown scripts/conformance-bibliography.ts [--lang=TAG] STYLE.csl FILE.bib…
import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {basename} from 'node:path'
import {parseArgs} from 'node:util'
import {
  citationsExtension,
  decodeLatex,
  listUncited,
  richText
} from '@snekdown/bibliography/toolkit'
import {Run, runTask, transform, withRequired} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import {VFile} from 'vfile'

type List = Map<string, string>

interface PandocNode {
  t: string
  c: never
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {lang: {type: 'string', default: 'en-US'}}
})
const [style = '', ...files] = positionals

async function ourList(file: string): Promise<List> {
  const name = basename(file)
  const options = {
    files: {[name]: readFileSync(file, 'utf8'), 'style.csl': readFileSync(style, 'utf8')},
    settings: {
      style: {csl: 'style.csl'},
      imports: {included_bibliography: [name]},
      metadata: {language: values.lang}
    }
  }
  const run = new Run(new VFile({path: 'main.md'}), options, () => {
    throw new Error('There is no Markdown to parse')
  })
  run.tree.children = [{type: 'snekBibliographyPlace'}]
  const listAll = {
    name: 'all',
    requires: [citationsExtension],
    transform: () => ({resolve: () => listUncited(run, 'all', {source: run.entry})})
  }
  await runTask(transform(run, withRequired([listAll])))
  for (const {fatal, reason} of run.file.messages) if (fatal) throw new Error(reason)
  const works = run.tree.children.flatMap((node) =>
    node.type === 'snekBibliography' ? node.children : []
  )
  return new Map(works.map((work) => [work.key, plainText(work)]))
}

/** It gets the keys in our order, which decides between works that a style sorts as equal. */
function pandocList(file: string, keys: Iterable<string>): List | undefined {
  const nocite = JSON.stringify([...Array.from(keys, (key) => `@{${key}}`), '@*'].join(', '))
  const flags = ['--citeproc', '--quiet', '--to=json', `--csl=${style}`, `--bibliography=${file}`]
  const {error, status, stdout} = spawnSync(process.env.PANDOC ?? 'pandoc', flags, {
    input: `---\nnocite: ${nocite}\nlang: ${values.lang}\n---\n`,
    stdio: ['pipe', 'pipe', 'inherit'],
    maxBuffer: 2 ** 30
  })
  if (error) throw error
  if (status !== 0) return undefined
  const entries: {c: [[id: string], unknown]}[] = JSON.parse(String(stdout)).blocks[0]?.c[1] ?? []
  return new Map(entries.map(({c: [[id], blocks]}) => [id.slice('ref-'.length), textOf(blocks)]))
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join('')
  const {t: type, c: content} = value as PandocNode
  if (type === 'Str') return content
  if (type === 'Space' || type === 'SoftBreak') return ' '
  if (type === 'Code') return content[1]
  // Math counts as equal if it has the same source.
  if (type === 'Math') return plainText(richText(decodeLatex(`$${content[1]}$`)))
  if (type === 'Quoted') {
    const [open, close] = (content[0] as PandocNode).t === 'SingleQuote' ? '‘’' : '“”'
    return open + textOf(content[1]) + close
  }
  if (type === 'Span' || type === 'Link' || type === 'Div') return textOf(content[1])
  return Array.isArray(content) && !type.startsWith('Raw') ? textOf(content) : ''
}

/** Kinds of space do not count. Nor does an entry's number, which follows the order of citing. */
function normal(text: string): string {
  return text
    .normalize()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:\[\d+\]|\d+\.) ?/, '')
}

let [equal, total] = [0, 0]
for (const file of files) {
  const ours = await ourList(file)
  const theirs = pandocList(file, ours.keys())
  if (!theirs) {
    console.log(`${file}: left out, since Pandoc cannot read it`)
    continue
  }
  const keys = new Set([...theirs.keys(), ...ours.keys()])
  let same = 0
  for (const key of keys) {
    const [our, their] = [ours, theirs].map((list) => normal(list.get(key) ?? '(not listed)'))
    if (our === their) same++
    else console.log(`${key}\n  ours:   ${our}\n  Pandoc: ${their}`)
  }
  console.log(`${file}: ${same} of ${keys.size} are equal`)
  equal += same
  total += keys.size
}
console.log(`In all: ${equal} of ${total} (${((100 * equal) / total).toFixed(1)}%)`)
