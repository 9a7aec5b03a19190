// Elements side by side: the brackets around them, and the sums and integrals that govern them.
import {attribute, isFence, partsOf, unwrapped, visibleText} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {argument, blank, type Converter, signOf, structure} from './elements.ts'

const largeOperator = /^[∑∏∐∫-∳⋀-⋃⨀-⨆⨌]$/
/** LibreOffice knows no others. */
const portableOperator = /^[∑∏∐∫-∰]$/
const portableBrackets = /^[([{|‖⟨⟦]? [)\]}|‖⟩⟧]? \|?$/
const integral = /^[∫-∳⨌]$/
/** The term of a sum ends at one of these. */
const termEnd = /^[-+−±∓=<>,;≠-≫∼-≉←-⇿⟵-⟿∈∝]$/
const scripted = /^m(?:sub|sup|subsup|under|over|underover)$/

export function row(parts: readonly MathElement[], converter: Converter): Element[] {
  const [opens, closes] = [parts[0], parts.at(-1)].map((part) => parts.length > 1 && isFence(part))
  return opens || closes ? bracketed(parts, converter, opens, closes) : sequence(parts, converter)
}

function bracketed(
  parts: readonly MathElement[],
  converter: Converter,
  opens = true,
  closes = true
): Element[] {
  const [begChr, endChr] = [opens && parts[0], closes && parts.at(-1)].map((end) =>
    end ? bracketOf(end) : ''
  )
  const inner = parts.slice(opens ? 1 : 0, closes ? -1 : undefined)
  const middle = inner.find(isFence)
  const sepChr = middle && bracketOf(middle)
  if (!portableBrackets.test([begChr, endChr, sepChr].join(' ')) && converter.wantsFallback())
    return parts.flatMap(converter.convert)

  const pieces: MathElement[][] = [[]]
  for (const part of inner) {
    if (isFence(part) && bracketOf(part) === sepChr) pieces.push([])
    else pieces.at(-1)?.push(part)
  }
  const content = pieces.map((piece) => argument('e', sequence(piece, converter)))
  return [structure('d', {begChr, sepChr, endChr}, content)]
}

function bracketOf(fence: MathElement): string {
  return visibleText(fence).replace('∣', '|').replace('∥', '‖')
}

function sequence(parts: readonly MathElement[], converter: Converter): Element[] {
  const result: Element[] = []
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as MathElement
    const sign = largeOperatorIn(part)
    if (sign && (portableOperator.test(sign) || !converter.wantsFallback())) {
      const end = endOfTerm(parts, index + 1)
      result.push(nary(sign, unwrapped(part), parts.slice(index + 1, end), converter))
      index = end - 1
      continue
    }
    const closer = sizedCloserOf(parts, index)
    if (closer) {
      result.push(...bracketed(parts.slice(index, closer + 1), converter))
      index = closer
      continue
    }
    const written = converter.convert(part)
    // After an operand, Word spaces a sign as a binary one.
    const isInfix = part.tagName === 'mo' && attribute(part, 'form') !== 'prefix'
    if (index === 0 && parts.length > 1 && isInfix && signOf(written[0])) result.push(blank())
    result.push(...written)
  }
  return result
}

/** Word has no fixed sizes, so a pair such as `\bigl(` and `\bigr)` grows with its content. */
function sizedCloserOf(parts: readonly MathElement[], start: number): number | undefined {
  const size = attribute(parts[start], 'minsize')
  if (!size) return undefined
  let depth = 0
  for (let index = start; index < parts.length; index++) {
    const part = parts[index] as MathElement
    if (attribute(part, 'minsize') !== size) continue
    if (/\p{Ps}/u.test(visibleText(part))) depth++
    else if (/\p{Pe}/u.test(visibleText(part))) depth--
    if (depth <= 0) return index > start ? index : undefined
  }
  return undefined
}

function largeOperatorIn(part: MathElement): string | undefined {
  const node = unwrapped(part)
  const [first] = scripted.test(node.tagName) ? partsOf(node) : [node]
  const base = first && unwrapped(first)
  if (base?.tagName !== 'mo' || base.properties.style || node.properties.style) return undefined
  return largeOperator.exec(visibleText(base))?.[0]
}

function endOfTerm(parts: readonly MathElement[], start: number): number {
  let depth = 0
  for (let index = start; index < parts.length; index++) {
    const part = parts[index] as MathElement
    const sign = part.tagName === 'mo' ? visibleText(part) : ''
    if (/\p{Ps}/u.test(sign)) depth++
    else if (/\p{Pe}/u.test(sign) && --depth < 0) return index
    else if (depth === 0 && index > start && termEnd.test(sign)) return index
  }
  return parts.length
}

function nary(chr: string, node: MathElement, term: MathElement[], converter: Converter): Element {
  const [, first, second] = partsOf(node)
  const [below, above] = /^m(?:sup|over)$/.test(node.tagName) ? [undefined, first] : [first, second]
  const isStacked =
    /under|over/.test(node.tagName) || (node.tagName === 'mo' && !integral.test(chr))
  const own = {
    chr,
    limLoc: isStacked ? 'undOvr' : 'subSup',
    subHide: below ? undefined : 1,
    supHide: above ? undefined : 1
  }
  return structure('nary', own, [
    argument('sub', converter.convert(below)),
    argument('sup', converter.convert(above)),
    argument('e', sequence(term, converter))
  ])
}
