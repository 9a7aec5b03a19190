import type {Steps} from '@snekdown/core'
import {text} from '@snekdown/model'
import {emojiNamed} from './emoji-names.ts'

export const renderEmoji = (): Steps => ({
  collect: {
    snekEmoji: ({value, position}) => [text(emojiNamed(value.slice(1, -1)) ?? value, position)]
  }
})
