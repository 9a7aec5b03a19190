import type {Element, Properties} from 'hast'

export function element(tagName: string, children: Element[], properties?: Properties): Element {
  return {type: 'element', tagName, properties: {...properties}, children}
}

export function leaf(tagName: string, value: string, properties?: Properties): Element {
  return {...element(tagName, [], properties), children: [{type: 'text', value}]}
}

/** One element that stands for all of `children`. */
export function row(children: Element[]): Element {
  return children.length === 1 && children[0] ? children[0] : element('mrow', children)
}

/**
 * Puts brackets around `children`; an empty bracket is not drawn. Chromium pads a stretchy bracket
 * to the width of its largest form, so brackets stretch only around something `tall`.
 */
export function fenced(open: string, children: Element[], close: string, tall: boolean): Element {
  return element('mrow', [...bracket(open, tall), ...children, ...bracket(close, tall)])
}

function bracket(value: string, tall: boolean): Element[] {
  if (value === '') return []
  // Browsers know the other brackets, but take these for relations.
  const asFence = (value === '|' || value === '∥') && {
    symmetric: 'true',
    lspace: '0em',
    rspace: '0em'
  }
  return [leaf('mo', value, {stretchy: String(tall), ...asFence})]
}
