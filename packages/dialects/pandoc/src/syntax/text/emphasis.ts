import {isBlank, linearAttention} from '@snekdown/syntax-kit'
import type {Construct, State} from 'micromark-util-types'

/** Asterisks open before anything but a space, and close anywhere: `**Note: **text`. */
export const emphasis: Construct = {
  ...linearAttention,
  name: 'pandocEmphasis',
  tokenize(effects, ok, nok) {
    const after: State = (code) => {
      const sequence = this.events.at(-1)?.[1]
      if (sequence) Object.assign(sequence, {_open: !isBlank(code), _close: true})
      return ok(code)
    }
    return linearAttention.tokenize.call(this, effects, after, nok)
  }
}
