// A Word document, in which numbers, references and lists are Word's own fields.
import {definitionsIn} from '@snekdown/model'
import {
  impliedTitlePage,
  mainStartIn,
  type PreparedDocument,
  tokenizeCode,
  type Writer,
  withListTitles
} from '@snekdown/prepare'
import {write} from './body.ts'
import {Bookmarks} from './bookmarks.ts'
import {blocksOf, type Context} from './context.ts'
import {finishRevisions} from './markup/revisions.ts'
import {checkRawXml} from './nodes/raw.ts'
import {Footnotes} from './parts/footnotes.ts'
import {Numbering} from './parts/numbering.ts'
import {Package} from './parts/package.ts'
import {pageOf, roomOn} from './parts/page.ts'
import {addProperties} from './parts/properties.ts'
import {Review} from './parts/review.ts'
import {bodyOf} from './parts/sections.ts'
import {settingsOf} from './parts/settings.ts'
import {styles} from './parts/style-list.ts'
import {StyleSheet} from './parts/styles.ts'
import {Sequences} from './sequences.ts'
import {namespaces, w} from './xml.ts'

export const docx: Writer = {
  capabilities: {
    // Plugins lower their nodes for all word processors under this name.
    lowering: 'pandoc',
    keeps: ['snekChange', 'snekChangedBlocks', 'snekComment'],
    drawings: true,
    images: () => ({
      formats: ['png', 'jpeg', 'gif'],
      forPrint: true,
      upright: true,
      wholePages: true
    }),
    needsWorksListed: true
  },
  write: writeDocument
}

async function writeDocument(document: PreparedDocument): Promise<Uint8Array> {
  const {tree} = document
  const files = new Package()
  const reference = document.settings.get('docx.reference')
    ? (await import('./parts/reference.ts')).openReference(document, files)
    : undefined
  const page = pageOf(document, reference)
  const numbering = new Numbering(document, reference)
  const styleSheet = new StyleSheet(document, page, numbering, reference)
  const rightToLeft = document.direction === 'rtl'
  const context: Context = {
    ...definitionsIn(tree),
    document,
    sections: new Map(document.sections.map((section) => [section.id, section])),
    mainStart: mainStartIn(document),
    tokensOf: tokenizeCode(document),
    page,
    files,
    styleSheet,
    numbering,
    bookmarks: new Bookmarks(tree),
    sequences: new Sequences(document),
    notes: new Footnotes(),
    review: new Review(tree),
    rawSites: [],
    write,
    ...roomOn(page),
    style: styles.body,
    format: {rightToLeft},
    size: styleSheet.bodySize,
    rightToLeft,
    indent: 0,
    listDepth: 0,
    relationships: files.main,
    site: undefined
  }

  const title = impliedTitlePage(document)
  const nodes = [...(title ? [title] : []), ...withListTitles(document, tree.children)]
  const body = bodyOf(blocksOf(nodes, context), context, reference)
  const {notes, review, bookmarks} = context
  const footnotes = notes.toXml()
  if (review.hasChanges)
    for (const part of [body, footnotes]) finishRevisions(part, () => bookmarks.nextId())
  if (review.written.length > 0)
    files.addPart('comments', w('comments', namespaces, review.written))
  const texts = [
    files.addDocument(w('document', namespaces, [body])),
    files.addPart('footnotes', footnotes, notes.relationships)
  ]
  await checkRawXml(texts, context)
  files.addPart('styles', styleSheet.toXml())
  files.addPart('numbering', numbering.toXml(), reference?.numberingRelationships)
  files.addPart('settings', settingsOf(document, page))
  addProperties(document, files)
  return files.zip()
}
