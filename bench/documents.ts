import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'

export type Files = Record<string, string>

export function writeFiles(folder: string, files: Files): string {
  mkdirSync(folder, {recursive: true})
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

const repeat = (count: number, part: (n: number) => string): string =>
  Array.from({length: count}, (_, n) => part(n)).join('')

const prose = (n: number): string =>
  `Paragraph ${n} has *some* words, \`code\` and [a link](https://example.org/${n}), and then it\ngoes on for **a second line** so that it looks like prose.\n\n`

const code = (n: number): string =>
  `\`\`\`rust\nfn item_${n}() -> u32 {\n    ${n} + 1\n}\n\`\`\`\n\n`

/** The Markdown files of a folder, or else a generated book of about the same size. */
export function chaptersOf(corpus: string | undefined): Files {
  if (corpus === undefined) {
    const chapter = (c: number): string =>
      `# Chapter ${c}\n\n${repeat(10, (s) => `## Part ${c}.${s}\n\n${repeat(7, (p) => prose(c * 100 + s * 10 + p))}${code(c * 10 + s)}`)}`
    return Object.fromEntries(Array.from({length: 100}, (_, c) => [`ch${c}.md`, chapter(c)]))
  }
  const names = readdirSync(corpus).filter((name) => name.endsWith('.md'))
  return Object.fromEntries(
    names.sort().map((name) => [name, readFileSync(join(corpus, name), 'utf8')])
  )
}

export const onePage = `# A page\n\n${repeat(8, prose)}## More\n\n- one\n- two\n\n> A quote.\n\n${code(1)}${repeat(8, prose)}`

/** Each has 30 cells of text and 30 of code, which print lines or a table. */
export function notebooks(count: number): Files {
  const rows = repeat(10, (n) => `<tr><th>${n}</th><td>${n / 7}</td><td>${n * n}</td></tr>`)
  const frame = {
    'text/plain': 'A table',
    'text/html': `<table><tr><th></th><th>a</th><th>b</th></tr>${rows}</table>`
  }
  const output = (n: number): object =>
    n % 3 === 0
      ? {output_type: 'display_data', metadata: {}, data: frame}
      : {output_type: 'stream', name: 'stdout', text: repeat(5, (line) => `${n} ${line}\n`)}
  const cellsAt = (n: number): object[] => [
    {cell_type: 'markdown', metadata: {}, source: `## Step ${n}\n\n${prose(n)}So $x_{${n}}^2$.`},
    {
      cell_type: 'code',
      metadata: {},
      execution_count: n,
      source: `for i in range(${n}):\n    print(i)`,
      outputs: [output(n)]
    }
  ]
  const notebook = (c: number): string =>
    JSON.stringify({
      nbformat: 4,
      nbformat_minor: 4,
      metadata: {kernelspec: {name: 'python3', language: 'python'}},
      cells: Array.from({length: 30}, (_, n) => cellsAt(c * 30 + n)).flat()
    })
  return Object.fromEntries(Array.from({length: count}, (_, c) => [`${c}.ipynb`, notebook(c)]))
}

export function longTables(count: number, rows: number): Files {
  const table = (c: number): string =>
    `# Cohort ${c}\n\n| Gene | Mean | Error | Note |\n| - | -: | -: | - |\n${repeat(rows, (n) => `| G${c}-${n} | ${(n / 7).toFixed(2)} | ${n % 13} | *some* words |\n`)}`
  return Object.fromEntries(Array.from({length: count}, (_, c) => [`${c}.md`, table(c)]))
}

const entries = (count: number): string =>
  repeat(count, (n) => `[k${n}]\ntype = "misc"\ntitle = "Title ${n}"\ndate = "2020-08-20"\n`)
const terms = (count: number): string => repeat(count, (n) => `[T${n}]\nlong = "Term ${n}"\n`)

export function dense(count: number): Files {
  const section = (n: number): string =>
    `##[id=s${n}] Section ${n} :snake:\n\n~T${n} by [[author]][^k${n}] --> §[red]_x_^2^§[] and $$ sum_(i=1)^${n} i/2 $$, see [$s${(n * 7) % count}].\n\n[author=Ada year=${n}]> A quote on ~T${n}.\n\n|| Centred\n\n| a | b\n| ${n} | [x]\n\n`
  return {
    'main.md': `---\nauthor: Ada\n---\n[[toc]]\n\n${repeat(count, section)}[[gls]]\n\n[[bib]]\n`,
    'Bibliography.toml': entries(count),
    'Glossary.toml': terms(count)
  }
}

const bookManifest = '[style]\nclass = "book"\n\n[math]\nsyntax = "tex"\n'
const pandocManifest = 'dialects = ["pandoc"]\n'

const theorem = (n: number): string =>
  `[[begin:theorem]][id=t${n}]\nClaim ${n}.\n[[end:theorem]]\n\n`
const equation = (n: number): string => `$$$\n\\sum_{i=1}^{${n}} x_i \\label{e${n}}\n$$$\n\n`

/** A book of `count` chapters, each with ten sections of a thesis's syntax. */
export function thesis(count: number): Files {
  const section = (n: number): string =>
    `## Section ${n}\n\n${prose(n)}${theorem(n)}${equation(n)}By [$t${n}], [$e${n}] and [^k${n}], ~T${n}[[index]][term="word ${n}"] holds.[^${n}]\n\n[^${n}]: A note.\n\n`
  const chapter = (c: number): string =>
    `# Chapter ${c}\n\n${repeat(10, (s) => section(c * 10 + s))}`
  return {
    'main.md': `[[toc]]\n\n${repeat(count, chapter)}[[gls]]\n\n[[bib]]\n\n[[idx]]\n`,
    'Manifest.toml': bookManifest,
    'Bibliography.toml': entries(count * 10),
    'Glossary.toml': terms(count * 10)
  }
}

/** Documents that hold `count` of one thing. */
export const growing: Record<string, (count: number) => Files> = {
  prose: (count) => ({'main.md': repeat(count, prose)}),
  quotes: (count) => ({'main.md': repeat(count, (n) => `> Quote ${n}\n\n`)}),
  lists: (count) => ({'main.md': repeat(count, (n) => `- a ${n}\n- b\n\nText\n\n`)}),
  'items of one list': (count) => ({'main.md': repeat(count, (n) => `- Item ${n}\n`)}),
  imports: (count) => ({
    'main.md': repeat(count, (n) => `<[${n}.md]\n`),
    ...Object.fromEntries(Array.from({length: count}, (_, n) => [`${n}.md`, prose(n)]))
  }),
  citations: (count) => ({
    'main.md': `${repeat(count, (n) => `Claim[^k${n}].\n\n`)}[[bib]]\n`,
    'Bibliography.toml': entries(count)
  }),
  terms: (count) => ({
    'main.md': `${repeat(count, (n) => `~T${n} and ~T${n}.\n\n`)}[[gls]]\n`,
    'Glossary.toml': terms(count)
  }),
  headings: (count) => ({'main.md': `[[toc]]\n\n${repeat(count, () => '## Notes\n\nText\n\n')}`}),
  references: (count) => ({
    'main.md': repeat(count, (n) => `##[id=s${n}] S\n\nSee [$s${count - 1 - n}].\n\n`)
  }),
  'link definitions': (count) => ({
    'main.md': repeat(count, (n) => `See [l${n}].\n\n`) + repeat(count, (n) => `[l${n}]: /${n}\n`)
  }),
  footnotes: (count) => ({
    'main.md': repeat(count, (n) => `Claim[^${n}].\n\n`) + repeat(count, (n) => `[^${n}]: Note\n`)
  }),
  theorems: (count) => ({'main.md': repeat(count, theorem)}),
  'TeX equations with labels': (count) => ({
    'main.md': repeat(count, equation),
    'Manifest.toml': bookManifest
  }),
  'index marks': (count) => ({
    'main.md': `# A\n\n${repeat(count, (n) => `Word[[index]][term="t${n}"].\n\n`)}[[idx]]\n`
  }),
  'rows of a CSV file': (count) => ({
    'main.md': '<[a.csv][type=table]\n',
    'a.csv': `a,b\n${repeat(count, (n) => `x${n},${n}\n`)}`
  }),
  'quotation marks': (count) => ({
    'main.md': repeat(count, (n) => `"It's ${n}" -- so...\n\n`),
    'Manifest.toml': bookManifest
  }),
  "Pandoc's divs and formulas": (count) => ({
    'main.md': repeat(count, (n) => `::: {#d${n} .a}\nSo $x_{${n}}$.^[A note.]\n:::\n\n`),
    'Manifest.toml': pandocManifest
  }),
  "Pandoc's citations": (count) => ({
    'main.md': `---\nbibliography: a.bib\n---\n\n${repeat(count, (n) => `See [@k${n}, p. 1].\n\n`)}`,
    'a.bib': repeat(
      count,
      (n) => `@book{k${n}, author={A${n}, B}, title={T}, year=2020, publisher={P}}\n`
    ),
    'Manifest.toml': pandocManifest
  })
}

/** Openers that never close, and marks of which micromark alone cannot take many. */
export const openers = ['[[', '<[', '§[', '[a=', '$$ ', '^', '~', ':', '[a] ', '~~a~~ ']
export const pandocOpeners = ['$a ', '[@', '{#', '^[', '\n\n::: a', '*a ', '[a]{']
