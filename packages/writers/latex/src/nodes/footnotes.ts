import type {Context, Handlers} from '../context.ts'
import {escapeTex, lines} from '../syntax.ts'

export const footnotes = {
  footnoteReference(node, context) {
    const {footnotes, labels, layout, preamble, progress} = context
    const key = node.identifier.toUpperCase()
    const note = footnotes.get(key)
    if (context.copy) return ''
    if (!note) return escapeTex(`[^${node.label ?? node.identifier}]`)
    const isRepeated = (labels.noteMarks.get(key) ?? 0) > 1
    if (isRepeated) preamble.define('notes')
    const known = progress.notes.get(note)
    if (known) return `\\notemark{${known}}`

    const name = labels.forNote()
    progress.notes.set(note, name)
    const inner: string[] = []
    const blocks = context.write(note.children, {
      room: layout.columnWidth - 20,
      fontSize: layout.fontSize,
      nested: true,
      boxed: true,
      inLine: false,
      inScript: false,
      inArgument: false,
      heldNotes: inner,
      strokes: [],
      figure: undefined
    })
    const text = labels.anchor(note) + blocks
    if (context.heldNotes) return holdNote(name, text, context, inner)
    const label = isRepeated ? `\\label{${name}}` : ''
    return inOneParagraph(`\\footnote{${label}${text}}${inner.join('%\n')}`, context)
  }
} satisfies Handlers

/** Keep a note for later, with the notes that it holds. Gives its mark. */
export function holdNote(
  name: string,
  text: string,
  context: Context,
  inner: string[] = []
): string {
  context.preamble.define('notes')
  context.heldNotes?.push(`\\notetext{${name}}{${text}}`, ...inner)
  return `\\notemark{${name}}`
}

export function inOneParagraph(source: string, {inArgument}: Pick<Context, 'inArgument'>): string {
  return inArgument ? source.replace(/\n\n+/g, '\\endgraf\n') : source
}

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
