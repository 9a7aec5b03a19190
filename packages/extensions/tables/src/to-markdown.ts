import {writeAsTyped} from '@snekdown/syntax-kit'
import type {Options} from 'mdast-util-to-markdown'

export const toMarkdown: Options = {
  handlers: {snekMergeMark: writeAsTyped, snekTableCaption: writeAsTyped},
  // No blank line may part a caption from its table.
  join: [(above) => (above.type === 'snekTableCaption' ? 0 : undefined)]
}
