// The title and the abstract, in the commands of the document's class.
import {
  type Author,
  eachNode,
  plainText,
  type SnekAbstract,
  type SnekTitlePage
} from '@snekdown/model'
import {type Context, type Handlers, isFirst} from '../context.ts'
import {environment, escapeTex, lines, options, paragraphs, sizeCommand} from '../syntax.ts'
import {withNotesAfter} from './footnotes.ts'

interface Byline {
  name: string
  /** The numbers of their affiliations. */
  marks: number[]
  email: string | undefined
  orcid: string | undefined
}

/** All of it is LaTeX. */
interface Title {
  title: string
  authors: Byline[]
  affiliations: string[]
  /** More lines, and then the date. */
  date: string
}

export const title = {
  snekTitlePage(node, context) {
    const parts = titleOf(node, context)
    if (context.nested || !isFirst('title', context)) return again(parts)
    const {className} = context.layout
    if (className === 'elsarticle') return forElsevier(parts, context)
    const authors = className === 'IEEEtran' ? forIeee(parts) : withAffiliations(parts, context)
    const fields = [`\\title{${parts.title}}`, authors, `\\date{${parts.date}}`]
    return lines([...fields, makeTitle(context)])
  },
  snekAbstract: abstract
} satisfies Handlers

const ownTitle = /^[^%\n]*\\(?:begin\{titlepage\}|maketitle\b(?!\}|\{))/m

/** Nothing if raw TeX makes the title. A header's own `\maketitle` is needed as raw TeX is. */
function makeTitle({document, progress}: Context): string | undefined {
  let isTyped = false
  eachNode(document.tree, (node) => {
    isTyped ||= node.type === 'snekRaw' && node.format === 'latex' && ownTitle.test(node.value)
  })
  if (isTyped) return undefined
  if (!document.isSafe) progress.rawTex.push('\\maketitle')
  return '\\maketitle'
}

function titleOf(node: SnekTitlePage, context: Context): Title {
  const {document} = context
  const isOwn = node.author === document.settings.attribute('author')
  const size = document.settings.get('pdf.heading_size')
  const named: Author[] = node.author ? [{name: node.author}] : []
  const people = node.authors ?? (isOwn ? document.authors : named)
  const places = people.map(({affiliation}) => affiliation?.split('; ') ?? [])
  const affiliations = [...new Set(places.flat())]
  const stacked = (parts: (string | undefined)[]): string =>
    parts.flatMap((part) => (part ? part.replace(/^[[*]/, '{}$&') : [])).join('\\\\[1ex]\n')
  return {
    title: stacked([
      context.write(node.children, {height: context.height / 3}),
      ...(node.above ?? []).map((line) => `{\\large ${escapeTex(line)}}`),
      node.title && (size ? `${sizeCommand(size)}{}` : '') + escapeTex(node.title),
      node.subtitle && `{\\${size ? 'normalsize' : 'Large'} ${escapeTex(node.subtitle)}}`
    ]),
    authors: people.map(({name, email, orcid}, index) => ({
      name: escapeTex(name),
      marks: places[index]?.map((place) => affiliations.indexOf(place) + 1) ?? [],
      email: email && escapeTex(email),
      orcid: orcid && `ORCID ${escapeTex(orcid)}`
    })),
    affiliations: affiliations.map(escapeTex),
    date: stacked([...(node.lines ?? []), node.date].map((line) => escapeTex(line ?? '')))
  }
}

const contactOf = ({email, orcid}: Byline): string => [email, orcid].filter(Boolean).join(', ')

// Contacts are lines, since the marks of `\thanks` run out, and in a book look like an affiliation's.
function withAffiliations({authors, affiliations}: Title, {preamble}: Context): string {
  if (affiliations.length === 0) {
    const bylines = authors.map((one) => one.name + contactOf(one).replace(/.+/, '\\\\\\small $&'))
    return `\\author{${bylines.join(' \\and ')}}`
  }
  preamble.use('authblk')
  preamble.add(
    '\\renewcommand{\\Authand}{, }\\renewcommand{\\Authands}{, }\\renewcommand{\\Affilfont}{\\small}'
  )
  const isShared = affiliations.length === 1 && authors.every(({marks}) => marks.length > 0)
  const marked = (marks: number[]): string => (isShared ? '' : `[${marks.join(',') || ' '}]`)
  const contacts = authors.flatMap((one) =>
    contactOf(one) ? `${authors.length > 1 ? `${one.name}: ` : ''}${contactOf(one)}` : []
  )
  const places = [
    ...affiliations.slice(0, -1),
    [affiliations.at(-1), ...contacts].join('\\protect\\\\\n')
  ]
  return lines([
    ...authors.map((author) => `\\author${marked(author.marks)}{${author.name}}`),
    ...places.map((place, index) => `\\affil${marked([index + 1])}{${place}}`)
  ])
}

function forIeee({authors, affiliations}: Title): string {
  const marked = (marks: number[]): string =>
    marks.map((mark) => `\\IEEEauthorrefmark{${mark}}`).join('')
  const names = authors.map(({name, marks}) => name + marked(marks)).join(', ')
  const details = [
    ...affiliations.map((place, index) => marked([index + 1]) + place),
    authors.map(contactOf).filter(Boolean).join('; ')
  ].flatMap((line) => (line ? `\\IEEEauthorblockA{${line}}` : []))
  return `\\author{${[`\\IEEEauthorblockN{${names}}`, ...details].join('\\\\\n')}}`
}

/** This class prints the abstract with the title. */
function forElsevier({title, authors, affiliations, date}: Title, context: Context): string {
  const summary = context.document.tree.children.find((node) => node.type === 'snekAbstract')
  if (summary) context.progress.taken.add(summary)
  const bylines = authors.flatMap(({name, marks, email, orcid}) => [
    `\\author${options(marks.map((mark) => `place${mark}`))}{${name}${orcid ? ` (${orcid})` : ''}}`,
    email && `\\ead{${email.replaceAll('\\_', '_')}}`
  ])
  return withNotesAfter(context, (inner) => {
    const content = lines([
      `\\title{${title}}`,
      ...bylines,
      ...affiliations.map((place, index) => `\\address[place${index + 1}]{${place}}`),
      date && `\\date{${date}}`,
      summary && context.labels.anchor(summary) + abstract(summary, inner.within({boxed: true}))
    ])
    return environment('frontmatter', content)
  })
}

/** LaTeX can make only one title. */
function again({title, authors, affiliations, date}: Title): string {
  const names = authors.map((author) => [author.name, contactOf(author)].join(' ').trim())
  return environment('center', paragraphs([`{\\LARGE ${title}}`, ...names, ...affiliations, date]))
}

/** By class: the environment of its keywords, and what stands between two. */
const keywordLists = new Map([
  ['elsarticle', ['keyword', ' \\sep ']],
  ['IEEEtran', ['IEEEkeywords', ', ']]
])

function abstract({children: [head, ...blocks]}: SnekAbstract, context: Context): string {
  const {document, layout, preamble, nested} = context
  if (nested || (layout.className === 'elsarticle' && !context.boxed))
    return context.write([{type: 'heading', depth: 1, children: head.children}, ...blocks])
  if (/^(?:scr)?book$/.test(layout.className)) preamble.define('abstract')
  const word = plainText(head)
  const isNamed = word !== 'Abstract' || layout.hasChapters

  const [list, separator] = keywordLists.get(layout.className) ?? []
  const keywords = document.settings.get('metadata.keywords')?.map(escapeTex).join(separator)
  const body = blocks.filter(
    ({data}) => !list || String(data?.hProperties?.className) !== 'snek-keywords'
  )
  return lines([
    isNamed && `\\def\\abstractname{${escapeTex(word)}}`,
    environment('abstract', context.write(body, {nested: true, depth: context.depth + 1})),
    list && keywords && environment(list, keywords)
  ])
}
