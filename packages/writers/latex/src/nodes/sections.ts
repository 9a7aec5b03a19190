import type {Section} from '@snekdown/core'
import {idOf, plainText, splitNumber} from '@snekdown/model'
import type {Heading, PhrasingContent} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {holds} from '../measure.ts'
import {escapeTex, lines, optional} from '../syntax.ts'
import {withNotesAfter} from './footnotes.ts'

/** For a class that has none of a book's commands for its divisions. */
const inOtherClasses = {
  frontmatter: '\\clearpage\\pagenumbering{roman}',
  mainmatter: '\\clearpage\\pagenumbering{arabic}',
  backmatter: '\\clearpage',
  appendix: '\\appendix'
}

/** What a PDF's bookmark can show. */
const plainTypes = new Set(['text', 'emphasis', 'strong', 'inlineCode', 'snekAbbreviation'])

export const sections = {
  heading(node, context) {
    if (context.labels.sections.has(node))
      return withNotesAfter(context, (inner) => section(node, inner))
    context.preamble.define('heading')
    return `\\innerheading{${context.write(node.children, {inLine: true, inArgument: true})}}`
  },

  snekDivision({division}, {counters, document, layout, preamble, progress, nested}) {
    if (nested) return ''
    if (division === 'appendix') {
      counters.startAppendix()
      preamble.name('appendix', document.label('appendix'))
    }
    // Its `\appendix` is for a single one, and drops the headings.
    if (layout.className === 'IEEEtran' && division === 'appendix') return '\\appendices'
    if (!/^(?:(?:scr|ams)?book|memoir)$/.test(layout.className)) return inOtherClasses[division]
    const resumes = division === 'appendix' && progress.inMatter
    progress.inMatter = division === 'frontmatter' || division === 'backmatter'
    return `${resumes ? '\\csname @mainmattertrue\\endcsname' : ''}\\${division}`
  }
} satisfies Handlers

function section(node: Heading, context: Context): string {
  const {counters, document, labels, preamble} = context
  const own = labels.outline.get(idOf(node))
  const isCounted = labels.isCounted(node)
  const isPart = node.role === 'part'
  const level = isCounted ? (node.number?.split('.').length ?? 1) : levelOf(own, node)
  const name = isPart ? 'part' : (counters.levels[level - 1] ?? 'subparagraph')
  const title = isCounted ? splitNumber(node.children)[1] : node.children
  const text = context.write(title, {inLine: true})
  const listed = listedTitle(title, context)
  const label = labels.take(idOf(node))
  if (isCounted && (isPart || name === 'chapter')) preamble.name(name, document.label(name))
  // Without any text after it, LaTeX would run it into the next block.
  const end = name.endsWith('paragraph') ? '\\leavevmode\\nopagebreak' : ''

  const isHidden = own?.hidden ?? true
  if (isCounted || (!isPart && !isHidden && level > labels.numberedLevels)) {
    const start = isCounted && !isPart && counters.startSection(node.number ?? '')
    const partNumber = isPart && document.excerpt && `\\renewcommand{\\thepart}{${node.number}}`
    return lines([
      start,
      partNumber,
      `\\${name}${optional(listed === text ? '' : listed)}{${text}}${label}${end}`
    ])
  }
  const entry = !isHidden && `\\addcontentsline{toc}{${name}}{${listed}}`
  if (isPart) return lines(['\\cleardoublepage\\phantomsection', entry, `\\part*{${text}}${label}`])
  // Otherwise its pages would keep the head of the chapter before.
  const head = name === 'chapter' && `\\markboth{${listed}}{${listed}}`
  return lines([`\\${name}*{${text}}${label}`, entry, head, end])
}

/** A skipped level of heading leaves no gap, and a part is no level. */
function levelOf(section: Section | undefined, {depth}: Heading): number {
  if (!section) return depth
  const {parent, heading} = section
  if (heading.role === 'part') return 0
  if (heading.role || !parent || parent.division !== section.division) return 1
  return levelOf(parent, parent.heading) + 1
}

/** The title for the contents, the running heads and the bookmarks. */
function listedTitle(title: PhrasingContent[], context: Context): string {
  const copy = context.write(title, {inLine: true, copy: true})
  const plain = escapeTex(plainText(title))
  const isRich = title.some((child) => holds(child, ({type}) => !plainTypes.has(type)))
  return isRich && copy !== plain ? `\\texorpdfstring{${copy}}{${plain}}` : copy
}
