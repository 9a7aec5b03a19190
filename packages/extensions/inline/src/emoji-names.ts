import {loadEmoji} from '@snekdown/core'

/** The emoji that GitHub knows by a name. The table loads at the first call. */
export function emojiNamed(name: string): string | undefined {
  const {nameToEmoji} = loadEmoji()
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined
}
