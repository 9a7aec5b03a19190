// npm run bench [corpus folder]. ONLY=book,page limits it to some parts; ROUNDS sets the runs.
import {appendFileSync, mkdtempSync, rmSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Plugin, unified} from 'unified'
import {chaptersOf, dense, growing, onePage, openers, writeFiles} from './documents.ts'
import {printRace, printTable, race, type Sample, timeProcess} from './measure.ts'
import {startWatching, type Watcher} from './watch.ts'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const command = here('../dist/cli.cjs')
const {default: remarkSnekdown}: {default: Plugin} = await import(here('../dist/index.js'))
const rounds = Number(process.env.ROUNDS ?? 5)
const base = mkdtempSync(join(tmpdir(), 'snekdown-bench-'))
const corpus = process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2])
const chapters = chaptersOf(corpus)

const render = (cwd: string, input = 'main.md', ...flags: string[]): Sample =>
  timeProcess([process.execPath, command, 'render', input, 'out.html', ...flags], cwd)
const pandoc = (cwd: string, input: string): Sample =>
  timeProcess(['pandoc', '-s', '-f', 'gfm', '--quiet', input, '-o', 'peer.html'], cwd)
const peer = (cwd: string, name: string, input: string): Sample =>
  timeProcess([process.execPath, here('peer.mjs'), name, input, 'peer.html'], cwd)

function renderCold(cwd: string, input?: string, ...flags: string[]): Sample {
  rmSync(join(cwd, 'cache'), {recursive: true, force: true})
  return render(cwd, input, ...flags)
}

function inProcess(plugin: Plugin, texts: string[]): () => Sample {
  const processor = unified().use(remarkParse).use(plugin).use(remarkRehype).use(rehypeStringify)
  return () => {
    const start = performance.now()
    for (const value of texts) processor.processSync({cwd: base, value})
    return {seconds: (performance.now() - start) / 1000}
  }
}

const parts: Record<string, () => Promise<void>> = {
  async pipeline() {
    const texts = Object.values(chapters)
    const contestants = {
      'remark-gfm': inProcess(remarkGfm, texts),
      'The preset': inProcess(remarkSnekdown, texts)
    }
    await race(contestants, 1)
    printRace('In a pipeline, chapter by chapter', await race(contestants, rounds))
  },

  async book() {
    const names = Object.keys(chapters)
    const chapter = names[names.length >> 1] ?? ''
    const files = {
      ...chapters,
      'main.md': names.map((name) => `<[${name}]\n`).join(''),
      'joined.md': Object.values(chapters).join('\n')
    }
    const cwd = writeFiles(join(base, 'book'), files)
    const edited = (input: string, file: string): Sample => {
      appendFileSync(join(cwd, file), `\nOne more line at ${performance.now()}.\n`)
      return render(cwd, input)
    }
    const watching = (debounce: number): Promise<Watcher> =>
      startWatching(command, writeFiles(join(base, `watch-${debounce}`), files), chapter, debounce)
    const [patient, eager] = [await watching(500), await watching(0)]

    try {
      const contestants = {
        Pandoc: () => pandoc(cwd, 'joined.md'),
        'remark-gfm, no highlighting': () => peer(cwd, 'remark-gfm', 'joined.md'),
        'markdown-it, no highlighting': () => peer(cwd, 'markdown-it', 'joined.md'),
        'Imports, empty cache, `--jobs 1`': () => renderCold(cwd, 'main.md', '--jobs', '1'),
        'Imports, empty cache': () => renderCold(cwd),
        'Imports, one chapter edited': () => edited('main.md', chapter),
        'Joined, empty cache': () => renderCold(cwd, 'joined.md'),
        'Joined, edited': () => edited('joined.md', 'joined.md'),
        '`watch`, less its debounce of 500 ms': patient.edit,
        '`watch --debounce 0`': eager.edit
      }
      printRace('The book', await race(contestants, rounds))
    } finally {
      patient.stop()
      eager.stop()
    }
  },

  async page() {
    const cwd = writeFiles(join(base, 'page'), {'main.md': onePage})
    const contestants = {
      '`node -e 0`': () => timeProcess([process.execPath, '-e', '0'], cwd),
      'Empty cache': () => renderCold(cwd),
      Again: () => render(cwd),
      'remark-gfm': () => peer(cwd, 'remark-gfm', 'main.md')
    }
    printRace('One page', await race(contestants, rounds * 4))
  },

  async dense() {
    const cwd = writeFiles(join(base, 'dense'), dense(2000))
    const contestants = {
      'Pandoc, reading it as GFM': () => pandoc(cwd, 'main.md'),
      'Empty cache': () => renderCold(cwd),
      Again: () => render(cwd)
    }
    printRace('Dense in Snekdown: 2,000 sections', await race(contestants, rounds))
  },

  async growth() {
    const rows: string[][] = []
    for (const [name, create] of Object.entries(growing)) {
      const [small, large] = [2000, 20_000].map((count) =>
        writeFiles(join(base, `${name}-${count}`), create(count))
      ) as [string, string]
      rows.push([
        name,
        ...(await growth(
          () => renderCold(small),
          () => renderCold(large)
        ))
      ])
    }
    printTable('From 2,000 to 20,000', ['Of', 'Large', 'Time', 'Memory'], rows)
  },

  async openers() {
    const rows: string[][] = []
    for (const opener of openers) {
      const of = (count: number): (() => Sample) =>
        inProcess(remarkSnekdown, [`a ${opener.repeat(count)}`])
      rows.push([`\`${opener}\``, ...(await growth(of(5000), of(50_000))).slice(0, 2)])
    }
    printTable('From 5,000 to 50,000 repeats, in a pipeline', ['Of', 'Large', 'Time'], rows)
  }
}

async function growth(small: () => Sample, large: () => Sample): Promise<string[]> {
  const [before, after] = [...(await race({small, large}, Math.min(rounds, 3))).values()] as [
    Required<Sample>,
    Required<Sample>
  ]
  return [
    `${(after.seconds * 1000).toFixed(0)} ms`,
    `${(after.seconds / before.seconds).toFixed(1)}×`,
    `${(after.megabytes / before.megabytes).toFixed(1)}×`
  ]
}

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
  for (const name of process.env.ONLY?.split(',') ?? Object.keys(parts)) await parts[name]?.()
} finally {
  rmSync(base, {recursive: true, force: true})
}
