import type {PDFDocument} from '@cantoo/pdf-lib'
import {fixedDate, version} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'

/** The browser sets the title, and nothing else that the document says of itself. */
export function setProperties(pdf: PDFDocument, document: PreparedDocument): void {
  const [author, description, keywords] = ['author', 'description', 'keywords'].map((name) =>
    document.settings.attribute(name)?.replace(/\s+/g, ' ').trim()
  )
  if (author) pdf.setAuthor(author)
  if (description) pdf.setSubject(description)
  if (keywords) pdf.setKeywords([keywords])
  pdf.setLanguage(document.locale)
  pdf.setCreator(`remark-snekdown ${version}`)

  const date = fixedDate() ?? new Date()
  pdf.setCreationDate(date)
  pdf.setModificationDate(date)
}
