import {writeAsTyped} from '@snekdown/core'
import type {Options} from 'mdast-util-to-markdown'

export const toMarkdown: Options = {handlers: {snekTemplateMarker: writeAsTyped}}
