import type {Context} from './context.ts'
import {paragraphs} from './syntax.ts'

export function inTwoColumns({layout, isTurned}: Context): boolean {
  return layout.isTwoColumn && !isTurned
}

/** Content that has pages of its own in a document with two columns. */
export function acrossColumns(source: string, context: Context): string {
  return inTwoColumns(context) ? paragraphs(['\\onecolumn', source, '\\twocolumn']) : source
}
