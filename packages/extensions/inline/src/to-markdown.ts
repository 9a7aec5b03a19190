import type {SnekSubscript, SnekSuperscript, SnekUnderline} from '@snekdown/model'
import {literalConstructs, writeAsTyped} from '@snekdown/syntax-kit'
import type {Emphasis} from 'mdast'
import {type Attention, defaultHandlers, type Handle, type Options} from 'mdast-util-to-markdown'

/** `*` and `_` mean different things here, so ignore the `emphasis` option. */
function emphasisWith(marker: '*' | '_'): Handle {
  const handle: Handle = (node: Emphasis | SnekUnderline, parent, state, info) => {
    const chosen = state.options.emphasis
    state.options.emphasis = marker
    const written = defaultHandlers.emphasis({...node, type: 'emphasis'}, parent, state, info)
    state.options.emphasis = chosen
    return written
  }
  const attention: Attention = () => ({construct: 'emphasis', markers: [marker], sizes: [1]})
  return Object.assign(handle, {attention, peek: (): string => marker})
}

function between(marker: string): Handle {
  const handle: Handle = (node: SnekSuperscript | SnekSubscript, _parent, state, info) =>
    marker + state.containerPhrasing(node, {...info, before: marker, after: marker}) + marker
  return Object.assign(handle, {peek: (): string => marker})
}

export const underlineToMarkdown: Options = {
  handlers: {emphasis: emphasisWith('*'), snekUnderline: emphasisWith('_')}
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
