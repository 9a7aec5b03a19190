import {closes, current, opens} from '@snekdown/syntax-kit'
import type {Extension} from 'mdast-util-from-markdown'

export const fromMarkdown: Extension = {
  enter: {
    snekInlineMath: opens(() => ({type: 'snekInlineMath', value: ''})),
    snekMath: opens((typed) => ({
      type: 'snekMath',
      closed: false,
      value: '',
      ...(!typed.startsWith('$$$') && {fence: '$$'})
    }))
  },
  exit: {
    snekMathValue(token) {
      current(this, 'snekMath', 'snekInlineMath').value += this.sliceSerialize(token)
    },
    snekMathLineEnding() {
      current(this, 'snekMath', 'snekInlineMath').value += '\n'
    },
    snekMathClosingFence() {
      current(this, 'snekMath').closed = true
    },
    snekMath(token) {
      const node = current(this, 'snekMath')
      node.value = node.value.replace(/^\n|\n$/g, '')
      this.exit(token)
    },
    snekInlineMath: closes
  }
}
