// Markdown writes the `[` of plain text as `\[`, which would turn an alert into a quote.
import type {Text} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import type {Handle, Handlers, Options} from 'mdast-util-to-markdown'
import {variants} from './alerts.ts'

const escapedMarker = new RegExp(
  String.raw`^\\(?=\[!(?:${variants.join('|')})\](?:\\?\r?\n|$))`,
  'i'
)

export const alertFromMarkdown: Extension = {
  exit: {
    characterEscape() {
      const [quote, first] = this.stack.slice(-2)
      if (quote?.type !== 'blockquote' || quote.children[0] !== first) return
      const [start, more] = first?.type === 'paragraph' ? first.children : []
      if (start?.type === 'text' && start.value === '[' && !more) {
        start.data = {...start.data, snekIsEscaped: true}
      }
    }
  }
}

// A handler for paragraphs would replace GFM's, which writes the checkbox of a task.
const text =
  (inner: Handlers): Handle =>
  (node: Text, parent, state, info) => {
    const written = inner.text(node, parent, state, info)
    const opensQuote =
      state.stack.slice(-3).join() === 'blockquote,paragraph,phrasing' &&
      state.indexStack.slice(-2).every((index) => index === 0)
    return opensQuote && !node.data?.snekIsEscaped ? written.replace(escapedMarker, '') : written
  }

export const alertToMarkdown: Options = {snekdownWrap: (inner) => ({text: text(inner)})}
