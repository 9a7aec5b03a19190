// Tracked changes. They are put around finished markup, so no other handler has to know of them.
import type {Element} from 'xast'
import {childrenOf, element, find, w, type Xml} from '../xml.ts'
import type {Block} from './blocks.ts'

export interface Revision {
  name: 'ins' | 'del'
  author: string
}

const namesWhenDeleted = new Map([
  ['w:t', 'w:delText'],
  ['w:instrText', 'w:delInstrText']
])
/** These stand around changes, and never in one. */
const containers = /^(?:w:(?:hyperlink|tbl|tr|tc)|mc:\w+)$/
const content = /^(?:w:r|m:oMath|m:oMathPara)$/

/** Stands for the end of its paragraph, until `finishRevisions` makes it a property. */
export function paragraphMark({name, author}: Revision): Element {
  return w(name, {author})
}

export function tracked(nodes: readonly Xml[], revision: Revision): Xml[] {
  const written: Xml[] = []
  let open: Element | undefined
  for (const node of nodes) {
    if (node.type !== 'element' || !content.test(node.name)) {
      open = undefined
      written.push(node.type === 'element' ? trackedInside(node, revision) : node)
      continue
    }
    if (!open) {
      open = w(revision.name, {author: revision.author})
      written.push(open)
    }
    open.children.push(revision.name === 'del' ? deleted(node) : node)
  }
  return written
}

export function trackedBlocks(blocks: readonly Block[], revision: Revision): Block[] {
  return blocks.map((block) => {
    if (block.type === 'element') return trackedInside(block, revision)
    if (block.type !== 'paragraph') return block
    return {...block, runs: [...tracked(block.runs, revision), paragraphMark(revision)]}
  })
}

function trackedInside(node: Element, revision: Revision): Element {
  const isOpen = containers.test(node.name) || (node.name === 'w:ins' && revision.name === 'del')
  if (!isOpen && node.name !== 'w:p') return node
  const children = tracked(node.children, revision)
  return element(node.name, node.attributes, [...children, !isOpen && paragraphMark(revision)])
}

function deleted(run: Element): Element {
  const children = run.children.map((child) =>
    child.type === 'element'
      ? {...child, name: namesWhenDeleted.get(child.name) ?? child.name}
      : child
  )
  return {...run, children}
}

/** Track the ends of paragraphs and whole rows, and give each change its id. */
export function finishRevisions(parent: Element, nextId: () => number): void {
  markBlocks(parent)
  number(parent)

  function number(node: Element): void {
    if (isRevision(node)) node.attributes = {'w:id': String(nextId()), ...node.attributes}
    for (const child of childrenOf(node)) number(child)
  }
}

function isRevision({name}: Element): boolean {
  return name === 'w:ins' || name === 'w:del'
}

const isMark = (node: Xml): node is Element =>
  node.type === 'element' && isRevision(node) && node.children.length === 0

/** The change that holds all of an element's content, if one kind does. */
function wholeChangeOf(parent: Element): Element | undefined {
  const partsOf = (node: Element): Element[] =>
    isRevision(node) || content.test(node.name)
      ? [node].filter((part) => !find(part, 'w:commentReference'))
      : childrenOf(node).flatMap(partsOf)
  const parts = partsOf(parent)
  const [first] = parts
  const isWhole = first && isRevision(first) && parts.every(({name}) => name === first.name)
  return isWhole && parts.some(({children}) => children.length > 0)
    ? {...first, children: []}
    : undefined
}

/** A paragraph or a row that is changed as a whole leaves no empty one behind. */
function markBlocks(parent: Element, keepsLast = false): void {
  const blocks = childrenOf(parent).filter(({name}) => !name.includes('bookmark'))
  const typed = blocks.map(({children}) => children.findLast(isMark))
  const whole = blocks.map((block) => (block.name === 'w:p' ? wholeChangeOf(block) : undefined))

  for (const [index, block] of blocks.entries()) {
    if (block.name === 'w:tbl') for (const row of childrenOf(block, 'w:tr')) markRow(row)
    else if (block.name !== 'w:p') markBlocks(block)
    else {
      // Of a change that ends with whole paragraphs, these take the marks, and keep their styles.
      let last = index
      while (typed[index] && whole[last + 1]?.name === typed[index].name) last++
      const passesOn = last > index && !typed[last]
      const stays = keepsLast && index === blocks.length - 1
      const mark = whole[index] ?? (passesOn ? undefined : typed[index])
      block.children = block.children.filter((child) => !isMark(child))
      if (mark && !stays) find(block, 'w:pPr')?.children.push(w('rPr', {}, [mark]))
    }
  }
}

function markRow(row: Element): void {
  const change = wholeChangeOf(row)
  for (const cell of childrenOf(row, 'w:tc')) markBlocks(cell, !change)
  if (!change) return
  if (!find(row, 'w:trPr')) row.children.unshift(w('trPr'))
  find(row, 'w:trPr')?.children.push(change)
}
