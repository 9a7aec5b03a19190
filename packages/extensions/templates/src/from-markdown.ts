import {closes, opens} from '@snekdown/core'
import type {Extension} from 'mdast-util-from-markdown'

export const fromMarkdown: Extension = {
  enter: {
    snekTemplateMarker: opens((value) => ({
      type: 'snekTemplateMarker',
      name: value.slice(2, value.indexOf(']]')),
      value
    }))
  },
  exit: {snekTemplateMarker: closes}
}
