// npm run bench [PATH…], as docs/performance.md describes.

import {mkdtempSync, rmSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {benchBookPages} from './book-pages.ts'
import {benchFormats} from './formats.ts'
import {benchGrowth, benchOpeners, benchWriters} from './growth.ts'
import {benchDense, benchPipeline} from './plain.ts'
import {benchQuarto} from './quarto.ts'
import {benchBibliography, benchEditor} from './scholarly.ts'
import {chosen, remarkSnekdown, type Setup} from './setup.ts'
import {benchSitePlugins} from './site-plugins.ts'

const parts: Record<string, (setup: Setup) => Promise<void>> = {
  formats: benchFormats,
  editor: benchEditor,
  bibliography: benchBibliography,
  pipeline: benchPipeline,
  plugins: benchSitePlugins,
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
  folders: paths.filter((path) => !path.endsWith('.csl')),
  style: paths.find((path) => path.endsWith('.csl')),
  rounds: Number(process.env.ROUNDS ?? 5),
  base: mkdtempSync(join(tmpdir(), 'snekdown-bench-'))
}

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
  const all = process.env.ONLY ? {...parts, ...onRequest} : parts
  for (const [, part] of chosen('ONLY', all)) await part(setup)
} finally {
  rmSync(setup.base, {recursive: true, force: true})
}
