// The language and the direction of text.
import {directionOf, rightToLeftLetter} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import type {Nodes} from 'mdast'
import type {Context} from './context.ts'
import {named, string} from './syntax.ts'

/** Gives a paragraph or a work its own direction, if its first letter and most others have it. */
export function inOwnDirection(node: Nodes, source: string, {direction}: Context): string {
  if (direction === 'ltr' && !rightToLeftLetter.test(source)) return source
  const directions = Array.from(plainText(node).matchAll(/\p{L}/gu), ([letter]) =>
    rightToLeftLetter.test(letter) ? 'rtl' : 'ltr'
  )
  const [first = direction] = directions
  const isMostly = directions.filter((one) => one === first).length * 2 > directions.length
  return first !== direction && isMostly ? `#text(dir: ${first})[${source}]` : source
}

/** The arguments of `text` for a language tag. */
export function languageArguments(tag: string): string[] {
  const {language, region = ''} = new Intl.Locale(tag)
  return named({
    lang: /^[a-z]{2,3}$/.test(language) && string(language),
    region: /^[A-Z]{2}$/.test(region) ? string(region) : 'none',
    dir: directionOf(tag)
  })
}
