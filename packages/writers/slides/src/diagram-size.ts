import {elementsNamed} from '@snekdown/prepare'
import type {Root} from 'hast'

/** Diagrams are drawn for text of about 12px, and a slide's text is over three times that. */
const scale = 2

export function enlargeDiagrams(body: Root): void {
  for (const {properties, children} of elementsNamed(body, 'figure')) {
    const [svg] = children
    if (svg?.type !== 'element' || !String(properties.className).includes('snek-diagram')) continue
    for (const side of ['width', 'height']) {
      const size = String(svg.properties[side] ?? '')
      svg.properties[side] &&= size.replace(/[\d.]+/, (number) => String(scale * Number(number)))
    }
  }
}
