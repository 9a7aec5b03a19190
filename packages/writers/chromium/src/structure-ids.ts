import {PDFArray, PDFDict, type PDFDocument, type PDFObject, PDFString} from '@cantoo/pdf-lib'

/** The keys under which a tagged table names its head cells. */
const idKeys = new Set(['/ID', '/Headers', '/Names', '/Limits'])

/** The browser's ids for head cells depend on its timing. Number them from 1, in the same order. */
export function renumberStructure(pdf: PDFDocument): void {
  const uses: [id: string, replace: (id: PDFString) => void][] = []
  for (const [, object] of pdf.context.enumerateIndirectObjects()) visit(object, false)

  const ids = [...new Set(uses.map(([id]) => id))].sort()
  const numbers = new Map(ids.map((id, index) => [id, String(index + 1).padStart(8, '0')]))
  for (const [id, replace] of uses) replace(PDFString.of(`node${numbers.get(id)}`))

  function visit(object: PDFObject, holdsIds: boolean, replace?: (id: PDFString) => void): void {
    if (object instanceof PDFDict) {
      for (const [key, value] of object.entries())
        visit(value, idKeys.has(key.asString()), (id) => object.set(key, id))
    } else if (object instanceof PDFArray) {
      for (const [index, item] of object.asArray().entries())
        visit(item, holdsIds, (id) => object.set(index, id))
    } else if (holdsIds && replace && object instanceof PDFString) {
      if (/^node\d{8}$/.test(object.asString())) uses.push([object.asString(), replace])
    }
  }
}
