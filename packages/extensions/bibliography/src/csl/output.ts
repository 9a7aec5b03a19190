import {text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {linkIfSafe} from '../format.ts'
import {othersMark} from '../names.ts'
import {literal, mark, stripTags} from '../rich-text.ts'

/** Stands for a work for which a style prints nothing. */
export const blankMark = '\uFDD6'

/** citeproc's HTML as one line of text with CSL's tags. */
export function fromHtml(html: string): string {
  return (
    html
      .replace(/<\/?div[^<>]*>/g, ' ')
      .replace(/\[CSL STYLE ERROR[^\]]*\]/g, blankMark)
      .replace(/<(\/?)em>/g, '<$1i>')
      // citeproc escapes our tags where a quotation mark between them has no partner.
      .replace(/&#60;(\/?(?:i|b|sup|sub|sc|span(?: class="nocase")?))&#62;/g, '<$1>')
      .replace(/&#(38|60|62);/g, (_, code: string) => literal(String.fromCharCode(Number(code))))
      .replace(/[ \t\r\n]+/g, ' ')
      // citeproc keeps the space after a suffix that runs into a delimiter.
      .replaceAll('. , ', '., ')
      .trim()
  )
}

/** Text in which web addresses are links. */
export function withLinks(value: string): PhrasingContent[] {
  return value.split(/(https?:\/\/\S*[^\s.,;:>\]])/).flatMap((piece, index) => {
    if (index % 2 === 0) return piece ? text(piece) : []
    const closes = piece.endsWith(')') && !piece.includes('(')
    return closes ? [linkIfSafe(piece.slice(0, -1)), text(')')] : linkIfSafe(piece)
  })
}

/**
 * Mark where each work stands in a group, given how each looks when cited alone. A style may sort
 * the works and merge them (`1–3`), so some may not be found. If none is, the whole is the first.
 */
export function markWorks(group: string, alone: readonly string[]): string {
  const cores = new Map(
    alone.map((form, index) => [
      form.replace(/^(?:<sup>|[([])+|(?:<\/sup>|[)\]]){1,3}$/g, ''),
      index
    ])
  )
  const longestFirst = [...cores.keys()].filter(Boolean).sort((a, b) => b.length - a.length)
  let marked = ''

  for (let at = 0; at < group.length; ) {
    const core = longestFirst.find((form) => standsAlone(group, form, at))
    const piece = core ?? group.charAt(at)
    const index = core === undefined ? undefined : cores.get(core)
    if (core) cores.delete(core)
    marked += index === undefined ? piece : mark(piece, index)
    at += piece.length
  }
  return group && marked === group && !group.startsWith('<sup>') ? mark(group, 0) : marked
}

/** A number after `p.` is a locator, not a work. */
function standsAlone(text: string, form: string, at: number): boolean {
  return (
    text.startsWith(form, at) &&
    !/(?:[\p{L}\d]|\.\s)$/u.test(text.slice(Math.max(0, at - 2), at)) &&
    !/[\p{L}\d]/u.test(text.charAt(at + form.length))
  )
}

/**
 * CSL cannot say that a list of names is cut short. So a mark goes through as one more name, and is
 * replaced here. It is doubled after a single name, where no comma goes before "et al.".
 */
export function withEtAl(value: string, and: string, etAl: string): string {
  const [start = '', ...rest] = value.split(new RegExp(`${othersMark}(?!${othersMark})`))
  return rest.reduce((done, next) => {
    const followsOne = done.endsWith(othersMark)
    const before = done.replace(othersMark, '').trimEnd()
    const joiner = ['&', and].find((word) => before.endsWith(` ${word}`)) ?? ''
    const names = before.slice(0, before.length - joiner.length).trimEnd()
    const tail = stripTags(etAl).endsWith('.') ? next.replace(/^\./, '') : next
    return `${followsOne ? names.replace(/[,;]$/, '') : names} ${etAl}${tail}`
  }, start)
}
