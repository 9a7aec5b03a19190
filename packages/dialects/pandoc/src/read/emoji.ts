import {loadEmoji, type Run, walk} from '@snekdown/core'
import {metadataOf} from '../metadata/store.ts'

/** `:smile:`, with Pandoc's extension `emoji`. */
export function readEmoji(run: Run): void {
  if (!metadataOf(run).text('from')?.includes('+emoji')) return
  const {nameToEmoji} = loadEmoji()
  walk(run, [
    {
      text(node) {
        node.value = node.value.replace(
          /:([\w+-]{1,40}):/g,
          (typed, name) => (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || typed
        )
      }
    }
  ])
}
