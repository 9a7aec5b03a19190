import type {RootContent} from 'mdast'
import type {PreparedDocument} from '../document.ts'
import {isBook} from './sheet.ts'

/** The node before which pages have roman numbers, if there is one. */
export function mainStartIn(document: PreparedDocument): RootContent | undefined {
  const {children} = document.tree
  const divisions = children.filter((node) => node.type === 'snekDivision')
  const marked = divisions.find(({division}) => division === 'mainmatter')
  if (marked || !isBook(document) || divisions.some(({division}) => division === 'frontmatter')) {
    return marked
  }
  return children.find(
    (node) => node.type === 'heading' && (node.number !== undefined || node.role === 'part')
  )
}
