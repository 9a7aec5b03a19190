import {
  ParseSpeeds,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFName,
  PDFObjectCopier,
  PDFString
} from '@cantoo/pdf-lib'

export interface Destination {
  /** Counted from 1. */
  page: number
  place: PDFArray
}

export function openPdf(bytes: Uint8Array): Promise<PDFDocument> {
  return PDFDocument.load(bytes, {updateMetadata: false, parseSpeed: ParseSpeeds.Fastest})
}

/** The places that inner links point at, by name. */
export function destinationsOf(pdf: PDFDocument): Map<string, Destination> {
  const pages = new Map(pdf.getPages().map(({ref}, index) => [String(ref), index + 1]))
  const found = new Map<string, Destination>()
  for (const [name, value] of pdf.catalog.lookupMaybe(PDFName.of('Dests'), PDFDict)?.entries() ??
    []) {
    const place = pdf.context.lookup(value, PDFArray)
    const page = pages.get(String(place.get(0)))
    if (page) found.set(name.decodeText(), {page, place})
  }
  return found
}

/** Draw `pages` as the pages of `source` are drawn. Their links and tags stay. */
export function redrawPages(pdf: PDFDocument, pages: readonly number[], source: PDFDocument): void {
  const copier = PDFObjectCopier.for(source.context, pdf.context)
  for (const [index, page] of pages.entries()) {
    for (const key of [PDFName.of('Contents'), PDFName.of('Resources')]) {
      const value = source.getPage(index).node.get(key)
      if (value) pdf.getPage(page - 1).node.set(key, copier.copy(value))
    }
  }
}

/** Change the URLs that links lead to. A link for which `change` gives nothing leads nowhere. */
export function mapLinks(pdf: PDFDocument, change: (url: string) => string | undefined): void {
  const [actionKey, urlKey] = [PDFName.of('A'), PDFName.of('URI')]
  for (const page of pdf.getPages()) {
    for (const reference of page.node.Annots()?.asArray() ?? []) {
      const link = pdf.context.lookup(reference, PDFDict)
      const action = link.lookupMaybe(actionKey, PDFDict)
      const url = action?.lookup(urlKey)
      if (!action || !(url instanceof PDFString)) continue
      const changed = change(url.decodeText())
      if (changed === undefined) link.delete(actionKey)
      else action.set(urlKey, PDFString.of(changed.replace(/[\\()]/g, '\\$&')))
    }
  }
}
