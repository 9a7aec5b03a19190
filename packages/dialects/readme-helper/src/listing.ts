import {escapeHtml} from '@snekdown/core'
import {fenceFor, isBlankLine, linesOf, missingEnding} from '@snekdown/dialect-shared'
import {basename, extname} from 'pathe'
import type {ReadmeHelperOptions} from './options.ts'

type LineKind = 'COMMENTS' | 'EMPTY' | 'PACKAGE' | 'IMPORTS'

/** What `#include` writes for a file. */
export function listing(
  path: string,
  content: string,
  options: ReadmeHelperOptions,
  ending: string
): string {
  const code = withPreambleTrimmed(content + missingEnding(content, ending), options, ending)
  const fence = fenceFor(code)
  const language = extname(path).slice(1).replaceAll('`', '')
  const block = `${fence}${language}${ending}${code}${fence}${ending}`
  if (!options.WRAP_IN_COLLAPSIBLE) return block

  const summary = `<summary>${escapeHtml(basename(path))}</summary>`
  return ['<details>', summary, '', `${block}</details>`, '', ''].join(ending)
}

function withPreambleTrimmed(code: string, options: ReadmeHelperOptions, ending: string): string {
  let kept = ''
  let lastKept: LineKind | undefined
  let bodyStart = 0
  let kind: LineKind | undefined
  let kindEnd = 0

  for (const {value, start, next} of linesOf(code)) {
    if (start >= kindEnd) {
      kindEnd = commentEnd(code, start)
      kind = kindEnd > start ? 'COMMENTS' : kindOf(value)
    }
    if (!kind) break
    bodyStart = next
    if (options[`SKIP_LEADING_${kind}`]) continue
    kept += code.slice(start, next)
    lastKept = kind
  }

  const gap = lastKept === 'PACKAGE' || lastKept === 'IMPORTS' ? ending : ''
  return kept + gap + code.slice(bodyStart)
}

/** Where a comment ends that starts at `start` and shares no line with code; else `start`. */
function commentEnd(code: string, start: number): number {
  const opening = /[ \t]*\/\*/y
  opening.lastIndex = start
  const closing = opening.test(code) ? code.indexOf('*/', opening.lastIndex) : -1
  const lineEnd = /[ \t]*[\r\n]/y
  lineEnd.lastIndex = closing + 2
  return closing >= 0 && lineEnd.test(code) ? closing + 2 : start
}

function kindOf(line: string): LineKind | undefined {
  if (isBlankLine(line)) return 'EMPTY'
  if (line.startsWith('package')) return 'PACKAGE'
  return line.startsWith('import') ? 'IMPORTS' : undefined
}
