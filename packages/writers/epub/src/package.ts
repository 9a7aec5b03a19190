import {directionOf} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element, elementsNamed, withoutPosition} from '@snekdown/prepare'
import {zip} from '@snekdown/prepare/zip'
import type {Element} from 'hast'
import type {Chapter, Resource} from './book.ts'
import {toXml} from './xml.ts'

const folder = 'EPUB'
const packageFile = `${folder}/package.opf`

export function pageOf(
  document: PreparedDocument,
  {file, body}: Chapter,
  title: string,
  styles: readonly Resource[]
): Resource {
  const lang = document.locale
  const links = styles.map(({file: href}) => element('link', {rel: ['stylesheet'], href}))
  const html = element(
    'html',
    {
      xmlns: 'http://www.w3.org/1999/xhtml',
      'xmlns:epub': 'http://www.idpf.org/2007/ops',
      lang,
      xmlLang: lang,
      dir: directionOf(lang)
    },
    [element('head', {}, [element('title', {}, [title]), ...links]), body]
  )
  const foreign = elementsNamed(body, 'math', 'svg')
  const properties = [...new Set(foreign.map(({tagName}) => tagName.replace('math', 'mathml')))]
  return {file, mediaType: 'application/xhtml+xml', content: toXml(html), properties}
}

/** The book as one file. `spine` is what is read, in its order. */
export function zipBook(
  document: PreparedDocument,
  metadata: readonly Element[],
  spine: readonly Resource[],
  others: readonly Resource[]
): Promise<Uint8Array> {
  return zip([
    ['mimetype', 'application/epub+zip'],
    ['META-INF/container.xml', toXml(container())],
    [packageFile, toXml(packageOf(document, metadata, spine, others))],
    ...[...spine, ...others].map(({file, content}): [string, string | Uint8Array] => [
      `${folder}/${file}`,
      typeof content === 'string' ? withoutPosition(content) : content
    ])
  ])
}

function container(): Element {
  const xmlns = 'urn:oasis:names:tc:opendocument:xmlns:container'
  const rootfile = {'full-path': packageFile, 'media-type': 'application/oebps-package+xml'}
  return element('container', {xmlns, version: '1.0'}, [
    element('rootfiles', {}, [element('rootfile', rootfile)])
  ])
}

function packageOf(
  document: PreparedDocument,
  metadata: readonly Element[],
  spine: readonly Resource[],
  others: readonly Resource[]
): Element {
  const idOf = ({file}: Resource): string => file.replace('/', '-')
  const lines = (
    tagName: string,
    properties: Element['properties'],
    children: Element[]
  ): Element => element(tagName, properties, ['\n', ...children.flatMap((child) => [child, '\n'])])

  const items = [...spine, ...others].map((resource) =>
    element('item', {
      id: idOf(resource),
      href: resource.file,
      'media-type': resource.mediaType,
      properties: resource.properties?.join(' ') || undefined
    })
  )
  // Readers of EPUB 2 look for the cover here.
  const cover = others
    .filter(({properties}) => properties?.includes('cover-image'))
    .map((image) => element('meta', {name: 'cover', content: idOf(image)}))
  const order = spine.map((page) => element('itemref', {idref: idOf(page)}))

  return lines(
    'package',
    {xmlns: 'http://www.idpf.org/2007/opf', version: '3.0', 'unique-identifier': 'identifier'},
    [
      lines('metadata', {'xmlns:dc': 'http://purl.org/dc/elements/1.1/'}, [...metadata, ...cover]),
      lines('manifest', {}, items),
      lines('spine', {'page-progression-direction': document.direction}, order)
    ]
  )
}
