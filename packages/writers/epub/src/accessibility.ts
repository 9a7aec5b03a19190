import {element, elementsNamed} from '@snekdown/prepare'
import type {Element, Root} from 'hast'
import type {Chapter, Resource} from './book.ts'

/** The schema.org properties that shops ask for. They claim only what the content shows. */
export function accessibilityOf(
  chapters: readonly Chapter[],
  media: readonly Resource[],
  summary: string
): Element[] {
  const book: Root = {type: 'root', children: chapters.map(({body}) => body)}
  const found = elementsNamed(book, 'img', 'svg', 'math', 'h1', 'h2', 'h3')
  const has = (name: string): boolean => found.some(({tagName}) => tagName === name)
  const pictures = found.filter(({tagName}) => tagName === 'img' || tagName === 'svg')
  const hasPictures = pictures.length > 0
  const areDescribed = pictures.every(({properties}) => properties.alt || properties.ariaLabel)

  const properties = {
    accessMode: ['textual', hasPictures && 'visual'],
    accessModeSufficient: [hasPictures && 'textual,visual', areDescribed && 'textual'],
    accessibilityFeature: [
      'tableOfContents',
      'readingOrder',
      ['h1', 'h2', 'h3'].some(has) && 'structuralNavigation',
      hasPictures && areDescribed && 'alternativeText',
      has('math') && 'MathML'
    ],
    accessibilityHazard: [media.some(mayMove) ? 'unknown' : 'none'],
    accessibilitySummary: [summary || summaryOf(hasPictures, areDescribed)]
  }
  return Object.entries(properties).flatMap(([name, values]) =>
    values.flatMap((value) => (value ? element('meta', {property: `schema:${name}`}, [value]) : []))
  )
}

function summaryOf(hasPictures: boolean, areDescribed: boolean): string {
  const text = 'The text reflows, and has a table of contents.'
  if (!hasPictures) return text
  return `${text} ${areDescribed ? 'All' : 'Not all'} images have a description.`
}

/** Whether an image may be an animation, which might flash. */
function mayMove({mediaType, content}: Resource): boolean {
  const sign = {'image/gif': 'GIF', 'image/png': 'acTL', 'image/svg+xml': 'animat'}[mediaType]
  return sign !== undefined && Buffer.from(content).includes(sign)
}
