// The lists that Snekdown makes: contents, works, terms and the index.
import {seeTemplate} from '@snekdown/book-index/toolkit'
import {decodeUrl, fillTemplate, startsRightToLeft} from '@snekdown/core'
import {idOf, type SnekIndexMark} from '@snekdown/model'
import {listedWorks} from '@snekdown/prepare'
import type {List, PhrasingContent} from 'mdast'
import {type BlockHandlers, type Context, paragraph, runsOf, words} from '../context.ts'
import type {Paragraph} from '../markup/blocks.ts'
import {escaped, fieldEnds, markerField} from '../markup/fields.ts'
import {entryStyle, styles} from '../parts/style-list.ts'
import type {Xml} from '../xml.ts'
import {leftToRight} from './inline.ts'
import {linkWithin} from './links.ts'

export const listings = {
  snekContents({of, children: [list]}, context) {
    const entries = entriesOf(list, 1, context)
    const lines = entries.map(({id, level, content}) => {
      const runs = linkWithin(id, context, (inner) =>
        runsOf(content, inner, {copy: true, linked: true})
      )
      return paragraph(
        runs,
        context,
        of === 'section' ? entryStyle('toc', level) : styles.figureEntry
      )
    })
    if (of !== 'section') return asField(`TOC \\h \\z \\c "${context.sequences.nameOf(of)}"`, lines)
    // Without numbers, a heading's style is the one that was typed, whatever its place in the outline.
    const depths = entries.map(({id, level}) =>
      context.numbering.depth > 0 ? level : (context.sections.get(id)?.heading.depth ?? level)
    )
    const deepest = depths.reduce((most, depth) => Math.max(most, depth), 1)
    return asField(`TOC \\o "1-${deepest}" \\h \\z \\u`, lines)
  },

  snekBibliography: (node, context) =>
    listedWorks(node, context.document).map(({work, marker, content}) => {
      const write = (inner: Context): Xml[] => runsOf([{...work, children: content}], inner)
      const readsLeft = !startsRightToLeft(work)
      const text = readsLeft ? leftToRight(context, write) : write(context)
      return paragraph(
        [...words(marker ? `${marker}\t` : '', context), ...text],
        context,
        styles.work
      )
    }),

  snekGlossary: ({children}, context) =>
    children.flatMap((term) => {
      const meaning = [term.long, term.description].filter(Boolean).join(': ')
      return [
        paragraph(
          context.bookmarks.anchor(idOf(term), words(term.key, context)),
          context,
          styles.term
        ),
        paragraph(words(meaning, context), context, styles.definition)
      ]
    }),

  snekIndex({children}, context) {
    const lines = children.map(({term, isSub, places, see}) => {
      // An update lists a page once, and so do we a section.
      const links = [...new Map(places.toReversed().map(({label, id}) => [label, id]))].reverse()
      const runs = [
        ...words(term, context),
        ...links.flatMap(([label, id]) => [
          ...words(', ', context),
          ...linkWithin(id, context, (inner) => words(label, inner))
        ]),
        ...words(see ? `, ${see}` : '', context)
      ]
      return paragraph(runs, context, entryStyle('index', isSub ? 2 : 1))
    })
    return asField('INDEX \\e ", "', lines)
  }
} satisfies BlockHandlers

export function snekIndexMark({term, sub, see}: SnekIndexMark, context: Context): Xml[] {
  if (context.copy) return []
  const entry = [term, sub].flatMap((part) => (part ? escaped(part) : [])).join(':')
  const pointer =
    see && ` \\t "${escaped(fillTemplate(seeTemplate(context.document.locale, false), () => see))}"`
  return markerField(`XE "${entry}"${pointer ?? ''}`)
}

function asField(code: string, lines: Paragraph[]): Paragraph[] {
  const [start, end] = fieldEnds(code)
  lines[0]?.runs.unshift(...start)
  lines.at(-1)?.runs.push(end)
  return lines
}

interface Entry {
  id: string | undefined
  level: number
  content: PhrasingContent[]
}

/** The chapters of a part are on its level, as they are in Word. */
function entriesOf(list: List, level: number, context: Context): Entry[] {
  return list.children.flatMap(({children: [first, ...rest]}) => {
    const line = first?.type === 'paragraph' ? first.children : []
    const link = line[0]?.type === 'link' ? line[0] : undefined
    const id = link && decodeUrl(link.url.slice(1))
    const below = context.sections.get(id)?.heading.role === 'part' ? level : level + 1
    return [
      {id, level, content: link?.children ?? line},
      ...rest.flatMap((child) => (child.type === 'list' ? entriesOf(child, below, context) : []))
    ]
  })
}
