import {
  coreRules,
  defineState,
  isUrl,
  limitProblem,
  Problem,
  type Run,
  runTask,
  type Source,
  siteAt,
  splitLines
} from '@snekdown/core'
import {dirname} from 'pathe'
import {rules} from '../rules.ts'
import {locate} from './files.ts'
import type {Line} from './find.ts'

const directive = /^\s*!include(url|sub|_many|_once)?\s+(\S.*)/

const spentBy = defineState(() => ({expansions: 0, bytes: 0}))

/** Splice `!include` and its kin in, since the engine itself can read nothing. */
export async function expandPlantUml(
  run: Run,
  start: readonly Line[],
  folders: readonly string[]
): Promise<Line[] | undefined> {
  const {limits, loader, reporter} = run
  const expanded: Line[] = []
  const seen = new Set<string>()
  const sources = new Map<string, Source>()
  const located = new Map<string, string>()
  const spent = spentBy(run)

  async function expand(lines: readonly Line[], chain: readonly string[]): Promise<boolean> {
    let inComment = false
    for (const line of lines) {
      inComment ||= /^\s*\/'/.test(line.text)
      const [, variant, typed] = (inComment ? undefined : directive.exec(line.text)) ?? []
      inComment &&= !line.text.includes("'/")
      try {
        // A line takes room even if it is empty.
        spent.bytes += line.text.length + 64
        if (spent.bytes > limits.sourceBytes) throw limitProblem(limits, 'sourceBytes')
        if (typed === undefined) expanded.push(line)
        else if (!(await include(typed.trim(), variant, line, chain))) return false
      } catch (error) {
        run.reportProblem(error, line.site)
        return false
      }
    }
    return true
  }

  async function include(
    typed: string,
    variant: string | undefined,
    {site}: Line,
    chain: readonly string[]
  ): Promise<boolean> {
    if (typed.startsWith('<')) {
      const reason = `PlantUML's standard library is not installed. Copy ${typed} into the project, and include it by its path`
      throw new Problem(rules['diagram-invalid'], reason)
    }
    if (++spent.expansions > limits.expansions) throw limitProblem(limits, 'expansions')
    if (chain.length >= limits.depth) throw limitProblem(limits, 'depth')

    const [target = '', part] = typed.replace(/^"(.*)"$/, '$1').split('!')
    const from = chain.length > 0 ? site.source.path : undefined
    const location = located.get(`${from}\0${target}`) ?? locateFrom(from, target)
    located.set(`${from}\0${target}`, location)
    const key = part ? `${location}!${part}` : location
    const repeats = variant === '_many' || variant === 'sub'
    if (seen.has(key) && !repeats) return true
    if (chain.includes(key)) {
      const names = [...chain, key].map((path) => reporter.name(path))
      throw new Problem(coreRules['import-cycle'], `These includes never end: ${names.join(' → ')}`)
    }
    seen.add(key)

    const read = sources.get(location) ?? (await runTask(loader.loadText(location)))
    sources.set(location, read)
    const source = {...read, importedAt: site}
    const lines = splitLines(read.text).map((text, index) => ({
      text,
      site: siteAt(source, index + 1)
    }))
    const chosen = variant === 'sub' ? subparts(lines, part) : diagramIn(lines, part)
    if (chosen) return expand(chosen, [...chain, key])
    throw new Problem(rules['diagram-invalid'], `\`${target}\` has no part \`${part ?? ''}\``)
  }

  function locateFrom(from: string | undefined, target: string): string {
    return locate(run, target, from ? [isUrl(from) ? from : dirname(from), ...folders] : folders)
  }

  return (await expand(start, [])) ? expanded : undefined
}

/** The inside of a file's first `@start…` block, or of the one with that number or id. */
function diagramIn(lines: Line[], part: string | undefined): Line[] | undefined {
  const blocks = between(lines, /^\s*@start[a-z]+(?:\(id=([^)]*)\))?/, /^\s*@end[a-z]/)
  if (part === undefined) return blocks[0]?.lines ?? lines
  return (blocks.find(({name}) => name === part) ?? blocks[Number(part)])?.lines
}

function subparts(lines: Line[], part: string | undefined): Line[] | undefined {
  const blocks = between(lines, /^\s*!startsub\s+(\S+)/, /^\s*!endsub/)
  const named = blocks.filter(({name}) => name === part)
  return named.length > 0 ? named.flatMap((block) => block.lines) : undefined
}

interface Block {
  name: string | undefined
  lines: Line[]
}

function between(lines: Line[], opener: RegExp, closer: RegExp): Block[] {
  const blocks: Block[] = []
  let open: Block | undefined
  for (const line of lines) {
    const match = opener.exec(line.text)
    if (match) {
      open = {name: match[1], lines: []}
      blocks.push(open)
    } else if (closer.test(line.text)) open = undefined
    else open?.lines.push(line)
  }
  return blocks
}
