import type {Code} from 'mdast'
import {type Attributes, noAttributes, readAttributes} from '../attributes.ts'

/** What follows a fence: `{.python #id}`, or `python {#id}`. Nothing if it has no such braces. */
export function codeAttributes({lang, meta, data}: Code): Attributes | undefined {
  if (data?.pandoc) return data.pandoc
  const info = `${lang ?? ''} ${meta ?? ''}`.trim()
  const [before = '', word] = /^(?:([^\s{]+) *)?(?=\{)/.exec(info) ?? []
  const found = readAttributes(info, before.length)
  if (found?.end === info.length) {
    return {...found.attributes, classes: [...(word ? [word] : []), ...found.attributes.classes]}
  }
  // A code cell, such as `{r, echo=FALSE}`, has no dot before its language.
  const bare = /^\{+ *([\w+-]+).*\}$/.exec(info)?.[1]
  return bare ? {...noAttributes(), classes: [bare]} : undefined
}

/** Attributes may run over several lines, which the parser has taken for code. */
export function joinAttributeLines(code: Code): void {
  if (!code.lang?.startsWith('{') || `${code.lang}${code.meta}`.includes('}')) return
  const [lines] = /^[\s\S]{0,2000}?\}[ \t]*(?:\r?\n|$)/.exec(code.value) ?? []
  const info = `${code.lang} ${code.meta ?? ''} ${lines}`.replace(/\s+/g, ' ').trim()
  if (!lines || readAttributes(info, 0)?.end !== info.length) return
  Object.assign(code, {lang: info, meta: null, value: code.value.slice(lines.length)})
}
