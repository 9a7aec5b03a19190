import {closes, opens} from '@snekdown/core'
import type {Extension} from 'mdast-util-from-markdown'

/** Underlines follow all the rules of emphasis, so CommonMark's tokenizer finds them. */
export const underlineFromMarkdown: Extension = {
  canContainEols: ['snekUnderline'],
  enter: {
    emphasisSequence(token) {
      const node: {type: string} | undefined = this.stack.at(-1)
      if (node && this.sliceSerialize(token) === '_') node.type = 'snekUnderline'
    }
  }
}

export const superscriptFromMarkdown: Extension = {
  canContainEols: ['snekSuperscript'],
  enter: {
    snekSuperscript(token) {
      this.enter({type: 'snekSuperscript', children: []}, token)
    }
  },
  exit: {snekSuperscript: closes}
}

export const emojiFromMarkdown: Extension = {
  enter: {snekEmoji: opens((value) => ({type: 'snekEmoji', value}))},
  exit: {snekEmoji: closes}
}
