// npm run bench [PATH…], as docs/performance.md describes.

import {mkdtempSync, rmSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {benchBookPages} from './book-pages.ts'
import {benchGrowth, benchOpeners, benchWriters} from './growth.ts'
import {sortInputs} from './inputs.ts'
import {benchBook, benchDense, benchPage, benchPdf, benchPipeline} from './plain.ts'
import {benchQuarto} from './quarto.ts'
import {benchBibliography, benchScholarly} from './scholarly.ts'
import {remarkSnekdown, type Setup} from './setup.ts'
import {benchSitePlugins} from './site-plugins.ts'

const parts: Record<string, (setup: Setup) => Promise<void>> = {
  book: benchBook,
  pdf: benchPdf,
  scholarly: benchScholarly,
  bibliography: benchBibliography,
  pipeline: benchPipeline,
  plugins: benchSitePlugins,
  page: benchPage,
  dense: benchDense,
  growth: benchGrowth,
  writers: benchWriters,
  openers: benchOpeners,
  pages: ({base, rounds}) => benchBookPages(remarkSnekdown, base, rounds)
}
/** Too slow to run every time. */
const onRequest = {quarto: benchQuarto}

const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path))
const setup: Setup = {
  ...sortInputs(paths),
  rounds: Number(process.env.ROUNDS ?? 5),
  base: mkdtempSync(join(tmpdir(), 'snekdown-bench-'))
}

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
  const all: typeof parts = {...parts, ...onRequest}
  for (const name of process.env.ONLY?.split(',') ?? Object.keys(parts)) {
    const part = all[name]
    if (!part) throw new Error(`Unknown part \`${name}\`. Use ${Object.keys(all).join(', ')}`)
    await part(setup)
  }
} finally {
  rmSync(setup.base, {recursive: true, force: true})
}
