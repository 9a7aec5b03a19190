import {eachHast, isElement} from '@snekdown/prepare'
import {hasClass} from '@snekdown/writer-html/toolkit'
import type {Element} from 'hast'
import type {Page} from './pages.ts'

/** Take the elements of the class `snek-footer` off their pages, with links that work on any page. */
export function takeFooters(pages: readonly Page[]): Element[] {
  return pages.flatMap(({main, file}) => {
    const footers = main.children.filter(isElement).filter((node) => hasClass(node, 'snek-footer'))
    for (const footer of footers) {
      main.children.splice(main.children.indexOf(footer), 1)
      footer.tagName = 'footer'
      eachHast(footer, (node) => {
        if (isElement(node) && String(node.properties.href).startsWith('#'))
          node.properties.href = encodeURIComponent(file) + node.properties.href
      })
    }
    return footers
  })
}
