import {decodeUrl, pageWordsOf} from '@snekdown/core'
import type {TextParent} from '@snekdown/model'
import {urlInPdf} from '@snekdown/prepare'
import type {RootContent} from 'mdast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {type Context, type Handlers, ifLabelled, siteFor} from '../context.ts'
import {colorOf, fontSizeOf} from '../css.ts'
import {languageArguments} from '../direction.ts'
import {withLongWordsBroken} from '../joints.ts'
import {call, inlineCode, label, markup, named, string} from '../syntax.ts'
import {checkForPackages} from '../user-code.ts'

/** Typst refuses a longer one. */
const longestUrl = 8000

/** Typst refuses deeply nested spans, and more of one kind inside each other would not show. */
const mostOfOneKind = 3

function wrappedIn(name: string): (node: TextParent, context: Context) => string {
  return ({children}, context) => {
    const {spans} = context.progress
    const isShown = spans.filter((open) => open === name).length < mostOfOneKind
    spans.push(name)
    const content = context.write(children, {nested: true})
    spans.pop()
    return isShown ? `#${name}[${content}]` : content
  }
}

export const inline = {
  text({value}, {progress}) {
    progress.sinceChapter += value.length
    return withLongWordsBroken(value, markup(value))
  },
  emphasis: wrappedIn('emph'),
  strong: wrappedIn('strong'),
  delete: wrappedIn('strike'),
  snekUnderline: wrappedIn('underline'),
  snekSuperscript: wrappedIn('super'),
  snekSubscript: wrappedIn('sub'),
  snekLabel: wrappedIn('strong'),
  inlineCode: ({value}) => withLongWordsBroken(value, inlineCode(value)),
  break: (_, {copy}) => (copy ? ' ' : '#linebreak()'),
  snekTick: ({checked}) => `#tick(${checked})`,
  snekTarget: () => '',
  snekIndexMark: () => '',

  snekStyled({color, size, smallCaps, upright, lang, children}, context) {
    const written = context.write(children, {nested: true})
    const content = smallCaps ? `#smallcaps[${written}]` : written
    const style = named({fill: colorOf(color), size: fontSizeOf(size)})
    // A direction would be the whole paragraph's, and the letters have their own.
    if (lang) style.push(...languageArguments(lang).filter((value) => !value.startsWith('dir')))
    const styled = style.length > 0 ? `#${call('text', style, content)}` : content
    return upright ? `#unslanted[${styled}]` : styled
  },

  link: ({url, children}, context) => linkTo(url, children, context),
  linkReference: ({identifier, children}, context) =>
    linkTo(context.definitions.get(identifier.toUpperCase())?.url ?? '', children, context),

  snekRef({target, targetNumber, show, bare, children}, context) {
    const written = context.write(children, {nested: true})
    // No line ends between `Figure` and its number.
    const content = targetNumber ? written.replace(/(?<=^\p{L}+\.?) (?=[\w.()]+$)/u, '~') : written
    if (show !== 'page') return linkWithin(target, content, context)
    const [before, after = ''] = bare ? [''] : pageWordsOf(context.document.locale)
    const page = `${before}#page-of(${label(target)})${after}`
    return linkWithin(target, ifLabelled(target, context, page, content), context)
  },

  snekTermUse({target, children}, context) {
    const content = context.write(children, {nested: true})
    return target ? linkWithin(target, content, context, 'link-to') : content
  },

  snekCite({raised, children}, context) {
    const content = context.write(children, {nested: true})
    return raised ? `#super[${content}]` : content
  },

  footnoteReference(node, context) {
    const key = node.identifier.toUpperCase()
    const {notes} = context.progress
    const definition = context.footnotes.get(key)
    if (context.copy || !definition) return ''
    if (notes.has(key)) return `#footnote(<snek.note-${notes.get(key)}>)`
    const number = notes.size + 1
    notes.set(key, number)
    const lines = context.notePlan.rooms.get(node)
    const options = named({room: lines && `${Math.ceil(lines * context.sheet.lineHeight)}pt`})
    const body = context.write(definition.children, {nested: true})
    const note = `#${call('note', options, body)}<snek.note-${number}>`
    // A bookmark leaves out what stands in a `context`.
    return context.heading ? `#(context [${note}])` : note
  },

  snekRaw(node, context) {
    const {document, draft} = context
    if (node.format !== 'typst') return ''
    const site = siteFor(node, context)
    if (!checkForPackages(document, node.value, () => site)) return ''
    context.progress.hasRaw = true
    return draft.mark(site) + node.value.replaceAll('\0', '')
  }
} satisfies Handlers

/** A `reference` is coloured, and a `link-to` is not. */
function linkWithin(id: string, content: string, context: Context, look = 'reference'): string {
  if (context.copy) return content
  return `#${ifLabelled(id, context, `${look}(${label(id)})`)}[${content}]`
}

function linkTo(url: string, children: readonly RootContent[], context: Context): string {
  const content = context.write(children, {linked: true})
  if (url.startsWith('#')) return linkWithin(decodeUrl(url.slice(1)), content, context)
  return linkOutside(url, content, context)
}

export function linkOutside(url: string, content: string, {document, copy}: Context): string {
  const target = normalizeUri(urlInPdf(url, document))
  if (copy || content === '' || target === '' || target.length > longestUrl) return content
  return `#link(${string(target)})[${content}]`
}
