import {type Extension, type Parser, targetOf, wait} from '@snekdown/core'
import type {Root} from 'mdast'
import {destinationOf, keepsText} from '../destination.ts'
import type {BuildOptions} from '../options.ts'
import {wholeParser} from './whole.ts'

/** Parses what dialects make, and no more of it than the format needs. */
export function dialectParser(extensions: readonly Extension[], options: BuildOptions): Parser {
  const parse = wholeParser(extensions, options)
  let isEntry = true

  return (document, requests) => {
    const [format] = destinationOf(options, targetOf(document))
    if (format === 'md' && keepsText(options)) {
      return wait(requests.map((): Root => ({type: 'root', children: []})))
    }
    if (!isEntry) return parse(document, requests)

    // Before its directives are followed, only the entry's front matter is read.
    isEntry = false
    const heads = requests.map(({source}) => {
      return {source: {...source, text: /^---[\s\S]*?^---[ \t]*$/my.exec(source.text)?.[0] ?? ''}}
    })
    return parse(document, heads)
  }
}
