// The books of the main table: those whose paths are given, and generated ones.
import {appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import type {compile as Compile} from '@snekdown/build'
import {chaptersOf, type Files, longTables, notebooks, onePage, writeFiles} from './documents.ts'
import {here} from './setup.ts'

/** A copy of a book that may be edited. Paths are absolute, or start at `cwd`. */
export interface Copy {
  cwd: string
  entry: string
  /** In reading order. */
  chapters: string[]
  bibliographies: string[]
  /** The file that is edited. */
  edited: string
  /** What tells Pandoc to read the same book. */
  peer: string[]
}

/** Writes the book into a folder. */
export type Book = (cwd: string) => Copy | Promise<Copy>

export const generatedBooks: Record<string, Book> = {
  page: (cwd) => ofChapters(cwd, {'page.md': onePage}, ['-f', 'gfm']),
  notebooks: (cwd) => ofChapters(cwd, notebooks(20), ['-f', 'ipynb', '--file-scope']),
  tables: (cwd) => ofChapters(cwd, longTables(5, 1000), ['-f', 'gfm'])
}

export function quartoEntryIn(folder: string): string | undefined {
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'})
  return names.find((name) => basename(name) === '_quarto.yml')
}

/** A Quarto book, or else the Markdown files of a folder. `style` is the path of a CSL style. */
export function bookAt(folder: string, style: string | undefined): Book {
  return (cwd) => {
    cpSync(folder, cwd, {recursive: true, filter: (path) => basename(path) !== '.git'})
    const entry = quartoEntryIn(cwd)
    return entry ? ofQuarto(cwd, entry, style) : ofChapters(cwd, chaptersOf(folder), ['-f', 'gfm'])
  }
}

function ofChapters(cwd: string, files: Files, reader: string[]): Copy {
  const chapters = Object.keys(files)
  writeFiles(cwd, {...files, 'main.md': chapters.map((name) => `<[${name}]\n`).join('')})
  const texts = chapters.filter((name) => name.endsWith('.md'))
  const edited = join(cwd, texts[texts.length >> 1] ?? 'main.md')
  return {
    cwd,
    entry: 'main.md',
    chapters,
    bibliographies: [],
    edited,
    peer: [...reader, ...chapters]
  }
}

async function ofQuarto(cwd: string, entry: string, style: string | undefined): Promise<Copy> {
  const config = join(cwd, entry)
  if (style) {
    cpSync(style, join(dirname(config), 'style.csl'))
    writeFileSync(config, readFileSync(config, 'utf8').replace(/^csl:.*$/m, ''))
    appendFileSync(config, '\ncsl: style.csl\n')
  }

  const {compile}: {compile: typeof Compile} = await import(here('../dist/build.js'))
  const {dependencies} = await compile({cwd, input: entry, cache: false})
  const ending = (pattern: RegExp): string[] => dependencies.filter((path) => pattern.test(path))
  const [chapters, bibliographies] = [ending(/\.q?md$/), ending(/\.bib$/)]
  const peer = [
    '--from=markdown',
    '--citeproc',
    ...bibliographies.map((path) => `--bibliography=${path}`),
    ...ending(/\.csl$/).map((path) => `--csl=${path}`),
    ...Array.from(new Set(chapters.map(dirname)), (path) => `--resource-path=${path}`),
    ...chapters
  ]
  return {cwd, entry, chapters, bibliographies, edited: chapters[chapters.length >> 1] ?? '', peer}
}
