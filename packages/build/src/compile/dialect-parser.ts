import {wholeParser} from '@snekdown/compiler'
import {type Extension, type Parser, type Run, wait} from '@snekdown/core'
import type {Root} from 'mdast'
import type {CompileOptions} from './options.ts'

/** Parses what dialects make. Where only their text is wanted, it parses nothing. */
export function dialectParser(
  extensions: readonly Extension[],
  options: CompileOptions,
  isTextEnough: (run: Run) => boolean
): Parser {
  const parse = wholeParser(extensions, options)
  let isEntry = true

  return (run, requests) => {
    if (isTextEnough(run)) {
      return wait(requests.map((): Root => ({type: 'root', children: []})))
    }
    if (!isEntry) return parse(run, requests)

    // Before its directives are followed, only the entry's front matter is read.
    isEntry = false
    const heads = requests.map(({source}) => {
      return {source: {...source, text: /^---[\s\S]*?^---[ \t]*$/my.exec(source.text)?.[0] ?? ''}}
    })
    return parse(run, heads)
  }
}
