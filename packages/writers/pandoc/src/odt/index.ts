import {
  impliedTitlePage,
  isBook,
  type PreparedDocument,
  type Writer,
  withListTitles
} from '@snekdown/prepare'
import type {Block} from '../ast.ts'
import {Converter} from '../convert/converter.ts'
import {inches} from '../lengths.ts'
import {documentOf, metaList, metaString} from '../nodes.ts'
import {fitToPage, holdPictures, textArea} from '../pictures.ts'
import {convert, findPandoc, reportWarnings} from '../program.ts'
import {Archive} from './archive.ts'
import {finish} from './finish.ts'
import {odtFlavor, pageBreak} from './flavor.ts'
import {Formulas} from './formulas.ts'
import {referenceOf} from './reference.ts'
import type {Style} from './styles.ts'

/** OpenDocument text, through the Pandoc program. */
export const odt: Writer = {
  capabilities: {
    lowering: 'pandoc',
    drawings: true,
    images: () => ({formats: ['png', 'jpeg'], forPrint: true, upright: true}),
    needsWorksListed: true
  },
  write: render
}

async function render(document: PreparedDocument): Promise<Uint8Array> {
  const pandoc = await findPandoc()
  const {tree} = document
  const {pictures, files} = picturesOf(document)
  const reference = referenceOf(document)
  if (reference) files.set('reference', reference.bytes)
  const flags = ['--wrap=none', ...(reference ? ['--reference-doc=reference'] : [])]
  const meta = {
    lang: metaString(document.locale),
    dir: document.direction === 'rtl' ? metaString('rtl') : undefined,
    keywords: metaList(document.settings.get('metadata.keywords') ?? [])
  }
  const formulas = new Formulas()
  const styles = new Map<string, Style>()
  const converter = new Converter(document, tree, {...odtFlavor(formulas, styles), pictures})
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
  formulas.finish(archive)
  finish(archive, document, styles.values(), reference?.archive)
  return archive.zip()
}

function picturesOf(document: PreparedDocument) {
  const names = new Map<Uint8Array, string>()
  const pictures = holdPictures(document, (use, {bytes, format, size = textArea}) => {
    const url = names.get(bytes) ?? `image-${names.size + 1}.${format}`
    names.set(bytes, url)
    const {width, height} = fitToPage(use, size)
    return {url, width: inches(width), height: inches(height)}
  })
  return {pictures, files: new Map([...names].map(([bytes, name]) => [name, bytes]))}
}

/** A page break is left out where a page starts anyway. */
function withoutEmptyPages(blocks: Block[], hasChapters: boolean): Block[] {
  return blocks.filter((block, index) => {
    const next = blocks[index + 1]
    const isChapter = hasChapters && next?.t === 'Header' && next.c[0] === 1
    return block !== pageBreak || !(isChapter || next === pageBreak || next === undefined)
  })
}
