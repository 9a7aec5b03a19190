// In a browser, the largest libraries load only for a document that may need them.
import {eachNode} from '@snekdown/model'
import {nameToEmoji} from 'gemoji'
import {type Task, wait} from '../task.ts'
import {notLoaded} from './not-loaded.ts'
import type {Emoji, HtmlTokenizer, Input} from './types.ts'

let html: HtmlTokenizer | undefined
let toml: typeof import('smol-toml') | undefined
let yaml: typeof import('js-yaml') | undefined

export const loadEmoji = (): Emoji => ({nameToEmoji})
export const loadHtml = (): HtmlTokenizer => html ?? notLoaded('The HTML parser')
export const loadToml = (): typeof import('smol-toml') => toml ?? notLoaded('The TOML parser')
export const loadYaml = (): typeof import('js-yaml') => yaml ?? notLoaded('The YAML parser')

/** Wait for the libraries that the tree, or a file that it can import, calls for. Tells whether TOML or HTML may be read. */
export function* preloadLibraries(input: Input): Task<boolean> {
  if (!toml && mayHold(input, 'toml', /\.toml$|^\+\+\+|^\s*\[.*\]\s*\n\w+\s*=/im))
    toml = yield* wait(import('smol-toml'))
  if (!yaml && mayHold(input, 'yaml', /^---|\.(?:ya?ml|ipynb)$|^#\|/m)) {
    yaml = yield* wait(import('js-yaml'))
  }
  if (!html && mayHold(input, 'html', /<\/?[a-z]/i)) html = yield* wait(import('parse5'))
  return Boolean(toml ?? html)
}

function mayHold({tree, options}: Input, type: string, sign: RegExp): boolean {
  const {files = {}, fileSystem, allowRemote} = options
  let isFound = Boolean(fileSystem || allowRemote || ('dialects' in options && options.dialects))
  eachNode(tree, (node) => {
    isFound ||=
      node.type === type || (type === 'yaml' && node.type === 'code' && node.value.startsWith('#|'))
  })
  const isSign = (text: string | Uint8Array): boolean => typeof text !== 'string' || sign.test(text)
  return isFound || Object.entries(files).flat().some(isSign)
}
