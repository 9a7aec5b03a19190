import {appendFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type Pluggable, type Plugin, unified} from 'unified'
import type {Inputs} from './inputs.ts'
import {type Sample, timeProcess} from './measure.ts'

export interface Setup extends Inputs {
  rounds: number
  /** A folder for the documents and outputs of this run. */
  base: string
}

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
export const command = here('../dist/cli.cjs')
export const {default: remarkSnekdown}: {default: Plugin} = await import(here('../dist/index.js'))

export function render(
  cwd: string,
  input = 'main.md',
  output = 'out.html',
  ...flags: string[]
): Sample {
  return timeProcess([process.execPath, command, 'render', input, output, ...flags], cwd)
}

export function renderCold(...[cwd, ...rest]: Parameters<typeof render>): Sample {
  rmSync(join(cwd, 'cache'), {recursive: true, force: true})
  return render(cwd, ...rest)
}

export function pandoc(cwd: string, ...args: string[]): Sample {
  return timeProcess(['pandoc', '-s', '--quiet', ...args], cwd)
}

export function addLine(path: string): void {
  appendFileSync(path, `\nOne more line at ${performance.now()}.\n`)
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
