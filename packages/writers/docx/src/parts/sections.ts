// Word's sections: runs of pages with one size, one numbering and the same headers.
import type {Element} from 'xast'
import type {Context} from '../context.ts'
import {type Block, blocksToXml, type Paragraph, spacer} from '../markup/blocks.ts'
import {twips} from '../markup/paragraphs.ts'
import {find, property, w} from '../xml.ts'
import {Furniture} from './furniture.ts'
import type {Layout, SectionStart} from './layout.ts'
import {columnsOf, sidesOf} from './page.ts'
import type {Reference} from './reference.ts'

interface Section {
  on: SectionStart['on']
  layout: Layout
  blocks: Block[]
}

const strength = ['samePage', 'newPage', 'chapter']
/** The margins around an included page. The page's number stands in the lower one. */
export const pageInset = {
  top: 280,
  right: 280,
  bottom: 720,
  left: 280,
  header: 140,
  footer: 360,
  gutter: 0
}

/** The `w:body`. Each section but the last is described in its last paragraph. */
export function bodyOf(
  blocks: readonly Block[],
  context: Context,
  reference: Reference | undefined
): Element {
  const {document, page} = context
  const sections = split(blocks, {isRoman: context.mainStart !== undefined})
  const furniture = new Furniture(context)
  const described = sections.map(describe)
  const content = sections.flatMap(({blocks}, index) => {
    const own = withPageBreaks(blocks)
    const last = own.at(-1)
    const isFinal = index === sections.length - 1
    const end = last?.type === 'paragraph' && (isFinal || canEndSection(last)) ? last : spacer()
    if (!isFinal) end.section = described[index] as Element
    return end === last ? own : [...own, end]
  })
  return w('body', {}, [...blocksToXml(content, context.styleSheet), described.at(-1)])

  function describe({on, layout}: Section, index: number): Element {
    const [width, height] = sidesOf(page, layout)
    const isFirst = index === 0
    const restarts = !isFirst && layout.isRoman !== sections[index - 1]?.layout.isRoman
    const opensRight = on === 'chapter' && page.mirrors
    const hasOwnFirstPage = reference
      ? isFirst && (layout.holds === 'title' || find(reference.section, 'w:titlePg') !== undefined)
      : isFirst || on === 'chapter'
    const hasLineNumbers = document.settings.get('pdf.line_numbers') && !layout.holds
    return w('sectPr', {}, [
      ...(reference
        ? isFirst || page.mirrors
          ? reference.furniture
          : []
        : furniture.referencesFor(layout)),
      document.excerpt &&
        w('footnotePr', {}, [property('numStart', document.excerpt.notesBefore + 1)]),
      property('type', on === 'samePage' ? 'continuous' : opensRight ? 'oddPage' : 'nextPage'),
      w('pgSz', {w: width, h: height, orient: width > height && 'landscape'}),
      w('pgMar', layout.holds === 'page' ? pageInset : page.margin),
      find(reference?.section, 'w:pgBorders'),
      hasLineNumbers
        ? w('lnNumType', {
            countBy: 1,
            distance: page.columns > 1 && twips(4),
            restart: 'continuous'
          })
        : find(reference?.section, 'w:lnNumType'),
      w('pgNumType', {fmt: layout.isRoman ? 'lowerRoman' : 'decimal', start: restarts && 1}),
      w('cols', {num: layout.holds ? 1 : columnsOf(page, layout), space: page.columnGap}),
      property('titlePg', hasOwnFirstPage),
      property('bidi', document.direction === 'rtl')
    ])
  }
}

/**
 * LibreOffice cuts short a bookmark in such a paragraph. A tracked change, or the update of a list
 * that ends there, could remove the section.
 */
function canEndSection({runs}: Paragraph): boolean {
  const last = runs.at(-1)
  if (last?.type === 'element' && find(last, 'w:fldChar')) return false
  return !runs.some((run) => run.type === 'element' && /^w:(?:bookmarkEnd|ins|del)$/.test(run.name))
}

/** Starts with nothing between them are one, so no page stays empty. */
function split(blocks: readonly Block[], layout: Layout): Section[] {
  let current: Section = {on: 'newPage', layout, blocks: []}
  const sections = [current]
  for (const block of blocks) {
    if (block.type !== 'section') {
      current.blocks.push(block)
      continue
    }
    const next = {on: block.on, layout: {...current.layout, ...block.changes}}
    if (current.blocks.some(isShown)) {
      const breaks = current.blocks.at(-1)?.type === 'pageBreak' && next.on === 'samePage'
      current = {...next, on: breaks ? 'newPage' : next.on, blocks: []}
      sections.push(current)
    } else {
      current.layout = next.layout
      if (strength.indexOf(next.on) > strength.indexOf(current.on)) current.on = next.on
    }
  }
  if (sections.length > 1 && !current.blocks.some(isShown))
    sections.at(-2)?.blocks.push(...(sections.pop()?.blocks ?? []))
  return sections
}

function isShown(block: Block): boolean {
  return (
    block.type !== 'pageBreak' && !(block.type === 'element' && block.name.includes('bookmark'))
  )
}

/** A page break is left out where a page starts anyway. Before a paragraph, it is its property. */
function withPageBreaks(blocks: readonly Block[]): Block[] {
  const kept: Block[] = []
  let hasContent = false
  let breaks = false
  for (const block of blocks) {
    if (block.type === 'pageBreak') {
      breaks = hasContent
      continue
    }
    if (isShown(block)) {
      if (breaks && block.type === 'paragraph') block.breakBefore = true
      else if (breaks) kept.push({type: 'pageBreak'})
      hasContent = true
      breaks = false
    }
    kept.push(block)
  }
  return kept
}
