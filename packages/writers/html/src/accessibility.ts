import type {PreparedDocument} from '@snekdown/prepare'
import {blocksNamed, element} from '@snekdown/prepare'
import type {Element, Nodes, Parents, RootContent} from 'hast'
import {addClass} from './chapters.ts'

/** Inline math cannot wrap. With more characters than this, it may be wider than a phone. */
const longFormula = 16
/** A number with an exponent, a range or a unit, such as `3.6 × 10⁻⁸` or `1.6 ± 0.2 ms`. */
const quantity = /^(?=.{0,24}$)(?=.*[ –-])\P{L}*\d\P{L}*(?:[\p{L}/]{1,4}\P{L}*)?$/u
const nameLength = 80
const listedKinds = new Map([
  ['snek-lof', 'figure'],
  ['snek-lot', 'table'],
  ['snek-lol', 'listing']
])

/** Give checkboxes names, and let what may be too wide scroll in place, also by keyboard. */
export function makeAccessible(parent: Parents): void {
  const children: RootContent[] = parent.children
  children.forEach((node, index) => {
    if (node.type !== 'element') return
    const {tagName, properties} = node

    if (tagName === 'input' && properties.type === 'checkbox') {
      properties.ariaLabel ??= nameAt(children, index) || (properties.checked ? '[x]' : '[ ]')
    } else if (tagName === 'pre') {
      properties.tabIndex ??= 0
    } else if (tagName === 'math') {
      // A column whose head is only a formula would have no name.
      const isHead = parent.type === 'element' && parent.tagName === 'th'
      if (isHead && children.length === 1) properties.ariaLabel ??= textOf(node)
      if (properties.display === 'block') children[index] = scroller('div', node)
      else if (textOf(node).length > longFormula) children[index] = scroller('span', node)
    } else {
      if (tagName === 'td' && quantity.test(textOf(node))) addClass(node, 'snek-nowrap')
      makeAccessible(node)
      if (tagName === 'table') children[index] = scroller('div', node)
    }
  })
}

/** The lists of figures and of tables are landmarks, which screen readers tell apart by name. */
export function nameLists(body: Parents, document: PreparedDocument): void {
  for (const {properties} of blocksNamed(body, /^nav$/)) {
    const kind = listedKinds.get(String(properties.className))
    if (kind) properties.ariaLabel ??= document.label(kind)
  }
}

function scroller(tagName: string, content: Element): Element {
  return element(tagName, {className: ['snek-scroll'], tabIndex: 0}, [content])
}

/** The text that follows a checkbox, up to the next one or the end of the line. */
function nameAt(siblings: readonly RootContent[], index: number): string {
  let name = ''
  for (let next = index + 1; name.length < nameLength; next++) {
    const node = siblings[next]
    if (!node || (node.type === 'element' && /^(?:input|br|ul|ol)$/.test(node.tagName))) break
    name += textOf(node)
  }
  return name.slice(0, nameLength).toWellFormed().replace(/\s+/g, ' ').trim()
}

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  return 'children' in node ? node.children.map(textOf).join('') : ''
}
