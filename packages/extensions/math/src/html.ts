import {defaultLimits, Problem, runTask} from '@snekdown/core'
import {asciiMathToMathml, NestingError} from '@snekdown/mathml-asciimath'
import {tokenHtml} from '@snekdown/syntax-kit'
import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {HtmlExtension} from 'micromark-util-types'
import {texAtHand} from '#tex'
import type {MathOptions} from './extension.ts'

const block = /^(?:\$\$\$(?<brackets>.*)|\$\$)(?<source>[\s\S]*?)\$\$\$?\s*$/

/** A formula stays as typed if it cannot be read, has an id, or is TeX in a browser. */
export function mathHtmlExtension({
  dollars,
  syntax = dollars ? 'tex' : 'asciimath'
}: MathOptions): HtmlExtension {
  return tokenHtml(
    {
      snekDollarMath: (typed) => render(typed.slice(1, -1), syntax, false),
      snekInlineMath: (typed) => render(typed.slice(2, -2), syntax, false)
    },
    {
      snekMath(typed) {
        const {brackets = '', source} = block.exec(typed)?.groups ?? {}
        const notation = brackets.trim().slice(1, -1) || syntax
        return source === undefined ? undefined : render(source, notation, true)
      }
    }
  )
}

function render(source: string, notation: string, display: boolean): string | undefined {
  try {
    const math = convert(source.trim(), notation, display)
    return math && toHtml(math)
  } catch (error) {
    if (error instanceof Problem || error instanceof NestingError) return undefined
    throw error
  }
}

function convert(source: string, notation: string, display: boolean): Element | undefined {
  if (notation === 'asciimath') return asciiMathToMathml(source, {display})
  const converter =
    notation === 'tex' && texAtHand && runTask(texAtHand.texConverter(defaultLimits))
  return typeof converter === 'function' ? converter(source, display) : undefined
}
