import {appendFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, type Plugin, unified} from 'unified'
import {type Sample, timeProcess} from './measure.ts'

export interface Setup {
  /** The books that were named. */
  folders: string[]
  /** The path of a CSL style. */
  style: string | undefined
  rounds: number
  /** A folder for the documents and outputs of this run. */
  base: string
}

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
export const command = here('../dist/cli.cjs')
export const {default: remarkSnekdown}: {default: Plugin} = await import(here('../dist/index.js'))

export const outputs = {
  html: 'out.html',
  site: 'site',
  slides: 'out.html',
  epub: 'out.epub',
  md: 'out.txt',
  typst: 'out.typ',
  pdf: 'out.pdf',
  pandoc: 'out.json',
  docx: 'out.docx',
  odt: 'out.odt',
  latex: 'out.tex'
}

/** The entries of `all` that an environment variable lists, or else all of them. */
export function chosen<Name extends string, Value>(
  variable: string,
  all: Record<Name, Value>
): [Name, Value][] {
  const names = (process.env[variable]?.split(',') ?? Object.keys(all)) as Name[]
  const unknown = names.find((name) => !(name in all))
  if (unknown) throw new Error(`${variable} takes ${Object.keys(all).join(', ')}; not ${unknown}`)
  return names.map((name) => [name, all[name]])
}

export function snekdown(cwd: string, {isCold}: {isCold: boolean}, ...args: string[]): Sample {
  if (isCold) rmSync(join(cwd, 'cache'), {recursive: true, force: true})
  return timeProcess([process.execPath, command, ...args], cwd)
}

export function render(cwd: string, ...args: string[]): Sample {
  return snekdown(cwd, {isCold: false}, 'render', ...args)
}

export function renderCold(cwd: string, ...args: string[]): Sample {
  return snekdown(cwd, {isCold: true}, 'render', ...args)
}

/** Pandoc cannot make every book in every format. Then its time is not a number. */
export function pandoc(cwd: string, ...args: string[]): Sample {
  try {
    return timeProcess(['pandoc', '-s', '--quiet', ...args], cwd)
  } catch {
    return {seconds: Number.NaN}
  }
}

/** A heading changes the numbers and the contents. */
export function addSection(path: string): void {
  appendFileSync(path, `\n## A section\n\nIt was added at ${performance.now()}.\n`)
}

/** Each call sends the texts through a pipeline in this process. */
export function inProcess(plugin: Pluggable, texts: string[], cwd: string): () => Promise<Sample> {
  const processor = unified().use(remarkParse).use([plugin]).use(remarkRehype).use(rehypeStringify)
  return async () => {
    const start = performance.now()
    for (const value of texts) await processor.process({cwd, value})
    return {seconds: (performance.now() - start) / 1000}
  }
}
