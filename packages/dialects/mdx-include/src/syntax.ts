import {linesOf} from '@snekdown/dialect-shared'
import type {Settings} from './options.ts'

export interface Directive {
  start: number
  end: number
  /** What stands on its line before any directive. */
  prefix: string
  /** Whether a backslash stands before it. */
  escaped: boolean
  /** Absent without `+` or `-`. */
  recursion: boolean | undefined
  stripIndent: boolean
  applyIndent: boolean
  target: string
  slices: string | undefined
  encoding: string | undefined
}

type Parts = Omit<Directive, 'start' | 'end' | 'prefix' | 'escaped'>

/** Finds directives with the markers that the settings give. */
export function directiveFinder(settings: Settings): (text: string) => Generator<Directive> {
  const left = new RegExp(settings.syntax_left, 'g')
  const right = new RegExp(settings.syntax_right, 'g')
  const delimiter = new RegExp(settings.syntax_delim)

  return function* (text) {
    for (const line of linesOf(text)) {
      let prefix: string | undefined
      for (const {start, end, inside} of markedIn(line.value)) {
        const parts = partsOf(inside)
        if (!parts) continue
        prefix ??= line.value.slice(0, start)
        const escaped = line.value[start - 1] === '\\'
        yield {...parts, start: line.start + start, end: line.start + end, prefix, escaped}
      }
    }
  }

  /** Each right marker pairs with the nearest left one before it. */
  function* markedIn(line: string): Generator<{start: number; end: number; inside: string}> {
    for (let opener = search(left, line, 0); opener; ) {
      const closer = search(right, line, opener.end + 1)
      if (!closer) return
      let later = search(left, line, opener.end)
      for (; later && later.end < closer.start; later = search(left, line, later.end))
        opener = later
      yield {start: opener.start, end: closer.end, inside: line.slice(opener.end, closer.start)}
      opener = search(left, line, closer.end)
    }
  }

  function partsOf(inside: string): Parts | undefined {
    let rest = inside
    const take = (flag: string): boolean => {
      const present = flag !== '' && rest.startsWith(flag)
      if (present) rest = rest.slice(flag.length)
      return present
    }
    const on = take(settings.syntax_recurs_on)
    const recursion = on || (take(settings.syntax_recurs_off) ? false : undefined)
    const stripIndent = take(settings.syntax_strip_indent)
    const applyIndent = take(settings.syntax_apply_indent)

    const bar = delimiter.exec(rest)
    const encoding = (bar && rest.slice(bar.index + bar[0].length).trim()) || undefined
    const located = rest.slice(0, bar?.index).trim()
    const [, target = '', slices] = /^([^[\]|]+)(?:\[ln:([^[\]]*)\])?$/.exec(located) ?? []
    if (target === '') return undefined
    return {recursion, stripIndent, applyIndent, target: target.trim(), slices, encoding}
  }
}

function search(
  pattern: RegExp,
  line: string,
  from: number
): {start: number; end: number} | undefined {
  pattern.lastIndex = from
  const match = pattern.exec(line)
  return match?.[0] ? {start: match.index, end: pattern.lastIndex} : undefined
}
