import type {Context, Handlers} from '../context.ts'
import {escapeTex, lines} from '../syntax.ts'

export const footnotes = {
  footnoteReference(node, context) {
    const {footnotes, labels, layout, preamble, progress, heldNotes} = context
    const key = node.identifier.toUpperCase()
    const note = footnotes.get(key)
    if (context.copy) return ''
    if (!note) return escapeTex(`[^${node.label ?? node.identifier}]`)
    const known = progress.notes.get(note)
    const name = known ?? `note+${progress.notes.size + 1}`
    const isRepeated = (labels.noteMarks.get(key) ?? 0) > 1
    if (isRepeated || heldNotes) preamble.define('notes')
    if (known) return `\\notemark{${name}}`

    progress.notes.set(note, name)
    const inner: string[] = []
    const blocks = context.write(note.children, {
      room: layout.columnWidth - 20,
      fontSize: layout.fontSize,
      nested: true,
      boxed: true,
      inLine: false,
      inArgument: false,
      heldNotes: inner,
      strokes: [],
      figure: undefined
    })
    const text = labels.anchor(note) + blocks
    if (heldNotes) {
      heldNotes.push(`\\notetext{${name}}{${text}}`, ...inner)
      return `\\notemark{${name}}`
    }
    const source = `\\footnote{${isRepeated ? `\\label{${name}}` : ''}${text}}${inner.join('%\n')}`
    return context.inArgument ? source.replace(/\n\n+/g, '\\endgraf\n') : source
  }
} satisfies Handlers

/** For a place that would lose footnotes: what `write` makes, and the texts of its notes. */
export function holdingNotes<Result>(
  context: Context,
  write: (context: Context) => Result
): [Result, string] {
  if (context.heldNotes) return [write(context), '']
  const heldNotes: string[] = []
  return [write(context.within({heldNotes})), heldNotes.join('%\n')]
}

/** A block that would lose footnotes, followed by their texts. */
export function withNotesAfter(context: Context, write: (context: Context) => string): string {
  return lines(holdingNotes(context, write))
}
