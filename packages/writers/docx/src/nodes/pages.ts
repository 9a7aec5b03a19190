// What starts pages, or changes them.
import {type BlockHandlers, blocksOf, type Context, paragraph} from '../context.ts'
import type {Block} from '../markup/blocks.ts'
import {sectionStart} from '../parts/layout.ts'
import {roomOn, type Shape} from '../parts/page.ts'
import {pageInset} from '../parts/sections.ts'
import {styles} from '../parts/style-list.ts'
import {picture} from './images.ts'

export const pages = {
  snekPageBreak: () => [{type: 'pageBreak'}],

  snekDivision({division}, {nested}) {
    const isRoman = division === 'frontmatter'
    return nested || !(isRoman || division === 'mainmatter')
      ? []
      : [sectionStart('chapter', {isRoman})]
  },

  snekIncludedPages(node, context) {
    const images = context.document.pagesOf(node)
    if (images.length === 0) return blocksOf(node.children, context)
    const sheet = {...context.page, margin: pageInset, columns: 1}
    const written = images.flatMap((image): Block[] => {
      const isTurned = image.size !== undefined && image.size.width > image.size.height
      const inner = context.nested ? context : {...context, ...roomOn(sheet, {isTurned})}
      const shown = paragraph(
        [picture(image, {width: '100%'}, inner, 0.98)],
        context,
        styles.spacer
      )
      const start = context.nested ? [] : [sectionStart('newPage', {holds: 'page', isTurned})]
      return [...start, {...shown, align: 'center'}]
    })
    if (context.nested) return written
    return [
      ...written,
      sectionStart('newPage', {holds: undefined, isTurned: context.shape?.isTurned})
    ]
  }
} satisfies BlockHandlers

/** Blocks in a section of their own. Inside a list or a table, they stay as they are. */
export function inShape(
  change: Shape,
  context: Context,
  write: (context: Context) => Block[]
): Block[] {
  if (context.nested) return write(context)
  const {isTurned, isWide} = context.shape ?? {}
  const shape = {isTurned, isWide, ...change}
  const on = shape.isTurned === isTurned ? 'samePage' : 'newPage'
  const content = write({...context, ...roomOn(context.page, shape), shape})
  return [sectionStart(on, shape), ...content, sectionStart(on, {isTurned, isWide})]
}
