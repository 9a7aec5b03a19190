// GFM tries for an autolink at every word, and then searches the whole tree for more. Looking
// first whether one can be there finds the same links, and saves more than the preset costs.
import {eachNode} from '@snekdown/model'
import {peek} from '@snekdown/syntax-kit'
import type {Extension as FromMarkdown, Transform} from 'mdast-util-from-markdown'
import type {Construct, Extension as Syntax} from 'micromark-util-types'

const openings = new Map([
  ['emailAutolink', /^[\w.+-]+@/],
  ['wwwAutolink', /^www\./i],
  ['protocolAutolink', /^https?:/i]
])

/** A URL would swallow a review's mark. Once the mark is read, the search of the tree links the URL. */
const reachesMark = /^\S*?(?:\{(?:[-+=~]{2}|>>)|[-+=~]{2}\}|~>)/

export function withLookahead(syntax: Syntax): Syntax {
  const text = Object.entries(syntax.text ?? {}).map(([code, constructs]) => [
    code,
    [constructs ?? []].flat().map(lookingAhead)
  ])
  return {...syntax, text: Object.fromEntries(text)}
}

function lookingAhead(construct: Construct): Construct {
  const opening = openings.get(construct.name ?? '')
  const {previous} = construct
  if (!opening || !previous) return construct
  return {
    ...construct,
    previous(code) {
      const rest = previous.call(this, code) ? peek(this, Number.MAX_SAFE_INTEGER) : ''
      return opening.test(rest) && !reachesMark.test(rest)
    }
  }
}

export function withPrecheck(part: FromMarkdown): FromMarkdown {
  const checked =
    (search: Transform): Transform =>
    (tree) => {
      let possible = false
      eachNode(tree, (node) => {
        possible ||= node.type === 'text' && /@|www\.|https?:/i.test(node.value)
      })
      return possible ? search(tree) : undefined
    }
  return {...part, transforms: (part.transforms ?? []).map(checked)}
}
