import {Problem} from '@snekdown/core'
import type {Corner, MappedText, Slicer} from '@snekdown/dialect-shared'
import {rules} from '@snekdown/dialect-shared'

type Position = {[Key in keyof Corner]?: number | undefined}

const position = /^(\d+|e)?(?:\.(\d+))?$/

/** The lines that one slice, such as `2.3-e`, takes. */
export function takeSlice(slicer: Slicer, slice: string): MappedText[] {
  const ends = slice.split('-').map((typed) => positionOf(typed, slicer))
  const [from, to] = ends
  if (!from || slice === '' || ends.length > 2 || ends.includes(undefined)) {
    const reason = `\`${slice}\` is not a slice. Write \`[ln:2,4-6,8.3-e]\`: lines and columns count from 1`
    throw new Problem(rules['directive-invalid'], reason)
  }

  const {lineCount} = slicer
  if (from.line === undefined && to?.line === undefined) {
    return Array.from({length: lineCount}, (_, at) =>
      slicer.columns(at + 1, from.column, to?.column)
    )
  }
  // An end that is left out is the end of the file, so `-2` runs backwards.
  const beyond = Math.max(lineCount, from.line ?? 0, to?.line ?? 0)
  return slicer.range(
    {line: from.line ?? beyond, column: from.column},
    {line: (to ?? from).line ?? beyond, column: to?.column}
  )
}

function positionOf(typed: string, slicer: Slicer): Position | undefined {
  const match = position.exec(typed)
  if (!match) return undefined
  const [line, column] = match.slice(1).map((part: string | undefined) => {
    return part === 'e' ? slicer.lastLine : part === undefined ? undefined : Number(part)
  })
  return line === 0 || column === 0 ? undefined : {line, column}
}
