import {pageWordsOf} from '@snekdown/core'
import {plainText, type SnekIndexMark, type SnekRef, type SnekStyled} from '@snekdown/model'
import {opaqueHexOf, pointsOf} from '@snekdown/prepare'
import type {Link, LinkReference} from 'mdast'
import type {Inline} from '../ast.ts'
import type {Converter, Handlers} from '../convert/converter.ts'
import {readsAgainstDocument} from '../convert/direction.ts'
import {footnote} from '../convert/footnotes.ts'
import {contentOf, destinationOf, hyperlink, idIn, inlines} from '../convert/inlines.ts'
import {marked, math} from '../nodes.ts'
import type {Citations} from './citations.ts'
import {command, escapeTex, isMisprinted, tex, texWords} from './escape.ts'
import {standardTex} from './math.ts'
import type {Preamble} from './preamble.ts'
import {rawTex} from './raw.ts'
import type {Sections} from './sections.ts'

export function latexInlines(
  preamble: Preamble,
  sections: Sections,
  citations: Citations
): Handlers<Inline> {
  return {
    ...inlines,
    text: ({value}) => texWords(value),
    // Unlike `\\`, this works at the start of a paragraph, in a cell and before a bracket.
    break: () => [tex('\\leavevmode\\newline{}')],
    inlineCode(node, converter) {
      const code = isMisprinted(node.value)
        ? [tex(`\\texttt{${escapeTex(node.value)}}`)]
        : (inlines.inlineCode?.(node, converter) ?? [])
      return readsAgainstDocument(node, converter) ? command('\\babelsublr', code) : code
    },
    delete: (node, converter) => ruled('\\sout', contentOf(node, converter)),
    snekUnderline: (node, converter) => ruled('\\uline', contentOf(node, converter)),
    snekStyled: styled,
    snekLabel: contentOf,
    snekNumber: contentOf,
    snekAbbreviation: contentOf,
    snekFormula: (node) => [math(standardTex(node, preamble), node.display)],
    snekCite: (node, converter) => citations.cite(node, converter),
    snekRef: reference,
    snekTermUse: (node, converter) => linkTo(node.target, contentOf(node, converter), converter),
    snekIndexMark: indexMark,
    link,
    linkReference: link,
    footnoteReference: (node, converter) =>
      footnote(node, converter, {
        mark: (number) => [tex(`\\label{note+${number}}`)],
        again: (number) => marked('Superscript', [tex(`\\ref{note+${number}}`)])
      }),
    snekRaw: (node, converter) => rawTex(node, converter, preamble).map(tex)
  }

  /** Pandoc 3 would use the package soul, which fails on references and citations. */
  function ruled(name: string, text: Inline[]): Inline[] {
    preamble.use('ulem', 'normalem')
    return command(name, text)
  }

  function reference(node: SnekRef, converter: Converter): Inline[] {
    const {target, targetNumber: number = ''} = node
    const found = converter.targets.get(target)
    const name = converter.nameOf(target)
    if (found && found.type !== 'snekWork' && node.show === 'page') {
      const [before, after = ''] = pageWordsOf(converter.document.locale)
      return [tex(`${before.replace('\u00A0', '~')}\\pageref{${name}}${after}`)]
    }

    const isCounted =
      found?.type === 'heading'
        ? sections.isCounted(found)
        : found?.type === 'snekEquation' ||
          ((found?.type === 'snekFigure' || found?.type === 'snekStatement') &&
            found.number === number)
    const text = plainText(node.children)
    const at =
      number && isCounted && node.children.every(({type}) => type === 'text')
        ? indexOfNumber(text, number)
        : -1
    if (at < 0) return linkTo(target, contentOf(node, converter), converter)
    const before = escapeTex(text.slice(0, at)).replace(/\s$/, '~')
    return [tex(`${before}\\ref{${name}}${escapeTex(text.slice(at + number.length))}`)]
  }
}

/** Where a number stands as a word of its own: the `A` of `Appendix A` is its last letter. */
function indexOfNumber(text: string, number: string): number {
  const at = text.lastIndexOf(number)
  const around = (text[at - 1] ?? '') + (text[at + number.length] ?? '')
  return /[A-Za-z\d]/.test(around) ? -1 : at
}

function linkTo(id: string | undefined, text: Inline[], converter: Converter): Inline[] {
  const found = id === undefined ? undefined : converter.targets.get(id)
  // BibTeX writes the list of works, without our labels.
  if (id === undefined || !found || found.type === 'snekWork') return text
  return command(`\\hyperref[${converter.nameOf(id)}]`, text)
}

function link(node: Link | LinkReference, converter: Converter): Inline[] {
  const id = idIn(destinationOf(node, converter).url)
  return id === undefined
    ? hyperlink(node, converter)
    : linkTo(id, contentOf(node, converter), converter)
}

function styled(node: SnekStyled, converter: Converter): Inline[] {
  let text = contentOf(node, converter)
  const color = opaqueHexOf(node.color)
  const spans = converter.ancestors.filter((outer) => outer.type === 'snekStyled')
  const points = Math.min(
    spans.reduce((size, outer) => pointsOf(outer.size, size) ?? size, 10),
    200
  )
  if (node.smallCaps) text = marked('SmallCaps', text)
  if (node.upright) text = command('\\textup', text)
  if (color) text = command(`\\textcolor[HTML]{${color}}`, text)
  if (!node.size || points < 1) return text
  return [
    tex(`{\\fontsize{${points.toFixed(1)}}{${(points * 1.2).toFixed(1)}}\\selectfont{}`),
    ...text,
    tex('}')
  ]
}

function indexMark({term, sub, see}: SnekIndexMark): Inline[] {
  // To makeindex, `!` starts a subentry and `@` ends the text to sort by.
  const quoted = (text: string): string => escapeTex(text).replace(/[!@]/g, '"$&')
  const level = (text: string): string => {
    const key = text.normalize('NFD').replace(/[^\p{L}\d ]/gu, '')
    return key === text || !key.trim() ? quoted(text) : `${key}@${quoted(text)}`
  }
  const levels = [term, sub].flatMap((text) => (text ? level(text) : []))
  return [tex(`\\index{${levels.join('!')}${see ? `|see{${quoted(see)}}` : ''}}`)]
}
