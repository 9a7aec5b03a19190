// Labels each piece of a resolved document's text, to find it again in the Word file that is made of it.
import {defineExtension, type Site, siteOf} from '@snekdown/core'
import {isParent, loneImage, setChildren, text} from '@snekdown/model'
import type {Nodes, Parents, Root} from 'mdast'
import {type Char, isEnd} from '../chars.ts'

/** Text, or a node that shows something other than what was typed, such as a citation. */
export interface Leaf {
  node: Nodes
  /** Its own, or else that of the nearest node around it. */
  site: Site | undefined
  /** The paragraph, heading, cell or caption that it stands in. */
  block: Nodes
  /** The emphasis, links and so on around it, from the outermost. */
  spans: Nodes[]
}

/** Text with `data` is not joined with its neighbours, so it keeps its own position. */
export const separateText = defineExtension({
  name: 'separate-text',
  transform: () => ({
    insert: {
      text(node) {
        node.data ??= {}
      }
    }
  })
})

const [opener, closer, firstDigit] = ['\uFDD8', '\uFDD9', 0xfde0]
const blocks = /^(?:paragraph|heading|tableCell|snek(?:Caption|Notes|DescriptionTerm))$/
const made =
  /^snek(?:Contents|Bibliography|Glossary|Index|TitlePage|Equation|IncludedPages|Label|Number)$/
const spans =
  /^(?:emphasis|strong|delete|link(?:Reference)?|snek(?:Underline|Superscript|Subscript|Styled))$/
const unseen = /^(?:html|snek(?:Target|IndexMark|Raw))$/

/** Put a label before and after each leaf. The result has the leaves by their numbers. */
export function addLabels(tree: Root): Leaf[] {
  const leaves: Leaf[] = []
  visit(tree, undefined, [])
  return leaves

  function visit(parent: Parents, outer: Nodes | undefined, around: Nodes[]): void {
    const block = blocks.test(parent.type) ? parent : outer
    const label = (node: Nodes): string => {
      const number =
        leaves.push({node, site: siteOf(node), block: block ?? node, spans: around}) - 1
      const digits = number
        .toString(16)
        .replace(/./g, (digit) => String.fromCharCode(firstDigit + Number.parseInt(digit, 16)))
      return opener + digits
    }

    const children = parent.children.flatMap((node) => {
      if (made.test(node.type) || unseen.test(node.type) || loneImage(node)) return node
      if (isParent(node) && (!block || node.type === 'snekCellBlocks')) visit(node, undefined, [])
      else if (isParent(node) && spans.test(node.type)) visit(node, block, [...around, node])
      else if (block && node.type === 'text') {
        if (node.position || node.value.trim())
          return {...node, value: label(node) + node.value + closer}
      } else if (block) return [text(label(node)), node, text(closer)]
      return node
    })
    // An empty cell is a leaf without a closer, so its end gets its label.
    if (parent.type === 'tableCell' && children.length === 0 && !parent.covered)
      children.push(text(label(parent)))
    setChildren(parent, children)
  }
}

/** The characters without the labels, and those of each leaf by its number. */
export function removeLabels<Labelled extends Char>(
  chars: readonly Labelled[]
): [Labelled[], Map<number, Labelled[]>] {
  const byLeaf = new Map<number, Labelled[]>()
  let number: number | undefined
  const shown = chars.filter((char) => {
    const digit = char.value.charCodeAt(0) - firstDigit
    if (char.value === opener) number = 0
    else if (char.value === closer) number = undefined
    else if (number !== undefined && digit >= 0 && digit < 16) number = number * 16 + digit
    else {
      if (number === undefined) return true
      if (!byLeaf.get(number)?.push(char)) byLeaf.set(number, [char])
      if (isEnd(char)) number = undefined
      return true
    }
    return false
  })
  return [shown, byLeaf]
}
