import {isUrl} from '@snekdown/core'
import {
  type LayoutCell,
  layoutRows,
  loneImage,
  type SnekCaption,
  type SnekFigure
} from '@snekdown/model'
import type {Image, ImageReference, RootContent, Table} from 'mdast'
import {anchorFor, type Context, type Handlers, siteFor} from '../context.ts'
import {lengthOf} from '../css.ts'
import {rules} from '../rules.ts'
import {array, call, markup, named, string, tallCall} from '../syntax.ts'
import {isLong} from '../table-plan.ts'
import {linkOutside} from './inline.ts'
import {tableSource} from './tables.ts'

const kinds = new Map([
  ['table', 'table'],
  ['listing', 'raw']
])

export const figures = {
  image: (node, context) => `#box[${picture(node, context)}]`,
  imageReference: (node, context) => `#box[${picture(node, context)}]`,

  snekDrawing(node, context) {
    const {svg, title} = node
    const file = context.document.imageOf(node)
    if (!file) return ''
    const image = call('image', [
      context.placeImage(file),
      `alt: ${string(String(svg.properties.ariaLabel))}`
    ])
    const content = `${context.draft.mark(siteFor(node, context))}#fitted(${image})`
    if (!title) return `#centered[${content}]`
    return `#figure(kind: image, caption: [${markup(title)}])[${content}]`
  },

  snekFigure(node, context) {
    const kind = kinds.get(node.kind) ?? 'image'
    const table = loneTable(node)
    const isImage = kind === 'image' && isPictures(node)
    const isWhole = isImage || (kind === 'table' && !(table && isLong(table, context.sheet)))
    const floats = isImage ? node.number !== undefined : context.tablePlan.floating.has(node)
    const placement = floats && placementIn(node, context)
    const anchor = anchorFor(node, context)
    const caption = node.children.find(
      (child): child is SnekCaption => child.type === 'snekCaption'
    )
    const isAbove = kind !== 'image'
    const writeCaption = (): string =>
      caption ? context.write(caption.children, {nested: true}) : ''
    const notes = node.children.filter((child) => child.type === 'snekNotes' && !table)
    const writeNotes = (): string => context.write(notes, {nested: true})

    // Footnotes are numbered in the order in which they are written.
    const above = isAbove ? writeCaption() : ''
    const content = table
      ? anchorFor(table, context) + tableSource(table, context, node)
      : contentOf(node, context) + (isAbove ? writeNotes() : '')
    const text = above ? anchor + above : isAbove ? '' : writeCaption() + writeNotes()
    const options = named({kind, placement, caption: text && `[${text}]`})
    const name = isWhole ? 'whole-figure' : 'figure'
    // A figure that cannot float must not overtake those that are waiting.
    const flush = floats && !placement && !context.nested ? '#place.flush()\n' : ''
    return `${flush}#${call(name, options, above ? content : anchor + content)}`
  }
} satisfies Handlers

/** From the upper half of a page, Typst floats a figure to the top, where a title may stand. */
function placementIn(node: SnekFigure, context: Context): string | undefined {
  const {nested, landscape, progress, sheet, tablePlan} = context
  const safe = tablePlan.safePlaces.get(node)
  if (nested || landscape || safe === 'here') return undefined
  return safe || progress.sinceChapter < sheet.capacity / 2 ? 'bottom' : 'auto'
}

function loneTable({kind, children}: SnekFigure): Table | undefined {
  const [only, more] = children.filter(isContent)
  return kind === 'table' && only?.type === 'table' && !more ? only : undefined
}

const isContent = ({type}: RootContent): boolean => type !== 'snekCaption' && type !== 'snekNotes'

/** Other content may be longer than a page, which a float cannot be. */
export function isPictures({children}: SnekFigure): boolean {
  return children.every((child) => {
    if (child.type === 'snekFigure') return isPictures(child)
    const [link, more] = child.type === 'paragraph' ? child.children : []
    const inner = link?.type === 'link' &&
      !more && {type: 'paragraph' as const, children: link.children}
    return !isContent(child) || child.type === 'snekDrawing' || loneImage(inner || child)
  })
}

const holdsList = (node: RootContent): boolean =>
  node.type === 'list' || (node.type === 'snekGroup' && node.children.some(holdsList))

function contentOf(node: SnekFigure, context: Context): string {
  const parts = node.children.filter(isContent)
  const hasSubfigures = parts.some(({type}) => type === 'snekFigure')
  const rows = layoutRows(hasSubfigures && !layoutRows(node) ? {...node, layout: [[1]]} : node)
  if (!rows) {
    // A figure centres its content, which would tear the text of a list from its markers.
    const lists = parts.some(holdsList)
    const rule = lists ? '#show selector.or(list, enum): set align(start)\n' : ''
    return rule + context.write(parts, {nested: true})
  }
  return `#subfigures[${sideBySide(rows, 'center + bottom', context)}]`
}

export function sideBySide(rows: LayoutCell[][], align: string, context: Context): string {
  const grids = rows.map((row) => {
    const shares = array(row.map(({share}) => share.toFixed(4)))
    const cells = row.map(({block}) => `[${context.write([block], {nested: true})}]`)
    return `#${tallCall('side-by-side', [shares, align, ...cells])}`
  })
  return grids.join('\n')
}

export function blockImage(image: Image | ImageReference, context: Context): string {
  return anchorFor(image, context) + picture(image, context)
}

function picture(node: Image | ImageReference, context: Context): string {
  const {document, draft, definitions} = context
  const source = node.type === 'image' ? node : definitions.get(node.identifier.toUpperCase())
  const url = source?.url ?? ''
  const alt = node.alt?.trim() || source?.title?.trim()
  const file = document.imageOf(node)
  if (!file) {
    if ((isUrl(url) || url.startsWith('//')) && !document.mayFetch) {
      const reason = `A PDF holds its images, so \`${url}\` is only linked. Pass \`--allow-remote\` to fetch it`
      document.report(rules['image-remote'], reason, siteFor(node, context))
    }
    const text = markup(alt || url.slice(0, 200))
    return `#absent-image[${isUrl(url) ? linkOutside(url, text, context) : text}]`
  }
  const typedHeight = lengthOf(node.height)
  const height = typedHeight?.endsWith('%') ? undefined : typedHeight
  const width = lengthOf(node.width) ?? (!height && lengthOf(file.size?.width.toString()))
  const fit = Boolean(width && height) && '"contain"'
  const options = named({page: file.page, width, height, fit, alt: alt && string(alt)})
  const image = call('image', [context.placeImage(file), ...options])
  // An empty description says that the image is only decoration.
  return `${draft.mark(siteFor(node, context))}#fitted(${alt ? image : `pdf.artifact(${image})`})`
}
