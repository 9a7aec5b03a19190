import type {Element} from 'hast'
import {type Font, inFont} from './alphabets.ts'
import {element, leaf, row} from './elements.ts'
import type {Atom} from './types.ts'

/** What an expression needs to know of its surroundings. */
export interface Setting {
  font: Font | undefined
  afterOperand?: boolean
  /** An operand follows, and it is not in brackets. */
  beforeOperand?: boolean
  /** It is the base of a subscript or superscript. */
  hasScripts?: boolean
  /** It is inside a subscript or superscript. */
  inScript?: boolean
}

const thinSpace = '0.1667em'
const noSpace = {lspace: '0em', rspace: '0em'}

export function renderAtom({role, value, limits}: Atom, setting: Setting): Element {
  if (role === 'space') return element('mspace', [], {width: value})
  const text = inFont(value, setting.font)

  switch (role) {
    case 'variable':
      return leaf('mi', text)
    case 'constant':
      return leaf('mi', text, {mathvariant: 'normal'})
    case 'number':
      return leaf('mn', text)
    case 'differential':
      return row(Array.from(text, (letter) => leaf('mi', letter)))
    case 'text':
      return renderText(text)
    case 'conjunction':
      return row([wordSpace(), leaf('mtext', text), wordSpace()])
    case 'word':
      return leaf('mo', text, {
        lspace: setting.afterOperand ? thinSpace : '0em',
        rspace: setting.beforeOperand ? thinSpace : '0em',
        ...(limits && {movablelimits: 'true'})
      })
    case 'sign':
      // Browsers take a sign for a prefix only at the start of a row, not in `x = -1`.
      if (!setting.afterOperand) return leaf('mo', text, {form: 'prefix'})
      return leaf('mo', text, setting.inScript ? noSpace : undefined)
    case 'operator':
      // Nor do they tighten operators in scripts, as print does.
      return leaf('mo', text, setting.inScript ? noSpace : undefined)
    case 'prime':
    case 'tight':
      return leaf('mo', text, noSpace)
    case 'bar':
      // With scripts it is an evaluation bar, as tall as what it follows.
      return leaf('mo', text, setting.hasScripts ? {...noSpace, stretchy: 'true'} : undefined)
    case 'delimiter':
      return leaf('mo', text, {...noSpace, stretchy: 'false'})
  }
}

/** MathML drops the spaces at the ends of a text, so they become elements. */
function renderText(text: string): Element {
  const children = [leaf('mtext', text)]
  if (text.startsWith(' ')) children.unshift(wordSpace())
  if (text.endsWith(' ')) children.push(wordSpace())
  return row(children)
}

function wordSpace(): Element {
  return element('mspace', [], {width: '1ex'})
}
