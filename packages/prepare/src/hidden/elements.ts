import type {Properties} from 'hast'

const unrendered = new Set(['template', 'datalist'])
const hidingStyle =
  /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse))\s*(?:!\s*important\s*)?(?:;|$)/i

/** A quick test that all raw HTML with a hidden element passes. */
export const mayHide = /hidden|none|collapse|<(?:template|datalist|dialog)/i

/** Whether a browser shows nothing of an element. */
export function isHiddenElement(tagName: string, {hidden, style, open}: Properties): boolean {
  if (unrendered.has(tagName) || (tagName === 'dialog' && !open)) return true
  // A search of the page opens what is hidden `until-found`, as it does `<details>`.
  if (hidden !== undefined && hidden !== false && hidden !== 'until-found') return true
  return typeof style === 'string' && hidingStyle.test(style.replace(/\/\*.*?\*\//gs, ''))
}
