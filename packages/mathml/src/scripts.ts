import type {Element} from 'hast'
import {partsOf} from './elements.ts'

/** The scripts on one side of a base. */
export interface Scripts {
  below: Element[]
  above: Element[]
}

/** The parts of an `mmultiscripts` element. */
export function multiScriptsOf(node: Element): {
  base: Element | undefined
  before: Scripts
  after: Scripts
} {
  const [base, ...scripts] = partsOf(node)
  const divider = scripts.findIndex(({tagName}) => tagName === 'mprescripts')
  const after = divider < 0 ? scripts : scripts.slice(0, divider)
  return {base, before: inPairs(scripts.slice(after.length + 1)), after: inPairs(after)}
}

function inPairs(scripts: Element[]): Scripts {
  return {
    below: scripts.filter((_, index) => index % 2 === 0),
    above: scripts.filter((_, index) => index % 2 === 1)
  }
}
