import {type Author, type SnekTitlePage, text} from '@snekdown/model'
import type {Link, PhrasingContent} from 'mdast'
import type {Run} from './run.ts'
import {readAuthors} from './settings/read-authors.ts'

/** The document's authors, one by one. An `orcid` is the bare number. */
export function authorsOf({settings}: Run): Author[] {
  const names = settings.attribute('author')
  if (!names) return []
  // A placeholder called `author` may have won over the setting.
  const isSetting = names === settings.get('metadata.author')
  return (isSetting && readAuthors(settings.asTyped('metadata.author'))) || [{name: names}]
}

export function hasDetails({affiliation, email, orcid}: Author): boolean {
  return Boolean(affiliation || email || orcid)
}

export interface NumberedAffiliations {
  /** The first has the number 1. */
  affiliations: string[]
  /** For each author, the numbers of their affiliations. */
  marks: number[][]
}

/** Each affiliation once, if some authors share one. */
export function numberAffiliations(authors: readonly Author[]): NumberedAffiliations | undefined {
  const own = authors.map(({affiliation}) => affiliation?.split('; ') ?? [])
  const affiliations = [...new Set(own.flat())]
  if (affiliations.length === own.flat().length) return undefined
  const marks = own.map((names) => names.map((name) => affiliations.indexOf(name) + 1))
  return {affiliations, marks}
}

/** What stands under an author's name, line by line. */
export function authorDetails({affiliation, email, orcid}: Author): PhrasingContent[] {
  const link = (url: string, shown: string): Link => ({type: 'link', url, children: [text(shown)]})
  return [
    ...(affiliation ? [text(affiliation)] : []),
    ...(email ? [link(`mailto:${email}`, email)] : []),
    ...(orcid ? [link(`https://orcid.org/${orcid}`, `ORCID ${orcid}`)] : [])
  ]
}

export interface Byline {
  /** A name, or all of them. */
  names: PhrasingContent[]
  /** The lines under it. */
  details: PhrasingContent[][]
}

/** One for each author, or one for all if their affiliations are numbered. */
export function bylinesOf({author, authors}: SnekTitlePage): Byline[] {
  const all = authors ?? (author ? [{name: author}] : [])
  const detailsOf = (one: Author): PhrasingContent[][] => authorDetails(one).map((line) => [line])
  const numbered = numberAffiliations(all)
  if (!numbered) return all.map((one) => ({names: [text(one.name)], details: detailsOf(one)}))

  const raised = (numbers: number[] = []): PhrasingContent[] =>
    numbers.length > 0 ? [{type: 'snekSuperscript', children: [text(numbers.join())]}] : []
  const names = all.flatMap(({name}, index) => [
    text(index > 0 ? `, ${name}` : name),
    ...raised(numbered.marks[index])
  ])
  const places = numbered.affiliations.map((name, index) => [
    ...raised([index + 1]),
    text(` ${name}`)
  ])
  const contacts = all.flatMap((one) => {
    const links = authorDetails({...one, affiliation: undefined})
    const line = links.flatMap((link, index) => [text(index > 0 ? ', ' : `${one.name}: `), link])
    return line.length > 0 ? [line] : []
  })
  return [{names, details: [...places, ...contacts]}]
}
