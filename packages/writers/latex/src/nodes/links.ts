// Links, references and citations.
import {decodeUrl, pageWordsOf} from '@snekdown/core'
import {plainText, type SnekRef} from '@snekdown/model'
import {urlFromOutput} from '@snekdown/prepare'
import type {Image, ImageReference, Link, LinkReference, Nodes, Parents} from 'mdast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import type {Context, Handlers} from '../context.ts'
import {boxedInStrokes, escapeTex, labelOf} from '../syntax.ts'
import {around, script} from './inline.ts'

export const links = {
  link,
  linkReference: link,
  snekRef: reference,
  snekTermUse: (node, context) => linkTo(node.target, node, context),
  snekCite(node, context) {
    // In a list of figures, BibTeX would count it as the first.
    if (context.bibtex)
      return context.copy ? '' : boxedInStrokes(context.bibtex.cite(node), context.strokes)
    return node.raised ? script('\\textsuperscript')(node, context) : context.write(node.children)
  }
} satisfies Handlers

export function urlOf(
  node: Link | LinkReference | Image | ImageReference,
  {definitions}: Context
): string {
  return ('url' in node ? node : definitions.get(node.identifier.toUpperCase()))?.url ?? ''
}

function link(node: Link | LinkReference, context: Context): string {
  const url = urlOf(node, context)
  if (url.startsWith('#')) return linkTo(decodeUrl(url.slice(1)), node, context)
  if (context.copy || !url) return context.write(node.children)
  const address = normalizeUri(urlFromOutput(url, context.document))
  const escaped = address.replace(/[#%&]/g, '\\$&')
  const isBare = plainText(node) === address && node.children.every(({type}) => type === 'text')
  return isBare ? `\\url{${escaped}}` : around(`\\href{${escaped}}`, node, context)
}

/** Nothing for a work in a list that BibTeX writes, which has none of our labels. */
function targetOf(id: string | undefined, {labels, bibtex}: Context): Nodes | undefined {
  const target = id === undefined ? undefined : labels.targets.get(id)
  const isUnlabelled = target?.type === 'snekIndexMark' || (bibtex && target?.type === 'snekWork')
  return isUnlabelled ? undefined : target
}

function linkTo(id: string | undefined, node: Parents, context: Context): string {
  if (!id || context.copy || !targetOf(id, context)) return context.write(node.children)
  return around(`\\hyperref[${labelOf(id)}]`, node, context)
}

function reference(node: SnekRef, context: Context): string {
  const {targetNumber: number = ''} = node
  const target = targetOf(node.target, context)
  const name = labelOf(node.target)
  if (target && node.show === 'page') {
    const [before, after = ''] = node.bare ? [''] : pageWordsOf(context.document.locale)
    return boxedInStrokes(
      `${escapeTex(before)}\\pageref{${name}}${escapeTex(after)}`,
      context.strokes
    )
  }

  // In this class, `\ref` gives `Appendix A`.
  const hasOwnWord = context.layout.className === 'elsarticle' && /^[A-Z]/.test(number)
  const isCounted =
    target?.type === 'heading'
      ? context.labels.isCounted(target) && !hasOwnWord
      : target?.type === 'snekEquation' ||
        ((target?.type === 'snekFigure' || target?.type === 'snekStatement') &&
          target.number === number)
  const text = plainText(node.children)
  const isPlain = node.children.every(({type}) => type === 'text')
  const at = number && isCounted && isPlain ? indexOfNumber(text, number) : -1
  if (at < 0) return linkTo(node.target, node, context)
  const before = escapeTex(text.slice(0, at)).replace(/\s$/, '~')
  return boxedInStrokes(
    `${before}\\ref{${name}}${escapeTex(text.slice(at + number.length))}`,
    context.strokes
  )
}

/** Where a number stands as a word of its own: the `A` of `Appendix A` is its last letter. */
function indexOfNumber(text: string, number: string): number {
  const at = text.lastIndexOf(number)
  const beside = (text[at - 1] ?? '') + (text[at + number.length] ?? '')
  return /[A-Za-z\d]/.test(beside) ? -1 : at
}
