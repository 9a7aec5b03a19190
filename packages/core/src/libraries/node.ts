// Large libraries that must be there without waiting. In Node each loads at its first use.

import {requireLibrary} from '../platform/node-require.ts'
import {type Task, wait} from '../task.ts'
import type {Emoji, HtmlTokenizer, Input} from './types.ts'

export const loadEmoji = (): Emoji => requireLibrary('gemoji')
export const loadHtml = (): HtmlTokenizer => requireLibrary('parse5')
export const loadToml = (): typeof import('smol-toml') => requireLibrary('smol-toml')
export const loadYaml = (): typeof import('js-yaml') => requireLibrary('js-yaml')

export function* preloadLibraries(_input: Input): Task<boolean> {
  // Only a browser has to wait.
  return yield* wait(true)
}
