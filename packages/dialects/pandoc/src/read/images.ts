import {
  countCopy,
  decodeUrl,
  drawsPictures,
  idsOf,
  isInside,
  isRelativeUrl,
  type Place,
  type Run,
  resolve,
  splitUrl,
  textOf,
  tikzPlace,
  urlFrom
} from '@snekdown/core'
import {fields} from '@snekdown/metadata/toolkit'
import {loneImage, type SnekFigure, text} from '@snekdown/model'
import {hoist} from '@snekdown/placeholders/toolkit'
import {cellProjectOf} from '@snekdown/results/toolkit'
import type {BlockContent, Image, ImageReference, Paragraph, PhrasingContent} from 'mdast'
import {inAnyCase} from '../letter-case.ts'
import {readOptional} from '../metadata/optional.ts'
import {metadataOf} from '../metadata/store.ts'
import {figureKinds, ownFloats, prefixOf} from './labels.ts'
import {metadataFrom} from './make.ts'
import {placementOf} from './placement.ts'
import {applyAttributes, takeAttributes, takeLabel} from './properties.ts'

const ownKeys = ['width', 'height', 'alt', 'fig-alt', 'short-caption', 'fig-scap', 'page']
/** Attributes that only say where LaTeX puts a figure. */
const layoutKeys = ['fig-pos', 'fig-env', 'fig-align']
const pictureExtensions = ['svg', 'png', 'jpg', 'jpeg', 'pdf']

/** Turn an image's attributes into the metadata that Snekdown's own images have. */
export function readImage(
  run: Run,
  image: Image | ImageReference,
  place: Place
): PhrasingContent[] | undefined {
  if (image.type === 'image') image.url = foundUrl(run, image.url, place)
  const attributes = takeAttributes(image)
  const {values} = attributes
  const label = image.children?.some(({type}) => type === 'pandocTex') && takeLabel(image.children)
  const isRepeated = place.ancestors.some(
    (outer) => outer.type === 'pandocDiv' && attributes.id && outer.attributes.id === attributes.id
  )
  const {id} = attributes
  // Without a caption, only the id of a figure makes one.
  const isAnchor =
    id &&
    !image.alt &&
    !image.children?.length &&
    !figureKinds.has(prefixOf(id)) &&
    !ownFloats(run).has(prefixOf(id))
  const {place: position, wide} = placementOf(attributes)
  const own = metadataFrom({
    place: position,
    wide: wide?.toString(),
    page: values.page,
    id: isRepeated || isAnchor ? undefined : (id ?? (label ? label.id : undefined)),
    width: lengthOf(values.width),
    height: lengthOf(values.height),
    alt: values['fig-alt'] ?? values.alt,
    short: values['short-caption'] ?? values['fig-scap']
  })
  if (own.pairs.length > 0) {
    image.metadata = {...own, pairs: [...(image.metadata?.pairs ?? []), ...own.pairs]}
  }
  applyAttributes(run, image, {...attributes, id: undefined}, place, [...ownKeys, ...layoutKeys])
  if (!isAnchor || isRepeated) return undefined
  return [{type: 'snekTarget', id: idsOf(run).claim(id, place), position: image.position}, image]
}

/** An image with the id of a figure is one, even where no blank line parts it from the text. */
export function figuresApart(paragraph: Paragraph, {parent}: Place): Paragraph[] | undefined {
  const isFigure = (node: PhrasingContent): boolean =>
    node.type === 'image' &&
    Boolean(
      node.metadata?.pairs.some(({key, value}) => key === 'id' && prefixOf(`${value}`) === 'fig')
    )
  const {children} = paragraph
  if (children.length < 2 || parent.type === 'snekFigure' || !children.some(isFigure)) return
  return hoist(paragraph, isFigure).map((part) =>
    part.type === 'paragraph'
      ? part
      : {type: 'paragraph', children: [part], position: part.position}
  )
}

/** `[![A box](box.png){#fig-b}](url)` is a figure whose picture is a link. Quarto needs no id. */
export function linkedFigure(
  run: Run,
  paragraph: Paragraph,
  place: Place
): SnekFigure[] | undefined {
  const [link, more] = paragraph.children
  const [image, other] = link?.type === 'link' && !more ? link.children : []
  if (image?.type !== 'image' || other) return undefined
  const isCaptioned =
    cellProjectOf(run).hasCells && wordsOf(image).length > 0 && place.parent.type !== 'snekFigure'
  if (prefixOf(idIn(image)) !== 'fig' && !isCaptioned) return undefined
  return [figureFor(run, image, paragraph, place)]
}

/** `![A box](box.tex)` is a TikZ picture in a file, which Quarto gives to LaTeX. */
export function drawnFigure(
  run: Run,
  paragraph: Paragraph,
  place: Place
): BlockContent[] | undefined {
  const image = loneImage(paragraph)
  if (image?.type !== 'image' || !/\.(?:tex|tikz)$/.test(image.url) || !drawsPictures(run)) return
  const tex = readOptional(run, decodeUrl(image.url), place)?.text
  if (!tex || !countCopy(run, tex.length, place)) return undefined
  const drawing = tikzPlace(run, paragraph.position, tex)
  return [
    idIn(image) || wordsOf(image).length > 0 ? figureFor(run, image, drawing, place) : drawing
  ]
}

const idIn = ({metadata}: Image): string | undefined =>
  textOf(metadata?.pairs.find(({key}) => key === 'id')?.value)

const wordsOf = ({children, alt}: Image): PhrasingContent[] => children ?? (alt ? [text(alt)] : [])

/** A figure of `content`, which takes the image's id and caption. */
function figureFor(run: Run, image: Image, content: BlockContent, place: Place): SnekFigure {
  const [id, words] = [idIn(image), wordsOf(image)]
  if (image.metadata) image.metadata.pairs = image.metadata.pairs.filter(({key}) => key !== 'id')
  delete image.children
  return {
    type: 'snekFigure',
    kind: 'figure',
    id: id && idsOf(run).claim(id, place),
    children: [content, {type: 'snekCaption', children: words}],
    position: content.position
  }
}

/** `0.8\textwidth` is 80%. Any other fault is for the images extension to report. */
function lengthOf(typed: string | undefined): string | undefined {
  const share = /^([\d.]*)\\(?:text|line|column)(?:width|height)$/.exec(typed ?? '')
  if (share) return `${Math.round(Number(share[1] || 1) * 100)}%`
  const length = typed?.replace(/\s/g, '').replace(/inch$/, 'in')
  return length && fields.isCssLength(length) ? length : typed
}

/**
 * The URL of a picture that is not where its URL leads: it may be in another of the dialect's
 * folders, start with `/` for the project's folder, or have no extension, or lie on
 * LaTeX's `\graphicspath`.
 */
function foundUrl(run: Run, url: string, {source}: Place): string {
  const [path, suffix] = splitUrl(url.replace(/^\/(?!\/)/, ''))
  const folders = run.foldersFor(source)
  if (!isRelativeUrl(path) || folders.length === 0 || run.entry.path === undefined) return url

  const bare = decodeUrl(path)
  // LaTeX leaves a PDF beside an EPS file, and that needs no Ghostscript.
  const stem = /\.eps$/i.test(bare) ? bare.slice(0, -4) : /\.\w+$/.test(bare) ? undefined : bare
  const ends = stem
    ? [...pictureExtensions.map((end) => `.${end}`), '-eps-converted-to.pdf', '.eps']
    : []
  const paths = metadataOf(run)
    .items('resource-path')
    .map(({value}) => `${value}/`)
  const names = ['', ...paths].flatMap((start) =>
    [...ends.map((end) => stem + end), bare].map((name) => start + name)
  )
  // A path on the author's own machine ends in the path inside the project.
  const parts = /^\/(?:home|Users)\//.test(url) ? bare.split('/').slice(2, 32) : []
  names.push(...parts.map((_, at) => parts.slice(at).join('/')))
  const starts = url.startsWith('/') ? folders.toReversed() : [run.folder, ...folders]
  const found =
    starts
      .flatMap((folder) => names.map((name) => resolve(folder, name)))
      .find((file) => isInside(run.loader.root, file) && run.loader.kind(file) === 'file') ??
    starts.map((folder) => inAnyCase(run, folder, bare)).find(Boolean)
  const isAsTyped = !url.startsWith('/') && found === resolve(run.folder, bare)
  return found === undefined || isAsTyped ? url : urlFrom(run.folder, found) + suffix
}
