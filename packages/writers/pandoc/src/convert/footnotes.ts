import type {FootnoteDefinition, FootnoteReference, RootContent} from 'mdast'
import type {Inline} from '../ast.ts'
import {marked, words} from '../nodes.ts'
import type {Converter} from './converter.ts'

/** A note is written once, however many marks it has. */
export function footnote(node: FootnoteReference, converter: Converter): Inline[] {
  const {footnotes, noteNumbers} = converter
  const note = footnotes.get(node.identifier.toUpperCase())
  if (!note) return words(`[^${node.label ?? node.identifier}]`)
  const known = noteNumbers.get(note)
  if (known !== undefined) return marked('Superscript', words(String(known)))

  if (converter.isInside('footnoteReference')) {
    // No format has notes within notes, so this one is text of the note around it.
    noteNumbers.set(note, converter.noteCount)
    return [...words(' ('), ...converter.inlines(textOf(note)), ...words(')')]
  }
  const number = ++converter.noteCount
  noteNumbers.set(note, number)
  return [{t: 'Note', c: converter.blocks(note.children)}]
}

function textOf(note: FootnoteDefinition): RootContent[] {
  return note.children.flatMap((block, index) =>
    index > 0 ? [{type: 'text', value: ' '} as const, block] : [block]
  )
}
