import type {SnekIncludedPages} from '@snekdown/model'
import {
  impliedTitlePage,
  isBook,
  type PreparedDocument,
  type PreparedImage,
  type Writer,
  withListTitles
} from '@snekdown/prepare'
import type {Block, Inline} from '../ast.ts'
import {textArea} from '../columns.ts'
import {Converter} from '../convert/converter.ts'
import {inches} from '../lengths.ts'
import {attributes, documentOf, metaList, metaString} from '../nodes.ts'
import {fitToPage, holdPictures, type PictureUse} from '../pictures.ts'
import {convert, findPandoc, reportWarnings} from '../program.ts'
import {Archive} from './archive.ts'
import {finish} from './finish.ts'
import {odtFlavor, pageBreak, turnPagesBack} from './flavor.ts'
import {Formulas} from './formulas.ts'
import {referenceOf} from './reference.ts'
import {StyleSheet} from './sheet.ts'

/** OpenDocument text, through the Pandoc program. */
export const odt: Writer = {
  capabilities: {
    lowering: 'pandoc',
    drawings: true,
    images: () => ({formats: ['png', 'jpeg'], forPrint: true, upright: true, wholePages: true}),
    needsWorksListed: true
  },
  write: render
}

async function render(document: PreparedDocument): Promise<Uint8Array> {
  const pandoc = await findPandoc()
  const {tree} = document
  const {pictures, pagesOf, images} = picturesOf(document)
  // Pandoc would compress each image, and we would unpack it again. So it gets a stand-in that
  // holds the image's name, and the real bytes are put in afterwards.
  const files = new Map<string, Uint8Array>(
    [...images.keys()].map((name) => [name, Buffer.from(name)])
  )
  const reference = referenceOf(document)
  if (reference) files.set('reference', await reference.zip())
  const flags = ['--wrap=none', ...(reference ? ['--reference-doc=reference'] : [])]
  const meta = {
    lang: metaString(document.locale),
    dir: document.direction === 'rtl' ? metaString('rtl') : undefined,
    keywords: metaList(document.settings.get('metadata.keywords') ?? [])
  }
  const sheet = new StyleSheet()
  const formulas = new Formulas(sheet)
  const converter = new Converter(document, tree, {
    ...odtFlavor(formulas, sheet, pagesOf),
    pictures
  })
  const title = impliedTitlePage(document)
  const blocks = converter.blocks([
    ...(title ? [title] : []),
    ...withListTitles(document, tree.children)
  ])

  const input = documentOf(
    pandoc.version,
    meta,
    withoutEmptyPages(blocks, !reference && isBook(document))
  )
  const {bytes, warnings} = await convert(pandoc, {input, to: 'odt', flags, files})
  reportWarnings(document, warnings)
  const archive = new Archive(bytes)
  for (const path of archive.names().filter((name) => name.startsWith('Pictures/'))) {
    const image = images.get(archive.read(path))
    if (image) archive.write(path, image)
  }
  formulas.addTo(archive)
  finish(archive, document, sheet, reference)
  return archive.zip()
}

function picturesOf(document: PreparedDocument) {
  const names = new Map<Uint8Array, string>()
  const images = new Map<string, Uint8Array>()
  const place = (
    use: Omit<PictureUse, 'node'>,
    {bytes, format, size = textArea}: PreparedImage
  ) => {
    const url = names.get(bytes) ?? `image-${names.size + 1}.${format}`
    names.set(bytes, url)
    images.set(url, bytes)
    const {width, height} = fitToPage(use, size)
    return {url, width: inches(width), height: inches(height)}
  }
  const pagesOf = (node: SnekIncludedPages): Inline[] =>
    document.pagesOf(node).map((page) => {
      const {url, ...size} = place({url: '', share: 1, width: '100%'}, page)
      return {t: 'Image', c: [attributes('', [], size), [], [url, '']]}
    })
  return {pictures: holdPictures(document, place), pagesOf, images}
}

/** A page break is left out where a page starts anyway. */
function withoutEmptyPages(blocks: Block[], hasChapters: boolean): Block[] {
  return blocks.filter((block, index) => {
    const next = blocks[index + 1]
    const isChapter = hasChapters && next?.t === 'Header' && next.c[0] === 1
    if (block === turnPagesBack) return next !== undefined
    const isNewPage = isChapter || next === pageBreak || blocks[index - 1] === turnPagesBack
    return block !== pageBreak || !(isNewPage || next === undefined)
  })
}
