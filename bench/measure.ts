import {spawnSync} from 'node:child_process'

export interface Sample {
  seconds: number
  /** Peak resident memory. */
  megabytes?: number
}

/** A watch or a server lives through many edits, so its first ones are not measured. */
export const warmUpEdits = 4

export type Contestants = Record<string, () => Sample | Promise<Sample>>

/** Without what would slow every Node process down alike, and so flatter the ratios. */
export function environment(cache: string): NodeJS.ProcessEnv {
  const {NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...rest} = process.env
  return {...rest, SNEKDOWN_CACHE_DIR: cache, SNEKDOWN_LOG: 'error'}
}

/** One whole process, under GNU time. */
export function timeProcess(command: string[], cwd: string): Sample {
  const env = environment(`${cwd}/cache`)
  const start = performance.now()
  const result = spawnSync('/usr/bin/time', ['-f', '%M', ...command], {cwd, env, encoding: 'utf8'})
  const seconds = (performance.now() - start) / 1000
  if (result.status !== 0) throw new Error(`${command.join(' ')}: ${result.error ?? result.stderr}`)
  return {seconds, megabytes: Number(result.stderr.trim().split('\n').at(-1)) / 1024}
}

/** Run the contestants in turn, so that a slow spell hits all alike. Gives their medians. */
export async function race(contestants: Contestants, rounds: number): Promise<Map<string, Sample>> {
  const samples = new Map(Object.keys(contestants).map((name): [string, Sample[]] => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) samples.get(name)?.push(await run())
  }

  return new Map(
    [...samples].map(([name, list]) => [
      name,
      {
        seconds: median(list.map(({seconds}) => seconds)),
        megabytes: median(list.map(({megabytes = Number.NaN}) => megabytes))
      }
    ])
  )
}

function median(values: number[]): number {
  return values.sort((left, right) => left - right)[Math.floor(values.length / 2)] ?? Number.NaN
}

export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n## ${title}\n\n${lines.join('\n')}`)
}

/** Each result with its ratio to the first. */
export function printRace(title: string, results: Map<string, Sample>): void {
  const [mark] = results.values()
  const rows = [...results].map(([name, {seconds, megabytes}]) => [
    name,
    `${(seconds * 1000).toFixed(0)} ms`,
    `${(seconds / (mark?.seconds ?? Number.NaN)).toFixed(3)}×`,
    megabytes ? `${megabytes.toFixed(0)} MB` : ''
  ])
  printTable(title, ['Work', 'Median', 'Ratio', 'Peak memory'], rows)
}
