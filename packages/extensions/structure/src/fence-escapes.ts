// Markdown takes the escapes out of a fence's first line, and brackets need theirs.
import type {Code} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import type {Handle, Handlers, Options} from 'mdast-util-to-markdown'
import {bracketsOf} from './fences.ts'

export const fromMarkdown: Extension = {
  enter: {
    codeFencedFenceMeta(token) {
      const code = this.stack.at(-1)
      const meta = this.sliceSerialize(token)
      if (code?.type === 'code' && /[\\&`]/.test(meta) && bracketsOf({...code, meta})) {
        code.data = {...code.data, snekMeta: meta}
      }
      this.buffer()
    }
  }
}

const code =
  (inner: Handlers): Handle =>
  (node: Code, parent, state, info) => {
    const typed = node.meta && node.data?.snekMeta
    if (!typed) return inner.code(node, parent, state, info)

    const {fence} = state.options
    if (typed.includes('`')) state.options.fence = '~'
    const written = inner.code({...node, meta: null}, parent, state, info)
    state.options.fence = fence
    return written.replace('\n', () => ` ${typed}\n`)
  }

export const toMarkdown: Options = {snekdownWrap: (inner) => ({code: code(inner)})}
