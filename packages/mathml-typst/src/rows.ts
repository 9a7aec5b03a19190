// Elements side by side, with the brackets around them and the primes after them.
import {attribute, isFence, partsOf, textOf, visibleText} from '@snekdown/mathml'
import type {Element} from 'hast'
import type {Converter} from './converter.ts'
import {blank, call, joined} from './source.ts'
import {glyphs, ofClass} from './tokens.ts'

const infixSigns = /^[+=<>±×←-⇿∈-∍−∓∘∝∧-∪∼-⊥⋅⟵-⟿]$/

export function row(parts: readonly Element[], {convert}: Converter): string {
  const [opens, closes] = [parts[0], parts.at(-1)].map((part) => parts.length > 1 && isFence(part))
  const pieces: string[] = []
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Element
    const isEnd = (index === 0 && opens) || (index === parts.length - 1 && closes)
    if (isEnd) pieces.push(visibleText(part) ? glyphs(visibleText(part)) : blank)
    else if ((opens || closes) && isFence(part)) pieces.push(middle(part))
    else if (isInfix(part)) {
      // Typst spaces a sign only next to an operand. TeX does so in `{} + a` and `a \, = b` too.
      const [before, after] = [parts[index - 1], parts[index + 1]]
      const isFirst = before ? isSpace(before) : attribute(part, 'form') === 'infix'
      pieces.push(joined([isFirst ? blank : '', convert(part), isSpace(after) ? blank : '']))
    } else if (primesIn(part) === 0 || primesIn(parts[0]) > 0) pieces.push(convert(part))
    else {
      // In MathML a prime is raised by its font. In Typst it must be a superscript.
      let count = primesIn(part)
      while (primesIn(parts[index + 1]) > 0) count += primesIn(parts[++index])
      pieces.push(call('attach', [pieces.pop() ?? ''], {tr: `primes(#${count})`}))
    }
  }
  if (!opens && !closes) return joined(pieces)
  // `lr` scales whatever brackets stand at its ends, so an end without one gets a blank.
  return call('lr', [joined([opens ? '' : blank, ...pieces, closes ? '' : blank])])
}

function middle(fence: Element): string {
  const bar = call('mid', [glyphs(visibleText(fence))])
  return attribute(fence, 'lspace') ? ofClass('normal', bar) : bar
}

/** A binary operator or a relation, with its usual space on both sides. */
function isInfix(node: Element): boolean {
  if (node.tagName !== 'mo' || attribute(node, 'lspace') !== undefined) return false
  return (attribute(node, 'form') ?? 'infix') === 'infix' && infixSigns.test(textOf(node))
}

function isSpace(node: Element | undefined): boolean {
  return node?.tagName === 'mspace' || (node?.tagName === 'mrow' && node.children.length === 0)
}

/** How many primes an element shows, if it shows nothing else. */
function primesIn(node: Element | undefined): number {
  const isSimple =
    node?.tagName === 'mo' ||
    (node?.tagName === 'mrow' && partsOf(node).every(({tagName}) => tagName === 'mo'))
  const marks = isSimple ? textOf(node).normalize('NFKC') : ''
  return /^′+$/.test(marks) ? marks.length : 0
}
