import {didYouMean, Problem, type Source, siteAt, splitLines} from '@snekdown/core'
import type {Request} from './request.ts'
import {rules} from './rules.ts'

const regionMarker = /^\s*(?:[^\w\s]{1,5}\s*|rem\s+)?#(region|endregion)\b(.*)$/i

/** The indices of a region's markers. */
interface Span {
  start: number
  end?: number
}

/** A file's lines and regions, found once however many imports take a part of it. */
export class Lines {
  readonly #source: Source
  #lines: string[] | undefined
  #regions: Map<string, Span[]> | undefined

  constructor(source: Source) {
    this.#source = source
  }

  /** The text that `region`, `lines` and `dedent` ask for. `lines` counts within the region. */
  select({lines, region, dedent, site}: Request): Source {
    const source = {...this.#source, importedAt: site}
    if (lines === undefined && region === undefined && !dedent) return source
    this.#lines ??= splitLines(source.text.replace(/(?:\r\n?|\n)$/, ''))
    const all = source.text === '' ? [] : this.#lines

    const within = region === undefined ? undefined : this.#regionIndices(all, region)
    const indices =
      lines === undefined
        ? (within ?? [...all.keys()])
        : rangeIndices((within ?? all).length, lines).map((index) => within?.[index] ?? index)
    const chosen = indices.map((index) => all[index] ?? '')
    const indent = dedent ? commonIndent(chosen) : 0

    return {
      ...source,
      text: chosen.map((line) => `${line.slice(indent)}\n`).join(''),
      trace: ({line, column}) =>
        siteAt(source, (indices[line - 1] ?? all.length) + 1, column + indent)
    }
  }

  #regionIndices(lines: readonly string[], name: string): number[] {
    this.#regions ??= findRegions(lines)
    const spans = this.#regions.get(name)
    if (!spans) {
      throw selection(`There is no \`#region ${name}\`${didYouMean(name, this.#regions.keys())}`)
    }
    let reached = 0
    return spans.flatMap(({start, end}) => {
      if (end === undefined) throw selection(`\`#region ${name}\` has no \`#endregion\``)
      // Skip a region inside another of the same name, which includes it.
      if (start < reached) return []
      reached = end
      return numbers(start + 1, end).filter((index) => !markerIn(lines[index] ?? ''))
    })
  }
}

function findRegions(lines: readonly string[]): Map<string, Span[]> {
  const regions = new Map<string, Span[]>()
  const open: Span[] = []
  for (const [index, line] of lines.entries()) {
    const [, keyword, rest = ''] = markerIn(line) ?? []
    if (keyword?.toLowerCase() === 'region') {
      const name = rest
        .trim()
        .replace(/(?:-->|\*\/\}?)$/, '')
        .trim()
      const span = {start: index}
      const spans = regions.get(name) ?? []
      regions.set(name, spans)
      spans.push(span)
      open.push(span)
    } else if (keyword) {
      const span = open.pop()
      if (span) span.end = index
    }
  }
  return regions
}

function markerIn(line: string): RegExpExecArray | null {
  return regionMarker.exec(line.slice(0, 500))
}

function rangeIndices(length: number, ranges: string): number[] {
  let taken = 0

  return ranges.split(',').flatMap((range) => {
    const match = /^(\d*)(?:([-–])(\d*))?$/.exec(range.replace(/\s/g, ''))
    const from = Number(match?.[1] || 1)
    const to = match?.[2] ? Number(match[3] || Math.max(length, from)) : from

    if (!(match?.[1] || match?.[3]) || from < 1 || to < from) {
      throw selection(`\`${range.trim()}\` is not a range of lines. Write \`lines="3-10,15,20-"\``)
    }
    if (to > length)
      throw selection(`There is no line ${from > length ? from : to}: the last is ${length}`)
    taken += to - from + 1
    if (taken > 16 * length) throw selection('These ranges take the same lines over and over')
    return numbers(from - 1, to)
  })
}

/** The length of the white space that all lines start with, blank ones aside. */
function commonIndent(lines: readonly string[]): number {
  let common: string | undefined
  for (const line of lines) {
    if (line.trim() === '') continue
    common ??= /^[ \t]*/.exec(line)?.[0] ?? ''
    while (!line.startsWith(common)) common = common.slice(0, -1)
  }
  return common?.length ?? 0
}

function numbers(start: number, end: number): number[] {
  return Array.from({length: end - start}, (_, index) => start + index)
}

function selection(reason: string): Problem {
  return new Problem(rules['import-selection'], reason)
}
