// A paragraph that was split or joined is compared as one, with a mark at each end that only one
// version has.
import {loneImage, plainText, text} from '@snekdown/model'
import type {SnekChange} from '@snekdown/review'
import type {Paragraph, RootContent} from 'mdast'
import {wordsIn} from './likeness.ts'

/** The share of a paragraph's pairs of words that another must have to hold it. */
const leastShare = 0.7
/** The search takes the square of this. */
const mostParagraphs = 200

/** Join the neighbours among `blocks` that are both part of one paragraph among `others`. */
export function joinParts(
  blocks: RootContent[],
  others: RootContent[],
  change: SnekChange['change']
): RootContent[] {
  if (blocks.length < 2 || others.length > mostParagraphs) return blocks
  const wholes = others.filter(isProse).map((node) => new Set(wordPairs(node)))
  const joined: RootContent[] = []
  let lastWhole: Set<string> | undefined

  for (const block of blocks) {
    const pairs = isProse(block) ? wordPairs(block) : []
    const holds = (whole: Set<string>): boolean =>
      pairs.length > 0 &&
      pairs.filter((pair) => whole.has(pair)).length >= leastShare * pairs.length
    const [whole, another] = wholes.filter(holds)
    const last = joined.at(-1)
    if (whole && whole === lastWhole && last && isProse(last) && isProse(block) && !block.id) {
      const end: SnekChange = {
        type: 'snekChange',
        change,
        endsParagraph: true,
        children: [text('¶')]
      }
      joined[joined.length - 1] = {
        ...last,
        children: [...last.children, end, text(' '), ...block.children]
      }
    } else joined.push(block)
    lastWhole = another ? undefined : whole
  }
  return joined
}

/** Undo `joinParts`, once the words are compared. */
export function splitParts(block: RootContent): RootContent[] {
  if (block.type !== 'paragraph' || !block.children.some(isEnd)) return [block]
  const parts: Paragraph[] = [{...block, children: []}]
  for (const child of block.children) {
    parts.at(-1)?.children.push(child)
    if (isEnd(child)) parts.push({...block, id: undefined, children: []})
  }
  return parts
}

export function isEnd(node: RootContent): boolean {
  return node.type === 'snekChange' && node.endsParagraph === true
}

const isProse = (node: RootContent): node is Paragraph =>
  node.type === 'paragraph' && !loneImage(node)

function wordPairs(paragraph: Paragraph): string[] {
  const words = wordsIn(plainText(paragraph))
  return words.slice(1).map((word, index) => `${words[index]} ${word}`)
}
