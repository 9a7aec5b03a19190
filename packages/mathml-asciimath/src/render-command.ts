import type {Element} from 'hast'
import {withAttribute} from './attributes.ts'
import {element, fenced, leaf} from './elements.ts'
import {renderAccent, stretched} from './render-accent.ts'
import {isTall} from './shape.ts'
import type {BinaryCommand, Unary} from './types.ts'

// MathML Core has no `menclose`, so the stroke is a background, which must survive printing.
const strike =
  'background-image:linear-gradient(to top left,transparent calc(50% - 0.05em),' +
  'currentColor calc(50% - 0.02em),currentColor calc(50% + 0.02em),' +
  'transparent calc(50% + 0.05em));' +
  '-webkit-print-color-adjust:exact;print-color-adjust:exact'

export function renderUnary(node: Unary, argument: Element): Element {
  const {command} = node
  switch (command.kind) {
    case 'sqrt':
      return element('msqrt', [argument])
    case 'cancel':
      return element('menclose', [argument], {notation: 'updiagonalstrike', style: strike})
    case 'overbrace':
      return element('mover', [argument, leaf('mo', '⏞', stretched)])
    case 'underbrace':
      return element('munder', [argument, leaf('mo', '⏟', stretched)])
    case 'accent':
      return renderAccent(command.accent, argument)
    case 'fence':
      return fenced(command.open, [argument], command.close, isTall(node.argument))
    case 'attribute':
      return withAttribute(command.name, command.value, argument)
    case 'font':
      return argument
  }
}

export function renderBinary(
  kind: BinaryCommand['kind'],
  first: Element,
  second: Element
): Element {
  switch (kind) {
    case 'frac':
      return element('mfrac', [first, second])
    case 'root':
      return element('mroot', [second, first])
    case 'overset':
      return element('mover', [asStackBase(second), first])
    case 'underset':
      return element('munder', [asStackBase(second), first])
  }
}

/** An arrow stretches to its label, and `max` keeps its label under it even inline. */
function asStackBase(base: Element): Element {
  if (base.tagName !== 'mo') return base
  return {...base, properties: {...base.properties, movablelimits: 'false', style: stretched.style}}
}
