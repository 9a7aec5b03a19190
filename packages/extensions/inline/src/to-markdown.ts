import type {SnekSubscript, SnekSuperscript, SnekUnderline} from '@snekdown/model'
import {literalConstructs, writeAsTyped} from '@snekdown/syntax-kit'
import type {Emphasis, Nodes} from 'mdast'
import type {Attention, Handle, Options} from 'mdast-util-to-markdown'

/** `*` and `_` mean different things here, so ignore the `emphasis` option. */
function withOwnMarker(write: Handle): Handle {
  const markerOf = ({type}: Nodes): '*' | '_' => (type === 'snekUnderline' ? '_' : '*')
  const handle: Handle = (node: Emphasis | SnekUnderline, parent, state, info) => {
    const chosen = state.options.emphasis
    state.options.emphasis = markerOf(node)
    const written = write(node, parent, state, info)
    state.options.emphasis = chosen
    return written
  }
  const attention: Attention = (node) => ({
    construct: 'emphasis',
    markers: [markerOf(node)],
    sizes: [1]
  })
  return Object.assign(handle, {attention, peek: markerOf})
}

const asEmphasis: Handle = (node, parent, state, info) =>
  state.handlers.emphasis(node, parent, state, info)

function between(marker: string): Handle {
  const handle: Handle = (node: SnekSuperscript | SnekSubscript, _parent, state, info) =>
    marker + state.containerPhrasing(node, {...info, before: marker, after: marker}) + marker
  return Object.assign(handle, {peek: (): string => marker})
}

export const underlineToMarkdown: Options = {
  handlers: {snekUnderline: withOwnMarker(asEmphasis)},
  snekdownWrap: ({emphasis}) => ({emphasis: withOwnMarker(emphasis)})
}

export const superscriptToMarkdown: Options = {
  handlers: {snekSuperscript: between('^')},
  unsafe: [{character: '^', inConstruct: 'phrasing', notInConstruct: literalConstructs}]
}

export const subscriptToMarkdown: Options = {handlers: {snekSubscript: between('~')}}

export const emojiToMarkdown: Options = {
  handlers: {snekEmoji: writeAsTyped},
  unsafe: [
    {character: ':', before: '(?:^|[^A-Za-z0-9:])', after: '[\\w+-]+:', inConstruct: 'phrasing'}
  ]
}
