import type {Run, Site, Source} from '@snekdown/core'
import {type Edit, isEscaped, lastAtOrBefore, MappedText} from '@snekdown/dialect-shared'
import {type Attribute, readAttributes} from './attributes.ts'
import {type Directive, scan} from './scan.ts'
import {setupOf} from './setup.ts'

// What Markdown has no syntax for crosses the parser as numbered marks: a comment for a block, and
// inside a line a word with punctuation at each end, which a bare link takes whole or not at all.
// They hold a character that Unicode keeps for such private use.

export const blockMark = /<!--\uFDD0(\d+)-->/
export const inlineMark = /\{\uFDD0(\d+)%/g

export type BlockMark = Directive & {site: Site; typed: string}

/** Attributes, or else an escaped character that must not become smart punctuation. */
export interface InlineMark {
  typed: string
  attributes?: Attribute[]
}

export interface Marked {
  source: Source
  blocks: BlockMark[]
  inlines: InlineMark[]
}

const inline = /\{[^{}\r\n]*\}|\\["'.(-]|</g
const autolink = /<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[^\s<>@]+@[^\s<>@]+)>/iy
/** The end of a line, of a heading or of a table's cell. */
const blockEnd = /[ \t]*(?:#+[ \t]*)?(?:[\r\n|]|$)/y

/** The document's text with marks in the place of its directives. */
export function mark(run: Run): Marked {
  const {switches} = setupOf(run)
  const text = MappedText.of(run.entry)
  const {value} = text
  const {directives, code} = scan(value, switches)
  const edits: Edit[] = []
  const blocks: BlockMark[] = []
  const inlines: InlineMark[] = []
  const escapes = new Map<string, string>()

  const matchesAt = (pattern: RegExp, offset: number): string | undefined => {
    pattern.lastIndex = offset
    return pattern.exec(value)?.[0]
  }

  for (const [index, directive] of directives.entries()) {
    const {type, start, end, prefix} = directive
    if (type === 'html' || start === end) continue
    const site = text.siteAt(start)
    const {start: point} = text.siteAt(end).position ?? {}
    if (site.position && point) site.position.end = point
    const number = blocks.push(Object.assign(directive, {site, typed: value.slice(start, end)})) - 1

    const previous = directives[index - 1]
    const endsHtml = previous?.type === 'html' && type === 'close'
    const gap = matchesAt(/[ \t]*(?=\S)/y, end)
    edits.push({
      start,
      end: end + (gap?.length ?? 0),
      text: `${endsHtml ? `\n${prefix}` : ''}<!--\uFDD0${number}-->${gap === undefined ? '' : `\n${prefix}`}`
    })
  }

  for (const {0: typed, index: start} of value.matchAll(inline)) {
    const around = directives[lastAtOrBefore(directives, start, (each) => each.start)]
    const isTaken = around && around.start <= start && start < around.end
    if (isTaken || code.at(start) || isEscaped(value, start)) continue
    const replacement = typed === '<' ? angle(start) : markFor(typed, start)
    if (replacement) edits.push({start, end: start + typed.length, text: replacement})
  }

  return {source: text.edit(edits).toSource(run.entry), blocks, inlines}

  function angle(start: number): string | undefined {
    if (switches.html !== false || value.startsWith('](', start - 2)) return undefined
    return matchesAt(autolink, start) ? undefined : '\\<'
  }

  function markFor(typed: string, start: number): string | undefined {
    const add = (found: InlineMark): string => `{\uFDD0${inlines.push(found) - 1}%`
    if (typed.startsWith('\\')) {
      // The same mark each time, so that a link's label still matches its definition.
      if (!escapes.has(typed)) escapes.set(typed, add({typed}))
      return escapes.get(typed)
    }
    const followsElement = /[*_`~)\]>]/.test(value.charAt(start - 1))
    const endsBlock = matchesAt(blockEnd, start + typed.length) !== undefined
    const attributes =
      (followsElement || endsBlock) && readAttributes(typed.slice(1, -1), followsElement)
    return attributes ? add({typed, attributes}) : undefined
  }
}
