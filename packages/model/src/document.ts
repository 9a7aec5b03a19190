import type {Root} from 'mdast'
import type {DocumentSymbol} from './symbols.ts'

export interface Author {
  name: string
  affiliation?: string | undefined
  email?: string | undefined
  orcid?: string | undefined
}

export interface DocumentMetadata {
  title: string | undefined
  subtitle: string | undefined
  author: string | undefined
  date: string | undefined
  description: string | undefined
  /** A language tag, such as `pt-BR`. */
  language: string
}

/** A document with its imports, numbers, citations and references worked out, in no format. */
export interface ResolvedDocument {
  /** mdast, with the nodes of this package. `originOf` tells where each was typed. */
  tree: Root
  symbols: DocumentSymbol[]
  metadata: DocumentMetadata
}
