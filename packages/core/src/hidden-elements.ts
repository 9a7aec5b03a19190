import type {Properties} from 'hast'

const unrendered = new Set(['template', 'datalist'])
const declaration =
  /(?:^|;)\s*(display|(?:content-)?visibility)\s*:\s*([a-z][\w-]*)[^;!]*(!\s*important)?/g

/** A quick test that all raw HTML with a hidden element passes. */
export const mayHide = /hidden|none|collapse|<(?:template|datalist|dialog)/i

/** Whether a browser shows nothing of an element. */
export function isHiddenElement(tagName: string, {hidden, style, open}: Properties): boolean {
  if (unrendered.has(tagName) || (tagName === 'dialog' && !open)) return true
  // A search of the page opens what is hidden `until-found`, as it does `<details>`.
  if (hidden !== undefined && hidden !== false && hidden !== 'until-found') return true
  return typeof style === 'string' && hides(style)
}

/** The last value of a property counts, unless an earlier one is more important. */
function hides(style: string): boolean {
  const css = style.replace(/\/\*.*?\*\//gs, '').toLowerCase()
  const declarations = [...css.matchAll(declaration)].sort((a, b) => Number(!b[3]) - Number(!a[3]))
  const values = new Map(declarations.map(([, property, value = '']) => [property, value]))
  return [...values.values()].some((value) => /^(?:none|hidden|collapse)$/.test(value))
}
