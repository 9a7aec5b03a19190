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
  })
}

/** Openers that never close. */
export const openers = ['[[', '<[', '§[', '[a=', '$$ ', '^', '~', ':']
