// Documents without formulas or citations, and generated ones.
import {join} from 'node:path'
import remarkGfm from 'remark-gfm'
import {dense, type Files, onePage, writeFiles} from './documents.ts'
import {printRace, race, type Sample, timeProcess} from './measure.ts'
import {
  addLine,
  here,
  inProcess,
  pandoc,
  remarkSnekdown,
  render,
  renderCold,
  type Setup
} from './setup.ts'
import {startWatching} from './watch.ts'

const asGfm = (cwd: string, input: string): Sample =>
  pandoc(cwd, '-f', 'gfm', input, '-o', 'peer.html')
const peer = (cwd: string, name: string, input: string): Sample =>
  timeProcess([process.execPath, here('peer.mjs'), name, input, 'peer.html'], cwd)

/** The chapters with an entry that imports them and as one file, and the chapter to edit. */
function bookOf(chapters: Files): [files: Files, chapter: string] {
  const names = Object.keys(chapters)
  const files = {
    ...chapters,
    'main.md': names.map((name) => `<[${name}]\n`).join(''),
    'joined.md': Object.values(chapters).join('\n')
  }
  return [files, names[names.length >> 1] ?? '']
}

export async function benchBook({chapters, base, rounds}: Setup): Promise<void> {
  const [files, chapter] = bookOf(chapters)
  const cwd = writeFiles(join(base, 'book'), files)
  const edited = (input: string, file: string): Sample => {
    addLine(join(cwd, file))
    return render(cwd, input)
  }
  const watcher = await startWatching(
    writeFiles(join(base, 'watch'), files),
    'main.md',
    'out.html',
    chapter
  )

  try {
    const contestants = {
      Pandoc: () => asGfm(cwd, 'joined.md'),
      'remark-gfm, no highlighting': () => peer(cwd, 'remark-gfm', 'joined.md'),
      'markdown-it, no highlighting': () => peer(cwd, 'markdown-it', 'joined.md'),
      'Imports, empty cache, `--jobs 1`': () =>
        renderCold(cwd, 'main.md', 'out.html', '--jobs', '1'),
      'Imports, empty cache': () => renderCold(cwd),
      'Imports, one chapter edited': () => edited('main.md', chapter),
      'Joined, empty cache': () => renderCold(cwd, 'joined.md'),
      'Joined, edited': () => edited('joined.md', 'joined.md'),
      ...watcher.edits
    }
    printRace('The plain book, to HTML', await race(contestants, rounds))
  } finally {
    watcher.stop()
  }
}

/** A Lua filter. Typst refuses a link to a label that is not there. */
const withoutInnerLinks =
  "function Link(link) if link.target:sub(1, 1) == '#' then return link.content end end\n"

export async function benchPdf({chapters, base, rounds}: Setup): Promise<void> {
  const [book, chapter] = bookOf(chapters)
  const files = {
    ...book,
    'Manifest.toml': '[pdf]\nengine = "typst"\n',
    'links.lua': withoutInnerLinks
  }
  const cwd = writeFiles(join(base, 'pdf'), files)
  const watcher = await startWatching(
    writeFiles(join(base, 'watch-pdf'), files),
    'main.md',
    'out.pdf',
    chapter
  )

  try {
    const contestants = {
      'Pandoc with Typst': () =>
        pandoc(
          cwd,
          '-f',
          'gfm',
          '-L',
          'links.lua',
          '--pdf-engine=typst',
          'joined.md',
          '-o',
          'peer.pdf'
        ),
      'Empty cache': () => renderCold(cwd, 'main.md', 'out.pdf'),
      ...watcher.edits
    }
    printRace('The plain book, typeset', await race(contestants, rounds))
  } finally {
    watcher.stop()
  }
}

export async function benchPipeline({chapters, base, rounds}: Setup): Promise<void> {
  const texts = Object.values(chapters)
  const contestants = {
    'remark-gfm': inProcess(remarkGfm, texts, base),
    'The preset': inProcess(remarkSnekdown, texts, base)
  }
  await race(contestants, 1)
  printRace('In a pipeline, chapter by chapter', await race(contestants, rounds))
}

export async function benchPage({base, rounds}: Setup): Promise<void> {
  const cwd = writeFiles(join(base, 'page'), {'main.md': onePage})
  const contestants = {
    '`node -e 0`': () => timeProcess([process.execPath, '-e', '0'], cwd),
    'Empty cache': () => renderCold(cwd),
    Again: () => render(cwd),
    'remark-gfm': () => peer(cwd, 'remark-gfm', 'main.md')
  }
  printRace('One page', await race(contestants, rounds * 4))
}

export async function benchDense({base, rounds}: Setup): Promise<void> {
  const cwd = writeFiles(join(base, 'dense'), dense(2000))
  const contestants = {
    'Pandoc, reading it as GFM': () => asGfm(cwd, 'main.md'),
    'Empty cache': () => renderCold(cwd),
    Again: () => render(cwd)
  }
  printRace('Dense in Snekdown: 2,000 sections', await race(contestants, rounds))
}
