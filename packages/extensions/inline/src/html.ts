import {tokenHtml} from '@snekdown/syntax-kit'
import type {Handle, HtmlExtension} from 'micromark-util-types'
import {emojiNamed} from './emoji-names.ts'
import type {InlineOptions} from './extension.ts'

export function inlineHtmlExtension({underline = true}: InlineOptions): HtmlExtension {
  const {enter, exit} = tokenHtml({snekEmoji: (typed) => emojiNamed(typed.slice(1, -1))})
  const tags = (
    start: '<' | '</'
  ): Record<'emphasis' | 'snekSuperscript' | 'snekSubscript', Handle> => ({
    emphasis(token) {
      this.tag(`${start}${underline && this.sliceSerialize(token).startsWith('_') ? 'u' : 'em'}>`)
    },
    snekSubscript() {
      this.tag(`${start}sub>`)
    },
    snekSuperscript() {
      this.tag(`${start}sup>`)
    }
  })
  return {enter: {...enter, ...tags('<')}, exit: {...exit, ...tags('</')}}
}
