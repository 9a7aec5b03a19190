import {platform} from '@snekdown/core'

/** The emoji that GitHub knows by a name. The table loads at the first call. */
export function emojiNamed(name: string): string | undefined {
  const {nameToEmoji} = platform.library('gemoji')
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined
}
