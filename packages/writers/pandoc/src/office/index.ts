import type {PreparedDocument, Writer} from '@snekdown/prepare'
import type {Block} from '../ast.ts'
import {capabilities} from '../capabilities.ts'
import {Converter} from '../convert/converter.ts'
import {inches} from '../lengths.ts'
import {documentOf, metaList, metaString} from '../nodes.ts'
import {fitToPage, holdPictures, textArea} from '../pictures.ts'
import {convert, findPandoc, reportWarnings} from '../program.ts'
import {docx} from './docx.ts'
import {officeFlavor} from './flavor.ts'
import {odt} from './odt.ts'
import {referenceOf} from './reference.ts'
import type {Style} from './styles.ts'
import {Archive, type Suite} from './suite.ts'

export const word: Writer = {capabilities, write: (document) => render(document, docx)}
export const openDocument: Writer = {capabilities, write: (document) => render(document, odt)}

const refusedMath = 'CouldNotConvertTeXMath'

async function render(document: PreparedDocument, suite: Suite): Promise<Uint8Array> {
  const pandoc = await findPandoc()
  const {tree} = document
  const {pictures, files} = picturesOf(document)
  const reference = referenceOf(document, suite)
  if (reference) files.set('reference', reference.bytes)
  const flags = ['--wrap=none', ...(reference ? ['--reference-doc=reference'] : [])]
  const hasChapters = !reference && document.settings.get('style.class') === 'book'
  const isRightToLeft = document.direction === 'rtl'
  const meta = {
    lang: metaString(document.locale),
    dir: isRightToLeft ? metaString('rtl') : undefined,
    keywords: metaList(document.settings.get('metadata.keywords') ?? [])
  }
  const formulas = suite.createFormulas()
  const styles = new Map<string, Style>()
  const flavor = {...officeFlavor(suite, formulas, styles), pictures}

  // Pandoc runs again if it refuses formulas, and each formula has two forms at most.
  for (;;) {
    const blocks = new Converter(document, tree, flavor).blocks(tree.children)
    const input = documentOf(pandoc.version, meta, withoutEmptyPages(blocks, suite, hasChapters))
    const {bytes, warnings} = await convert(pandoc, {input, to: suite.format, flags, files})
    const refused = warnings.filter(({type}) => type === refusedMath)
    if (formulas.refuse(refused.map(({contents = ''}) => contents))) continue

    reportWarnings(document, warnings)
    const archive = new Archive(bytes)
    formulas.finish(archive)
    suite.finish(archive, {
      styles: [...styles.values()],
      reference: reference?.archive,
      hasChapters,
      paper: /letter|legal/.test(document.settings.get('pdf.paper') ?? '')
        ? [612, 792]
        : [595.3, 841.9],
      isRightToLeft,
      title: document.title,
      author: document.settings.attribute('author')
    })
    return archive.zip()
  }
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
function withoutEmptyPages(blocks: Block[], {pageBreak}: Suite, hasChapters: boolean): Block[] {
  return blocks.filter((block, index) => {
    const next = blocks[index + 1]
    const isChapter = hasChapters && next?.t === 'Header' && next.c[0] === 1
    return block !== pageBreak || !(isChapter || next === pageBreak || next === undefined)
  })
}
