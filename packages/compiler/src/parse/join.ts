import type {List, Root, RootContent} from 'mdast'
import type {Piece} from './split.ts'

/** Whether the parser agrees that `next` starts a top-level block or item after `piece`. */
export function isValidCut(piece: Piece, {children}: Root, next: Piece): boolean {
  const last = children.at(-1)
  // Front matter that is cut short looks like a rule.
  if (piece.offset === 0 && /^---\s*[\r\n]\S+:/.test(piece.text.slice(0, 200))) {
    if (children[0]?.type !== 'yaml') return false
  }
  if (!next.afterBlank && last?.type !== 'list' && last?.type !== 'footnoteDefinition') return false

  // Pandoc's lists by letter, `(1)` and `#.` cannot be joined by their markers alone.
  if (last?.type === 'list' && /^(?:\(|(?:[a-z]+|#|@[\w-]*)[.)]\s)/i.test(next.text)) return false
  if (last?.type === 'list' && last.numbering && /^\d/.test(next.text)) return false

  // micromark lets fewer lists start after indented code than elsewhere.
  const first = piece.text.charAt((last?.position?.start.offset ?? 0) - piece.offset)
  if (last?.type === 'code' && /\s/.test(first) && /^[-+*\d]/.test(next.text)) return false

  // An unclosed fence or comment includes the trailing blank lines, and would go on in `next`.
  let leaf = last
  while (leaf && 'children' in leaf && leaf.children?.length) leaf = leaf.children.at(-1)
  const contentEnd = piece.offset + piece.text.trimEnd().length
  const beyond = piece.text.slice(
    contentEnd - piece.offset,
    (leaf?.position?.end.offset ?? 0) - piece.offset
  )
  return !/[\r\n]/.test(beyond)
}

/** The tree of a whole text, from those of its pieces. */
export function join(text: string, parts: readonly {piece: Piece; tree: Root}[]): Root {
  const children: RootContent[] = []

  for (const {piece, tree} of parts) {
    const last = children.at(-1)
    const [first] = tree.children
    const continuesList =
      last?.type === 'list' && first?.type === 'list' && markerOf(last) === markerOf(first)
    if (continuesList) {
      for (const item of first.children) last.children.push(item)
      last.spread ||= first.spread || piece.afterBlank
      if (last.position && first.position) last.position.end = first.position.end
    }
    for (const node of tree.children.slice(continuesList ? 1 : 0)) children.push(node)
  }

  const start = parts[0]?.tree.position?.start
  const end = parts.at(-1)?.tree.position?.end
  return {type: 'root', children, position: start && end && {start, end}}

  /** The bullet, or the character after the number. */
  function markerOf({position}: List): string | undefined {
    const offset = position?.start.offset ?? 0
    return /[^\d\s]/.exec(text.slice(offset, offset + 16))?.[0]
  }
}
