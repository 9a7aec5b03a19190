import {type Author, text} from '@snekdown/model'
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
