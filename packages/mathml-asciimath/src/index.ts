import type {Element} from 'hast'
import {element} from './elements.ts'
import {NestingError} from './nesting-error.ts'
import {pairBrackets} from './pair.ts'
import {parse} from './parse.ts'
import {renderSequence} from './render.ts'
import {tokenize} from './tokenize.ts'

export {NestingError}

export interface Options {
  /**
   * Whether the formula is a block of its own.
   *
   * @default false
   */
  display?: boolean | undefined
  /**
   * How deeply brackets and commands may nest.
   *
   * @default 200
   */
  maxDepth?: number | undefined
}

// XML cannot hold these, even as references.
const notXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/**
 * Turns AsciiMath into a hast `math` element. Every string is a formula: none is a syntax error.
 *
 * @throws {NestingError} If the formula nests more than `maxDepth` levels deep.
 */
export function asciiMathToMathml(source: string, options: Options = {}): Element {
  const {display = false, maxDepth = 200} = options
  const text = source.replace(notXml, '\uFFFD')
  return element('math', convert(text, maxDepth), {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    ...(display && {display: 'block'}),
    alttext: text
  })
}

function convert(source: string, maxDepth: number): Element[] {
  const tokens = pairBrackets(tokenize(source))
  try {
    return renderSequence(parse(tokens, maxDepth), {font: undefined})
  } catch (cause) {
    // A `maxDepth` in the thousands is more than the call stack holds.
    if (!(cause instanceof RangeError)) throw cause
    throw new NestingError('This formula nests too deeply. Close its brackets, or split it.', {
      cause
    })
  }
}
