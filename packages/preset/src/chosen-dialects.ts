import {findManifest, isTable, parseNothing, parseToml, Run} from '@snekdown/core'
import {VFile} from 'vfile'
import type {DialectsOption, Options} from './options.ts'
import {toolOfProject} from './other-tools/projects.ts'

type EntryOptions = Options & {input?: string | undefined; cwd?: string | undefined}

const quartoEntry = /\.(?:qmd|ipynb)$|(?:^|[\\/])_quarto(?:-[\w-]+)?\.ya?ml$/i

/** Options that name no dialects get those of the manifest, or else those of the entry's name. */
export function withDialects<Given extends EntryOptions>(options: Given): Given {
  if (options.dialects !== undefined) return options
  const {input = ''} = options
  const isDefaults = /\.ya?ml$/i.test(input) && !toolOfProject(input)
  const byName = quartoEntry.test(input) ? 'quarto' : isDefaults && 'pandoc'
  const dialects = inManifest(options) ?? (byName ? [byName] : undefined)
  return dialects ? {...options, dialects} : options
}

/** The syntax must be known before the real run starts, which reports any fault of the manifest. */
function inManifest(options: EntryOptions): DialectsOption | undefined {
  const {cwd = process.cwd(), input} = options
  const file = new VFile(input === undefined ? {cwd} : {cwd, path: input})
  const run = new Run(file, options, parseNothing)

  return run.attempt({source: run.entry}, () => {
    const path = findManifest(run)
    const source = path === undefined ? undefined : run.loader.readText(path)
    if (!source || !/^\s*\[?dialects\b/m.test(source.text)) return undefined
    const dialects = parseToml(run, source)?.data.dialects
    // Any other text is a placeholder of that name.
    if (dialects === 'pandoc' || dialects === 'quarto') return [dialects]
    return Array.isArray(dialects) || isTable(dialects) ? (dialects as DialectsOption) : undefined
  })
}
