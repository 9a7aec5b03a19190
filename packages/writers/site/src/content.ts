import {eachHast, element, isElement} from '@snekdown/prepare'
import {
  hasClass,
  headingLevel,
  keepPunctuationWithMath,
  makeAccessible
} from '@snekdown/writer-html/toolkit'
import type {Element} from 'hast'
import {headingsIn, type Page} from './pages.ts'

/** Make a chapter's content fit to be a page of its own. */
export function finishContent(page: Page, title: string): void {
  keepPunctuationWithMath(page.main)
  makeAccessible(page.main)
  if (page.heading) raiseHeadings(page.main, (headingLevel(page.heading) ?? 1) - 1)
  else addTitle(page.main, title)
  closeLevelGaps(page.main)

  eachHast(page.main, (node) => {
    if (!isElement(node)) return
    const {tagName, properties} = node
    // These name a heading above the document's footnotes, which a page's own do not have.
    if (properties.dataFootnoteRef !== undefined) delete properties.ariaDescribedBy
    // Among the site's own navigation, lists of contents would be landmarks without names.
    if (tagName === 'nav' && String(properties.className).startsWith('snek-')) node.tagName = 'div'
  })
}

/** A chapter's heading is the `h1` of its page, at whichever level it was typed. */
function raiseHeadings(main: Element, levels: number): void {
  for (const heading of headingsIn(main)) {
    heading.tagName = `h${Math.max(1, (headingLevel(heading) ?? 1) - levels)}`
  }
}

/** A heading that skips a level keeps its look, but screen readers get its place in the outline. */
function closeLevelGaps(main: Element): void {
  const open: number[] = []
  for (const heading of headingsIn(main)) {
    const level = headingLevel(heading) ?? 1
    while ((open.at(-1) ?? 0) >= level) open.pop()
    if (open.push(level) < level) heading.properties.ariaLevel ??= open.length
  }
}

/** The first page, where it starts with no heading, gets the document's title as one. */
function addTitle(main: Element, title: string): void {
  const titlePage = main.children.filter(isElement).find((node) => hasClass(node, 'snek-titlepage'))
  const line = titlePage?.children.filter(isElement).find((node) => hasClass(node, 'snek-title'))
  if (line) line.tagName = 'h1'
  else main.children.unshift(element('h1', {}, [title]))
}
