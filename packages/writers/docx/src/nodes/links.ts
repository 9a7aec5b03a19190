import {decodeUrl, pageWordsOf} from '@snekdown/core'
import type {SnekRef} from '@snekdown/model'
import {urlInPdf} from '@snekdown/prepare'
import type {PhrasingContent} from 'mdast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {type Context, formatted, type InlineHandlers, runsOf, words} from '../context.ts'
import {field, instruction} from '../markup/fields.ts'
import {styles} from '../parts/style-list.ts'
import {splitAtNumber} from '../sequences.ts'
import {w, wordOrOthers, type Xml} from '../xml.ts'

export const links = {
  link: ({url, title, children}, context) => hyperlink(url, title, children, context),
  linkReference({identifier, children}, context) {
    const {url = '', title} = context.definitions.get(identifier.toUpperCase()) ?? {}
    return hyperlink(url, title, children, context)
  },
  snekRef: reference,
  snekTermUse: ({target, children}, context) =>
    linkWithin(target, context, (inner) => runsOf(children, inner))
} satisfies InlineHandlers

/** It looks like the text around it. */
export function linkWithin(
  id: string | undefined,
  context: Context,
  write: (context: Context) => Xml[]
): Xml[] {
  const anchor = context.bookmarks.nameOf(id)
  if (!anchor || context.linked) return write(context)
  return [w('hyperlink', {anchor}, write({...context, linked: true}))]
}

export function hyperlink(
  url: string,
  title: string | null | undefined,
  children: readonly PhrasingContent[],
  context: Context
): Xml[] {
  if (context.linked || url === '') return runsOf(children, context)
  if (url.startsWith('#'))
    return linkWithin(decodeUrl(url.slice(1)), context, (inner) => runsOf(children, inner))
  // Word calls a file damaged if it cannot parse one of these.
  const target = normalizeUri(urlInPdf(url, context.document))
  if (/^[a-z][a-z\d+.-]*:/i.test(target) && !URL.canParse(target)) return runsOf(children, context)
  const id = context.relationships.add('hyperlink', target, true)
  const inner = formatted(context, {style: context.styleSheet.idOf(styles.link)})
  const tooltip = title?.slice(0, 255) || undefined
  return [w('hyperlink', {'r:id': id, tooltip}, runsOf(children, inner, {linked: true}))]
}

function reference(node: SnekRef, context: Context): Xml[] {
  const {target, targetNumber, show, children} = node
  const {bookmarks, format, copy} = context
  const name = bookmarks.nameOf(target)
  if (show === 'page' && name && !copy) return pageReference(name, node, context)

  const live = bookmarks.numberOf(target)
  const [only, more] = children
  const isLive =
    live && !copy && only?.type === 'text' && !more && targetNumber?.startsWith(live.number)
  const around = isLive && splitAtNumber(only.value, live.number)
  if (!around) return linkWithin(target, context, (inner) => runsOf(children, inner))
  const [before, after] = around
  // No line ends between `Figure` and its number.
  const label = before.replace(/(?<=^\p{L}+\.?) $/u, '\u00A0')
  const number = field(live.code, words(live.number, context), format)
  return linkedField(target, [label, after], number, context)
}

/** The link ends with its field, since LibreOffice saves it garbled if text follows there. */
function linkedField(
  target: string,
  [before, after]: [string, string],
  runs: Xml[],
  context: Context
): Xml[] {
  const link = linkWithin(target, context, () => [...words(before, context), ...runs])
  return [...link, ...words(after, context)]
}

/**
 * Only a word processor knows the page. Word shows the target's label until the field is updated,
 * so the words around the page are inside its field. LibreOffice fills in the page on opening.
 */
function pageReference(name: string, {target, bare, children}: SnekRef, context: Context): Xml[] {
  const {format, document} = context
  const [before, after = ''] = bare ? [''] : pageWordsOf(document.locale)
  const page = (): Xml[] => field(`PAGEREF ${name} \\h`, words('?', context), format)
  const quote = [
    instruction(` QUOTE "${before}`, format, ''),
    ...page(),
    instruction(`${after}" `, format, '')
  ]
  const inWord = linkWithin(target, context, (inner) =>
    field(quote, runsOf(children, inner, {copy: true}), format)
  )
  return [wordOrOthers(inWord, linkedField(target, [before, after], page(), context))]
}
