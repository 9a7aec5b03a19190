import {numberAffiliations, withoutPictures} from '@snekdown/core'
import {type Author, idOf, plainText, type SnekTitlePage, splitNumber} from '@snekdown/model'
import {impliedTitlePage, isBook} from '@snekdown/prepare'
import type {Heading} from 'mdast'
import {type Context, claimLabel, type Handlers} from '../context.ts'
import {array, call, markup, named, string, tallCall} from '../syntax.ts'
import {blockImage} from './figures.ts'

export const structure = {
  heading(node, context) {
    const {document, draft, progress, nested} = context
    const [number, title] = splitNumber(node.children)
    const level = levelOf(node, context)
    const isPart = node.role === 'part'
    const opensPage =
      !nested && (isPart || (isBook(document) && (level === 1 || node.role !== undefined)))
    const lines: string[] = []

    if (opensPage) {
      lines.push(node === context.mainStart ? startMain(context) : '#new-chapter()')
      progress.sinceChapter = 0
    }
    const cut =
      level <= 2 && !nested && !context.enclosed ? draft.cut(idOf(node) ?? plainText(title)) : ''
    const options = named({
      level,
      numbering: number && `shown-as(${string(isPart ? (node.number ?? number) : number)})`,
      supplement: node.label !== undefined && `[${markup(node.label)}]`
    })
    const body = context.write(title, {heading: true})
    const heading = `#${call('heading', options, body)}${claimLabel(idOf(node), context) ?? ''}`
    const head = named({level, number: number && string(number)})
    const mark =
      level <= 2 && !nested
        ? [`#${call('running-head', head, context.write(withoutPictures(title), {copy: true}))}`]
        : []
    if (isPart && opensPage) return [...lines, `${cut}#part-page[${heading}${mark}]`].join('\n')

    const shown = node.centered ? `#centered[${heading}]` : heading
    return [...lines, cut + (opensPage ? acrossColumns(shown, context) : shown), ...mark].join('\n')
  },

  snekDivision({division}, context) {
    const {progress, nested} = context
    if (nested || context.enclosed) return ''
    if (division === 'mainmatter' && progress.isFront) return startMain(context)
    if (division !== 'frontmatter' || progress.isFront) return ''
    progress.isFront = true
    return numberPages('i', context)
  },

  snekPageBreak: (_, {nested}) => (nested ? '#colbreak(weak: true)' : '#pagebreak(weak: true)'),
  snekTitlePage(node, context) {
    const {document, nested} = context
    const isAboveColumns = document.settings.get('pdf.columns') > 1 && !isBook(document)
    return titleCall(nested || isAboveColumns ? 'title-block' : 'title-page', node, context)
  }
} satisfies Handlers

function acrossColumns(source: string, {document, nested, landscape}: Context): string {
  const hasColumns = document.settings.get('pdf.columns') > 1 && !nested && !landscape
  return hasColumns ? `#across-columns[${source}]` : source
}

function startMain(context: Context): string {
  context.progress.isFront = false
  return `#new-chapter()\n${numberPages('1', context)}\n#count-pages-anew()`
}

/** A `set` rule ends with its file, so this one stays in the main file. */
function numberPages(numbering: string, {draft}: Context): string {
  return `${draft.cut()}#set page(numbering: ${string(numbering)})`
}

/** PDF/UA allows no level to be skipped. */
function levelOf({depth}: Heading, {document, progress: {depths}}: Context): number {
  while ((depths.at(-1) ?? 0) >= depth) depths.pop()
  depths.push(depth)
  return document.settings.get('pdf.standard') === 'ua-1' ? depths.length : depth
}

export function impliedTitle(context: Context): string {
  const page = impliedTitlePage(context.document)
  return page
    ? titleCall(isBook(context.document) ? 'title-page' : 'title-block', page, context)
    : ''
}

function titleCall(name: string, page: SnekTitlePage, context: Context): string {
  const {document} = context
  const content = (value: string | undefined): string | undefined => value && `[${markup(value)}]`
  const own: Author[] = page.author ? [{name: page.author}] : []
  const authors = page.author === document.settings.attribute('author') ? document.authors : own
  const numbered = numberAffiliations(authors)
  const people = authors.map(({name, affiliation, email, orcid}, index) => {
    const marks = numbered?.marks[index]?.join()
    const fields = Object.entries({name, affiliation, email, orcid, marks})
    return `(${fields.map(([key, value]) => `${key}: ${value === undefined ? 'none' : string(value)}`).join(', ')})`
  })
  const [logo] = page.children
  const lines = (all?: string[]): string | undefined =>
    all && array(all.map((line) => `[${markup(line)}]`))
  const values = named({
    above: lines(page.above),
    title: content(page.title),
    subtitle: content(page.subtitle),
    authors: array(people),
    lines: lines(page.lines),
    date: content(page.date),
    logo: logo && `[${blockImage(logo, context)}]`
  })
  const source = `#${tallCall(name, values)}`
  return name === 'title-block' ? acrossColumns(source, context) : source
}
