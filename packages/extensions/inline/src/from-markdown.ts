import {closes, current, opens} from '@snekdown/syntax-kit'
import type {Extension} from 'mdast-util-from-markdown'

/** Underlines follow all the rules of emphasis, so CommonMark's tokenizer finds them. */
export const underlineFromMarkdown: Extension = {
  enter: {
    emphasisSequence(token) {
      const node: {type: string; children: unknown[]} = current(this, 'emphasis')
      // Only the closing marker can be read: micromark moves the start of an opening one.
      const isCloser = node.children.length > 0
      if (isCloser && this.sliceSerialize(token) === '_') node.type = 'snekUnderline'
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
