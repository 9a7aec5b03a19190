// How a note style's citations meet the text around them. The rules are those that Pandoc follows.
import {localeOf, type Place, type Run, walk} from '@snekdown/core'
import {plainText, text} from '@snekdown/model'
import type {FootnoteReference, Nodes, PhrasingContent, Text} from 'mdast'

/** What stands around a citation in a footnote that the author typed. */
export interface Surroundings {
  opensNote: boolean
  /** The text after it in its paragraph. */
  following: string
}

export function surroundingsOf({ancestors, parent, index}: Place): Surroundings {
  const note = ancestors.find(({type}) => type === 'footnoteDefinition')
  const rest = parent.children.slice(index + 1).filter(({type}) => type !== 'snekCitation')
  return {
    opensNote: index === 0 && note?.children[0] === parent,
    following: rest.map(plainText).join('').trim()
  }
}

const punctuation = /^[.,;:!?…)\]。，；：！？）]+/

/** Put each of these marks right after its word, and after any punctuation that follows it. */
export function placeMarks(run: Run, identifiers: ReadonlySet<string>): void {
  const locale = localeOf(run)
  const isAmerican = /^en(?:-US)?$/.test(locale)
  const moves = run.settings.get('style.notes_after_punctuation') ?? !/^fr\b/.test(locale)

  function footnoteReference(
    mark: FootnoteReference,
    {parent, index}: Place
  ): PhrasingContent[] | undefined {
    if (!identifiers.has(mark.identifier)) return undefined
    const before = parent.children[index - 1]
    const after = parent.children.find(
      (node, at) => at > index && (node.type !== 'text' || node.value !== '')
    )
    const [signs] = (moves && after?.type === 'text' && punctuation.exec(after.value)) || []
    // Without the space between them, the marks 1 and 2 would read 12.
    const isSecond = parent.children[index - 2]?.type === 'footnoteReference' && !signs
    if (before?.type === 'text') {
      before.value = before.value.replace(/(?<![ \t\n])[ \t\n]+$/, '') || (isSecond ? ' ' : '')
    }
    if (!signs || after?.type !== 'text') return undefined
    after.value = after.value.slice(signs.length)
    if (before?.type !== 'text') return [text(signs), mark]

    const [quotes = ''] =
      (isAmerican && /^[.,]$/.test(signs) && /['’]?["”]$/.exec(before.value)) || []
    before.value = before.value.slice(0, before.value.length - quotes.length)
    // In a node of their own, so that the text before them is still found where it was typed.
    const moved = (signs === '.' && /[.!?]$/.test(before.value) ? '' : signs) + quotes
    return moved ? [text(moved, quotes ? undefined : startOf(after, signs)), mark] : undefined
  }
  if (identifiers.size > 0) walk(run, [{footnoteReference}])
}

/** The position of the signs that a text starts with. */
function startOf({position}: Text, {length}: string): Text['position'] {
  if (!position) return undefined
  const {line, column, offset = 0} = position.start
  return {start: position.start, end: {line, column: column + length, offset: offset + length}}
}

/** A note starts with a capital, even if a prefix such as "see" was typed without. */
export function asSentence(citation: PhrasingContent[]): PhrasingContent[] {
  const [first] = citation.flatMap(textsIn)
  if (first) {
    first.value = first.value.replace(/^\p{Ll}(?=\p{Ll}*(?:[.,;]*\s|\.$))/u, (letter) =>
      letter.toUpperCase()
    )
  }
  return citation
}

/** A citation as a part of the author's own note. `names` are given if it is narrative. */
export function withinNote(
  citation: PhrasingContent[],
  {opensNote, following}: Surroundings,
  names: PhrasingContent[] | undefined,
  ibid: string
): PhrasingContent[] {
  const isIbid = ibid !== '' && citation.map(plainText).join('').toLowerCase().startsWith(ibid)
  const hasParentheses = !opensNote && !names
  const texts = citation.flatMap(textsIn)
  const [first, last] = [texts[0], texts.at(-1)]
  if (!first || !last) return citation

  if (hasParentheses || following) {
    const isAbbreviation =
      /\b\p{L}\.\p{L}\.$/u.test(last.value) || last.value.toLowerCase().endsWith(ibid)
    const keepsStop = isAbbreviation && (hasParentheses || !following.startsWith('.'))
    if (!keepsStop) last.value = last.value.replace(/\.(?=[’”]*$)/, '')
  }
  if (isIbid) first.value = first.value.charAt(0).toLowerCase() + first.value.slice(1)
  if (names) return isIbid ? [...names, text(', '), ...citation] : citation
  return opensNote ? asSentence(citation) : [text('('), ...citation, text(')')]
}

function textsIn(node: Nodes): Text[] {
  if (node.type === 'text') return node.value ? [node] : []
  return 'children' in node ? (node.children?.flatMap(textsIn) ?? []) : []
}
