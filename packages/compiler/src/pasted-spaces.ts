import {type Extension, type Place, type Source, siteAt, splitLines} from '@snekdown/core'
import {pastedSpaces} from '@snekdown/syntax-kit'
import type {Nodes} from 'mdast'
import {rules} from './rules.ts'

const pasted = new RegExp(`[${pastedSpaces}]`)
const everyPasted = new RegExp(pasted, 'g')

const fence = /^[ >]*(?:```+|~~~+) *$/

/** Lines that are markup only if their spaces are plain ones. */
const markup = [
  /^[ >]*(?:---|\.\.\.|===+) *$/,
  /^[ >]*\|?(?: *:?-+:? *\|)+(?: *:?-+:?)? *$/,
  /^ *(?:#{1,6}|:) \S/
]

/** Warns where a pasted space, which looks like any other, keeps a line from being markup. */
export const pastedSpaceHint: Extension = {
  name: 'pasted-space-hint',
  reuse: {},
  transform(run) {
    const hasPasted = new Map<Source, boolean>()

    function check(node: Nodes, {source, position}: Place): void {
      if (!hasPasted.has(source)) hasPasted.set(source, pasted.test(source.text))
      if (!hasPasted.get(source) || !position) return
      const lines = splitLines(source.text.slice(position.start.offset, position.end.offset))
      const row = lines.findIndex((line) => breaksMarkup(line, node, lines))
      if (row < 0) return
      const column = (lines[row] ?? '').search(pasted) + (row === 0 ? position.start.column : 1)
      run.report(
        rules['space-pasted'],
        'A no-break or other special space changes how Markdown reads this line. Type a plain space, or remove it',
        siteAt(source, position.start.line + row, column)
      )
    }

    return {load: {paragraph: check, heading: check, table: check, code: check}}
  }
}

function breaksMarkup(line: string, {type}: Nodes, lines: readonly string[]): boolean {
  if (!pasted.test(line)) return false
  const plain = line.replace(everyPasted, ' ')
  // A fence that would have closed its block.
  if (type === 'code')
    return fence.test(plain) && plain.includes(/^[`~]+/.exec(lines[0] ?? '')?.[0] ?? '\n')
  // A paragraph of one such space is a spacer that its author wants.
  if (plain.trim() === '') return lines.length > 1
  if (type === 'table' && /\| *$/.test(plain) && !/\|[ \t]*$/.test(line)) return true
  return markup.some((pattern) => pattern.test(plain) && !pattern.test(line))
}
