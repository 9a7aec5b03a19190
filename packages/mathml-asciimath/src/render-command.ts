import type {Element} from 'hast'
import {withAttribute} from './attributes.ts'
import {element, fenced, leaf} from './elements.ts'
import type {Accent, BinaryCommand, UnaryCommand} from './types.ts'

const marks: Record<Accent, string> = {
  hat: 'ˆ',
  tilde: '˜',
  bar: '¯',
  vec: '→',
  dot: '˙',
  ddot: '¨',
  arc: '⏜',
  underline: '_'
}

// MathML Core has no `menclose`, so the stroke is a background, which must survive printing.
const strike =
  'background-image:linear-gradient(to top left,transparent calc(50% - 0.05em),' +
  'currentColor 50%,transparent calc(50% + 0.05em));' +
  '-webkit-print-color-adjust:exact;print-color-adjust:exact'

export function renderUnary(command: UnaryCommand, argument: Element): Element {
  switch (command.kind) {
    case 'sqrt':
      return element('msqrt', [argument])
    case 'cancel':
      return element('menclose', [argument], {notation: 'updiagonalstrike', style: strike})
    case 'overbrace':
      return element('mover', [argument, leaf('mo', '⏞', {stretchy: 'true'})])
    case 'underbrace':
      return element('munder', [argument, leaf('mo', '⏟', {stretchy: 'true'})])
    case 'accent':
      return renderAccent(command.accent, argument)
    case 'fence':
      return fenced(command.open, [argument], command.close)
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
      return element('mover', [second, first])
    case 'underset':
      return element('munder', [second, first])
  }
}

function renderAccent(accent: Accent, base: Element): Element {
  const mark = leaf('mo', marks[accent], {stretchy: 'true'})
  return accent === 'underline'
    ? element('munder', [base, mark], {accentunder: 'true'})
    : element('mover', [base, mark], {accent: 'true'})
}
