import {
  type PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFRef
} from '@cantoo/pdf-lib'
import type {Destination} from './file.ts'
import type {Heading} from './in-page.ts'

interface Item {
  level: number
  entry: PDFDict
  reference: PDFRef
  children: Item[]
}

/** Add bookmarks. The browser's own lose the space at which a heading wraps. */
export function addOutline(
  pdf: PDFDocument,
  headings: readonly Heading[],
  destinations: ReadonlyMap<string, Destination>
): void {
  const {context} = pdf
  const itemOf = (level: number, entry: PDFDict): Item => ({
    level,
    entry,
    reference: context.register(entry),
    children: []
  })
  const root = itemOf(0, context.obj({Type: 'Outlines'}))
  const open: Item[] = []

  for (const {level, text, destination} of headings) {
    const place = destinations.get(destination)?.place
    if (!place) continue
    while ((open.at(-1)?.level ?? 0) >= level) open.pop()
    const parent = open.at(-1) ?? root
    const entry = {Title: PDFHexString.fromText(text), Parent: parent.reference, Dest: place}
    const item = itemOf(level, context.obj(entry))
    parent.children.push(item)
    open.push(item)
  }

  if (connect(root) > 0) pdf.catalog.set(PDFName.of('Outlines'), root.reference)
}

/** Chain an item's children. Returns how many items are below it. */
function connect({entry, children}: Item): number {
  const point = (from: PDFDict, key: string, to: Item | undefined): void => {
    if (to) from.set(PDFName.of(key), to.reference)
  }
  let count = 0
  for (const [index, child] of children.entries()) {
    point(child.entry, 'Prev', children[index - 1])
    point(child.entry, 'Next', children[index + 1])
    count += 1 + connect(child)
  }
  point(entry, 'First', children[0])
  point(entry, 'Last', children.at(-1))
  if (count > 0) entry.set(PDFName.of('Count'), PDFNumber.of(count))
  return count
}
