import {closes, opens} from '@snekdown/core'
import type {Extension} from 'mdast-util-from-markdown'

export const fromMarkdown: Extension = {
  enter: {
    snekReference: opens((value) => ({
      type: 'snekReference',
      key: value.slice(2, value.indexOf(']')),
      value,
      children: []
    })),
    snekTableCaption: opens((value) => ({type: 'snekTableCaption', value}))
  },
  exit: {snekReference: closes, snekTableCaption: closes}
}
