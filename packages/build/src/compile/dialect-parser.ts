import {wholeParser} from '@snekdown/compiler'
import {type Extension, type Parser, parseNothing, type Run} from '@snekdown/core'
import type {CompileOptions} from './options.ts'

/** Parses what dialects make. Where only their text is wanted, it parses nothing. */
export function dialectParser(
  extensions: readonly Extension[],
  options: CompileOptions,
  isTextEnough: (run: Run) => boolean
): Parser {
  const parse = wholeParser(extensions, options)
  let isEntry = true

  return (run, request) => {
    if (isTextEnough(run)) return parseNothing(run, request)
    if (!isEntry) return parse(run, request)

    // Before its directives are followed, only the entry's front matter is read.
    isEntry = false
    const {source} = request
    const text = /^---[\s\S]*?^---[ \t]*$/my.exec(source.text)?.[0] ?? ''
    return parse(run, {source: {...source, text}})
  }
}
