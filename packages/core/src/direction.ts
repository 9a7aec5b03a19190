import {plainText} from '@snekdown/model'
import type {Nodes} from 'mdast'

const rightToLeftScripts = /^(?:Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/
const rightToLeftLanguages =
  /^(?:ar|arc|ary|arz|azb|ckb|dv|fa|he|ks|mzn|nqo|pnb|ps|sd|syr|ug|ur|yi)$/

/** The direction of writing for a canonical language tag. */
export function directionOf(tag: string): 'ltr' | 'rtl' {
  const [language = '', script = ''] = tag.split('-')
  const isRightToLeft = /^[A-Z][a-z]{3}$/.test(script)
    ? rightToLeftScripts.test(script)
    : rightToLeftLanguages.test(language)
  return isRightToLeft ? 'rtl' : 'ltr'
}

export const rightToLeftLetter = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u

/** Whether the first letter of a node is of a script that is written from right to left. */
export function startsRightToLeft(node: Nodes): boolean {
  return rightToLeftLetter.test(/\p{L}/u.exec(plainText(node))?.[0] ?? '')
}
