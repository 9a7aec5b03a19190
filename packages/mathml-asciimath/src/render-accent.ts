import type {Element} from 'hast'
import {element, leaf} from './elements.ts'
import type {Accent} from './types.ts'

/**
 * For a mark that stretches sideways. Chromium repaints only the box of the unstretched mark, which
 * cuts a long brace short; an invisible shadow widens that area and moves nothing.
 */
export const stretched = {stretchy: 'true', style: 'box-shadow:0 0 0 30em transparent'}

// The code points that Chromium centres over one letter, and those that it stretches over several.
const marks: Record<Accent, {narrow: string; wide?: string}> = {
  hat: {narrow: 'ˆ', wide: '\u0302'},
  tilde: {narrow: '˜', wide: '~'},
  bar: {narrow: '¯'},
  vec: {narrow: '\u20D7', wide: '\u20D7'},
  dot: {narrow: '˙'},
  ddot: {narrow: '¨'},
  arc: {narrow: '⏜', wide: '⏜'},
  underline: {narrow: '_'}
}

export function renderAccent(accent: Accent, base: Element): Element {
  const {narrow, wide} = marks[accent]
  const isWide = !isOneCharacter(base)
  if (accent === 'underline') {
    return element('munder', [base, hidden(narrow)], {accentunder: 'true', style: rule('bottom')})
  }
  if (accent === 'bar' && isWide) {
    return element('mover', [base, hidden(narrow)], {accent: 'true', style: rule('top')})
  }
  const mark = isWide && wide ? leaf('mo', wide, stretched) : leaf('mo', narrow, {stretchy: 'true'})
  return element('mover', [base, mark], {accent: 'true'})
}

/** Chromium does not stretch a line in common math fonts, so a border stands in for it. */
function rule(side: 'top' | 'bottom'): string {
  return `border-${side}:0.05em solid;padding-${side}:0.1em`
}

/** The mark stays for screen readers, and for hosts that drop styles. */
function hidden(mark: string): Element {
  return leaf('mo', mark, {stretchy: 'true', style: 'font-size:0'})
}

function isOneCharacter({children: [first]}: Element): boolean {
  return first?.type === 'text' && /^.$/u.test(first.value)
}
