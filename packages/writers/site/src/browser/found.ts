// On the page that a result leads to, highlights what was found and brings it into view.

import type {ElementContent} from 'hast'
import {formulaText, gapAround} from '../reading.ts'
import {type Place, placesOf} from './matching.ts'
import type {Result} from './search-engine.ts'

const highlightName = 'snek-found'
const sectionStart = ':is(h1, h2, h3, h4, h5, h6)[id], #snek-footnotes'
/** What the build leaves out of a passage. */
const unread =
  'nav, [data-footnote-ref], [data-footnote-backref], .snek-qed, .snek-toc, .snek-lof, .snek-lot, .snek-lol'

/** A text node or a formula, and where its text starts in that of its section. */
interface Piece {
  node: Node
  start: number
}

/** The address of a result. It has no fragment, to which Firefox would scroll back after loading. */
export function addressOf({url, marks}: Result, query: string): string {
  const address = new URL(url, location.href)
  const {searchParams, hash} = address
  searchParams.set('search', query)
  searchParams.set('section', hash.slice(1))
  for (const mark of marks) searchParams.append('mark', mark)
  address.hash = ''
  return address.href
}

/** If a result has led here, shows it and gives the query. The address becomes that of the section. */
export function showFound(main: HTMLElement): string | undefined {
  const params = new URLSearchParams(location.search)
  const [query, section] = [params.get('search'), params.get('section')]
  if (query === null || section === null) return undefined
  history.replaceState(null, '', location.pathname + (section && `#${section}`))

  const heading = document.getElementById(decodeURIComponent(section))
  const {text, pieces} = readSection(main, heading)
  const {places, best} = placesOf(params.getAll('mark'), text)
  const range = best && rangeOf(best, pieces)
  const scroll = (): void => {
    heading?.scrollIntoView()
    if (range) reveal(range)
  }
  scroll()
  // Images and fonts move the text.
  addEventListener('load', scroll)
  // Tab goes on from here.
  getSelection()?.collapse(range?.startContainer ?? heading)

  CSS.highlights?.set(highlightName, new Highlight(...places.map((at) => rangeOf(at, pieces))))
  document.addEventListener('keydown', ({key}) => {
    if (key === 'Escape') CSS.highlights?.delete(highlightName)
  })
  return query
}

/** The text from a heading, or else from the top of the page, up to the next heading. */
function readSection(main: HTMLElement, heading: Element | null): {text: string; pieces: Piece[]} {
  const pieces: Piece[] = []
  let text = ''
  let isInside = !heading

  function read(node: Node): void {
    if (node instanceof Element && isUnread(node)) return
    if (node instanceof Element && node.matches(sectionStart))
      isInside = node === heading || (!heading && !text.trim())

    if (node instanceof Text || node instanceof MathMLElement) {
      if (!isInside) return
      pieces.push({node, start: text.length})
      text += formulaText(asHast(node))
    } else if (node instanceof Element) {
      text += gapAround(node.localName)
      node.childNodes.forEach(read)
      text += gapAround(node.localName)
    }
  }

  read(main)
  return {text, pieces}
}

function isUnread(node: Element): boolean {
  return node.matches(unread) || getComputedStyle(node).display === 'none'
}

function asHast(node: Node): ElementContent {
  if (!(node instanceof Element)) return {type: 'text', value: node.nodeValue ?? ''}
  const properties = Object.fromEntries(Array.from(node.attributes, (at) => [at.name, at.value]))
  const children = Array.from(node.childNodes, asHast)
  return {type: 'element', tagName: node.localName, properties, children}
}

/** A formula is highlighted as a whole. */
function rangeOf([start, end]: Place, pieces: readonly Piece[]): Range {
  const range = new Range()
  const first = pieces.findLast((piece) => piece.start <= start) as Piece
  const last = pieces.findLast((piece) => piece.start < end) as Piece
  range.selectNodeContents(last.node)
  if (last.node instanceof Text)
    range.setEnd(last.node, Math.min(end - last.start, last.node.length))
  range.setStart(first.node, first.node instanceof Text ? start - first.start : 0)
  return range
}

/** Opens what folds a range away, and scrolls its code block or table, and the page. */
function reveal(range: Range): void {
  for (let box = range.startContainer.parentElement; box; box = box.parentElement) {
    if (box instanceof HTMLDetailsElement) box.open = true
    const {left, right} = range.getBoundingClientRect()
    const frame = box.getBoundingClientRect()
    if (left < frame.left || right > frame.right)
      box.scrollLeft += (left + right - frame.left - frame.right) / 2
  }
  const {top, bottom} = range.getBoundingClientRect()
  if (top < 60 || bottom > innerHeight * 0.8) scrollBy(0, top - innerHeight / 3)
}
