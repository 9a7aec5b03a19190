// The titles that formats with pages show although the author has not placed them.
import {hasDetails} from '@snekdown/core'
import {plainText, type SnekTitlePage, splitNumber} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'
import type {PreparedDocument} from '../document.ts'
import {isBook} from './sheet.ts'

/** A document with a class and a title shows that title, even if it has no `[[titlepage]]`. */
export function impliedTitlePage(
  document: PreparedDocument,
  hasClass = document.settings.get('style.class') !== undefined
): SnekTitlePage | undefined {
  const {settings, tree} = document
  const [title, subtitle, author, date] = ['title', 'subtitle', 'author', 'date'].map((name) =>
    settings.attribute(name)
  )
  if (!title || !hasClass || document.excerpt) return undefined
  if (tree.children.some(({type}) => type === 'snekTitlePage')) return undefined
  const first = tree.children.find((node) => node.type === 'heading')
  if (first && !isBook(document) && plainText(splitNumber(first.children)[1]) === title)
    return undefined
  const details = document.authors.some(hasDetails) && {authors: document.authors}
  return {type: 'snekTitlePage', title, subtitle, author, ...details, date, children: []}
}

/** The kinds whose labels are the titles of the lists. */
const titles = new Map([
  ['section', 'contents'],
  ['figure', 'figures'],
  ['table', 'tables'],
  ['listing', 'listings']
])
const unseen = new Set(['yaml', 'definition', 'footnoteDefinition', 'snekRaw', 'snekTarget'])

/** Gives a heading to each list of contents, figures, tables or listings that nothing introduces. */
export function withListTitles(
  document: PreparedDocument,
  nodes: readonly RootContent[]
): RootContent[] {
  const introductions = new Set(['heading', 'snekContents'])
  if (document.presentation.textIntroducesLists) introductions.add('paragraph')
  let isIntroduced = false
  return nodes.flatMap((node): RootContent | RootContent[] => {
    const kind = node.type === 'snekContents' && !isIntroduced && titles.get(node.of)
    if (!kind) {
      if (!unseen.has(node.type)) isIntroduced = introductions.has(node.type)
      return node
    }
    const title: PhrasingContent = {type: 'text', value: document.label(kind)}
    return [{type: 'heading', depth: 1, children: [title]}, node]
  })
}
