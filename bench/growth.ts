// Whether ten times the input costs about ten times the time and memory.
import {join} from 'node:path'
import {type Files, growing, openers, pandocOpeners, thesis, writeFiles} from './documents.ts'
import {type Contestants, printTable, race, type Sample} from './measure.ts'
import {inProcess, outputs, remarkSnekdown, renderCold, type Setup} from './setup.ts'

const head = ['Of', 'Large', 'Time', 'Memory']

async function growth(
  run: (scale: number) => Contestants[string],
  {rounds}: Setup
): Promise<string[]> {
  const medians = await race({small: run(1), large: run(10)}, Math.min(rounds, 3))
  const [before, after] = [...medians.values()] as [Required<Sample>, Required<Sample>]
  return [
    `${(after.seconds * 1000).toFixed(0)} ms`,
    `${(after.seconds / before.seconds).toFixed(1)}×`,
    `${(after.megabytes / before.megabytes).toFixed(1)}×`
  ]
}

function building(folder: string, files: Files, format: keyof typeof outputs): () => Sample {
  writeFiles(folder, files)
  return () => renderCold(folder, 'main.md', outputs[format], '-f', format)
}

export async function benchGrowth(setup: Setup): Promise<void> {
  const rows: string[][] = []
  for (const [name, create] of Object.entries(growing)) {
    const run = (scale: number): (() => Sample) =>
      building(join(setup.base, `${name}-${scale}`), create(2000 * scale), 'html')
    rows.push([name, ...(await growth(run, setup))])
  }
  printTable('From 2,000 to 20,000', head, rows)
}

export async function benchWriters(setup: Setup): Promise<void> {
  const rows: string[][] = []
  for (const format of Object.keys(outputs) as (keyof typeof outputs)[]) {
    const run = (scale: number): (() => Sample) =>
      building(join(setup.base, `thesis-${scale}`), thesis(20 * scale), format)
    rows.push([format, ...(await growth(run, setup))])
  }
  printTable('From 20 to 200 chapters of a thesis', head, rows)
}

export async function benchOpeners(setup: Setup): Promise<void> {
  const rows: string[][] = []
  for (const [dialect, list] of Object.entries({snekdown: openers, pandoc: pandocOpeners})) {
    for (const opener of list) {
      const run = (scale: number): Contestants[string] =>
        inProcess(
          [remarkSnekdown, {dialects: [dialect]}],
          [`a ${opener.repeat(5000 * scale)}`],
          setup.base
        )
      rows.push([`\`${opener.trim()}\` in ${dialect}`, ...(await growth(run, setup)).slice(0, 2)])
    }
  }
  printTable('From 5,000 to 50,000 repeats, in a pipeline', head.slice(0, 3), rows)
}
