// Pandoc's and Quarto's ways to write a talk, as those of reveal.js.

import {element, elementsNamed, isElement} from '@snekdown/prepare'
import {addClass, hasClass, headingLevel} from '@snekdown/writer-html/toolkit'
import type {Element, ElementContent, Root} from 'hast'

/** `::: notes` is for the speaker, and the items in `::: incremental` appear one by one. */
export function readTalkDivs(body: Root): void {
  for (const div of elementsNamed(body, 'div')) {
    if (hasClass(div, 'notes')) div.tagName = 'aside'
    if (!hasClass(div, 'incremental')) continue
    for (const item of elementsNamed(div, 'li')) addClass(item, 'fragment')
  }
}

/** The highest level at which a heading has content right below it. */
export function slideLevelOf(content: readonly ElementContent[]): number {
  const blocks = content.filter(isElement)
  return blocks.reduce((highest, block, index) => {
    const next = blocks[index + 1]
    const hasContent = next && !headingLevel(next) && next.tagName !== 'hr'
    return hasContent ? Math.min(highest, headingLevel(block) ?? highest) : highest
  }, 6)
}

/** A slide with the `data-` attributes of its heading, such as a background, and with its pauses. */
export function talkSlide(nodes: readonly ElementContent[]): Element {
  const first = nodes.find(isElement)
  const own = first && headingLevel(first) ? Object.entries(first.properties) : []
  const slide = element('section', Object.fromEntries(own.filter(([key]) => /^data/.test(key))))
  let holder = slide
  for (const node of nodes) {
    if (isPause(node)) {
      holder = element('div', {className: ['fragment']})
      slide.children.push(holder)
    } else if (isElement(node) && node.tagName === 'aside') slide.children.push(node)
    else holder.children.push(node)
  }
  return slide
}

function isPause(node: ElementContent): boolean {
  const [only, other] = isElement(node) && node.tagName === 'p' ? node.children : []
  return !other && only !== undefined && 'value' in only && only.value === '. . .'
}
