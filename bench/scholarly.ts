// A Quarto book with formulas and citations, against `pandoc --citeproc`.
import {appendFileSync, cpSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import type {compile as Compile} from '@snekdown/build'
import {startEditing} from './editor.ts'
import {printRace, race} from './measure.ts'
import {addLine, here, pandoc, render, renderCold, type Setup} from './setup.ts'
import {startWatching} from './watch.ts'

export interface Copy {
  cwd: string
  entry: string
  /** Absolute paths, in reading order. */
  chapters: string[]
  bibliographies: string[]
}

/** A copy of the book that may be edited, in the CSL style if there is one. */
export async function copyOfBook(
  {scholarly, base, style}: Setup,
  name: string
): Promise<Copy | undefined> {
  if (!scholarly)
    return void console.log(`\nLeft out \`${name}\`, since no path holds a Quarto book.`)
  const {folder, entry} = scholarly
  const cwd = join(base, name)
  cpSync(folder, cwd, {recursive: true})
  if (style) {
    const config = join(cwd, entry)
    cpSync(style, join(dirname(config), 'style.csl'))
    writeFileSync(config, readFileSync(config, 'utf8').replace(/^csl:.*$/m, ''))
    appendFileSync(config, '\ncsl: style.csl\n')
  }

  const {compile}: {compile: typeof Compile} = await import(here('../dist/build.js'))
  const {dependencies} = await compile({cwd, input: entry, cache: false})
  const ending = (pattern: RegExp): string[] => dependencies.filter((path) => pattern.test(path))
  return {cwd, entry, chapters: ending(/\.q?md$/), bibliographies: ending(/\.bib$/)}
}

function citeproc({bibliographies}: Copy, style: string | undefined): string[] {
  const files = bibliographies.map((path) => `--bibliography=${path}`)
  return ['--citeproc', ...files, ...(style ? [`--csl=${style}`] : []), '-o', 'peer.html']
}

function scholarlyEdits({bibliographies}: Copy): Record<string, (path: string) => void> {
  const texts = bibliographies.map((path) => readFileSync(path, 'utf8'))
  const keys = texts.join('\n').match(/(?<=^@(?:article|book)\{)[\w:-]+(?=,)/gim) ?? []
  return {
    'A formula': (path) => appendFileSync(path, `\nSo $\\sqrt{x} < ${performance.now()}$ holds.\n`),
    'A citation': (path) => appendFileSync(path, `\nAs [@${keys.pop()}] has it too.\n`)
  }
}

export async function benchScholarly(setup: Setup): Promise<void> {
  const book = await copyOfBook(setup, 'scholarly')
  const watched = book && (await copyOfBook(setup, 'watch-scholarly'))
  if (!book || !watched) return
  const {cwd, entry, chapters} = book
  const chapter = chapters[chapters.length >> 1] ?? ''
  const watcher = await startWatching(
    watched.cwd,
    entry,
    'out.html',
    relative(cwd, chapter),
    scholarlyEdits(book)
  )
  const editor = await startEditing(cwd, chapter)

  try {
    const contestants = {
      Pandoc: () => pandoc(cwd, '--mathml', ...citeproc(book, setup.style), ...chapters),
      'Empty cache': () => renderCold(cwd, entry),
      'One chapter edited': () => {
        addLine(chapter)
        return render(cwd, entry)
      },
      ...watcher.edits,
      ...editor.keystrokes
    }
    printRace('The scholarly book, to HTML', await race(contestants, setup.rounds))
  } finally {
    watcher.stop()
    editor.stop()
  }
}

export async function benchBibliography(setup: Setup): Promise<void> {
  const {style} = setup
  if (!style) return console.log('\nLeft out `bibliography`, since no path is a `.csl` file.')
  const book = await copyOfBook(setup, 'bibliography')
  if (!book) return
  const {cwd, bibliographies} = book
  cpSync(style, join(cwd, 'style.csl'))
  const imports = bibliographies.map((path) => `<[${relative(cwd, path)}]\n`).join('')
  writeFileSync(join(cwd, 'all.md'), `${imports}\n[[bib]][all]\n`)
  writeFileSync(join(cwd, 'peer.md'), "---\nnocite: '@*'\n---\n")

  const contestants = {
    Pandoc: () => pandoc(cwd, ...citeproc(book, setup.style), 'peer.md'),
    'Empty cache': () => renderCold(cwd, 'all.md', 'out.html', '--set', 'style.csl=style.csl')
  }
  printRace(
    'Every work of its bibliography, in the CSL style',
    await race(contestants, setup.rounds)
  )
}
