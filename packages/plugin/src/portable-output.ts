import type {Extension} from '@snekdown/core'
import {portableStyle, toPortable} from '@snekdown/portable'
import type {Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Handle} from 'mdast-util-to-markdown'
import {raise} from './host-tree.ts'

const root: Handle = (tree: Root, _parent, state, info) => {
  const resolved = raise(tree)
  if (!resolved) {
    // As the default handler, whose import would bring all the others into a bundle.
    const isText = tree.children.some((node) => phrasing(node))
    return isText ? state.containerPhrasing(tree, info) : state.containerFlow(tree, info)
  }

  state.options.bullet ??= portableStyle.bullet
  state.options.rule ??= portableStyle.rule
  state.join.push(...portableStyle.join)
  state.unsafe.push(...portableStyle.unsafe)
  const portable = toPortable(...resolved)
  // The front matter is the host's.
  const [first] = tree.children
  if (first && ['yaml', 'toml'].includes(first.type)) portable.children.unshift(first)
  return state.containerFlow(portable, info)
}

/** Makes remark-stringify write a transformed tree as portable Markdown. */
export const portableOutput: Extension = {name: 'portable-output', toMarkdown: {handlers: {root}}}
