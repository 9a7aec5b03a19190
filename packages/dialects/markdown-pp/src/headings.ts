import type {Edit} from '@snekdown/dialect-shared'
import {type HeadingLine, headingsIn} from '@snekdown/dialect-shared'

/** As in the first Markdown, the space after `#` is optional. */
export function headingsOf(text: string): HeadingLine[] {
  return [...headingsIn(text, /^#+(?!#)[ \t]*(?=\S)/)]
}

/** Shift a heading some levels deeper. */
export function shiftHeading({line, underline, depth}: HeadingLine, levels: number): Edit[] {
  const {start} = line
  if (!underline) return [{start, end: start, text: '#'.repeat(levels)}]
  if (depth + levels === 2) {
    return [
      {start: underline.start, end: underline.end, text: underline.value.replaceAll('=', '-')}
    ]
  }
  return [
    {start, end: start, text: `${'#'.repeat(depth + levels)} `},
    {start: underline.start, end: underline.next, text: ''}
  ]
}
