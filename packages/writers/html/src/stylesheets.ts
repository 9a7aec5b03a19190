import {isUrl, urlFrom} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element, urlFromOutput, userCss, userStylesheets} from '@snekdown/prepare'
import type {Element} from 'hast'

/** The user's stylesheets for a page's head: `style` elements, or links with embedding off. */
export async function userStyles(
  document: PreparedDocument,
  {always = false} = {}
): Promise<Element[]> {
  if (always || document.embeds) return (await userCss(document)).map(styleElement)
  return (await userStylesheets(document)).map(({path = ''}) => {
    const href = isUrl(path) ? path : urlFromOutput(urlFrom(document.folder, path), document)
    return element('link', {rel: ['stylesheet'], href})
  })
}

/** To CSS, `\/` is `/`; to HTML, it does not end the element. */
export function styleElement(css: string): Element {
  return element('style', {}, [css.replace(/<\/(?=style)/gi, '<\\/')])
}
