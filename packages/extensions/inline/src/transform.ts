import {inlineElement, type Steps, text} from '@snekdown/core'
import {emojiNamed} from './emoji-names.ts'

export const renderUnderlines = (): Steps => ({
  resolve: {
    snekUnderline: ({children, position}) => [{...inlineElement('u', {}, children), position}]
  }
})

export const renderSuperscripts = (): Steps => ({
  resolve: {
    snekSuperscript: ({children, position}) => [{...inlineElement('sup', {}, children), position}]
  }
})

export const renderEmoji = (): Steps => ({
  collect: {
    snekEmoji: ({value, position}) => [text(emojiNamed(value.slice(1, -1)) ?? value, position)]
  }
})
