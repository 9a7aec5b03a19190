import type {FootnoteReference} from 'mdast'
import {blocksOf, type Context, runsOf, startingWith, words} from '../context.ts'
import {blocksToXml} from '../markup/blocks.ts'
import {field} from '../markup/fields.ts'
import {trackedBlocks} from '../markup/revisions.ts'
import {run, textRuns} from '../markup/runs.ts'
import {roomOn} from '../parts/page.ts'
import {styles} from '../parts/style-list.ts'
import {w, type Xml} from '../xml.ts'

/** A note is written once. Its later marks are references to the first. */
export function footnoteReference(node: FootnoteReference, context: Context): Xml[] {
  const {notes, bookmarks, styleSheet, revision} = context
  const note = context.footnotes.get(node.identifier.toUpperCase())
  if (context.copy) return []
  if (!note) return words(`[^${node.label ?? node.identifier}]`, context)
  const format = {style: styleSheet.idOf(styles.noteMark)}
  const known = notes.marks.get(note)
  if (known)
    return field(`NOTEREF ${known.name} \\f \\h`, textRuns(String(known.number), format), format)

  if (notes.current) {
    // Word has no notes within notes, so this one is text of the note around it.
    notes.marks.set(note, notes.current)
    const text = runsOf([{type: 'blockquote', children: note.children}], context)
    return [...words(' (', context), ...text, ...words(')', context)]
  }

  const id = notes.written.length + 1
  const mark = {number: id, name: bookmarks.hiddenName()}
  notes.marks.set(note, mark)
  notes.current = mark
  const inner = noteContext(context)
  const start = [run([w('footnoteRef')], format), ...words(' ', inner)]
  const blocks = startingWith(start, blocksOf(note.children, inner), inner)
  const content = revision ? trackedBlocks(blocks, revision) : blocks
  notes.written.push(w('footnote', {id}, blocksToXml(content, styleSheet, true)))
  // The note goes if the change does, so no later mark may depend on it.
  if (revision) notes.marks.delete(note)
  notes.current = undefined
  return bookmarks.around(mark.name, [run([w('footnoteReference', {id})], format)])
}

/** Nothing but the language reaches a note from the place of its mark. */
function noteContext(context: Context): Context {
  const {rightToLeft, format, notes, page, styleSheet} = context
  return {
    ...context,
    ...roomOn(page),
    style: styles.footnote,
    format: {rightToLeft, lang: format.lang},
    size: styleSheet.sizeOf(styles.footnote),
    align: undefined,
    indent: 0,
    listDepth: 0,
    nested: true,
    linked: false,
    keeps: false,
    relationships: notes.relationships
  }
}
