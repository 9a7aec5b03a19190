import {htmlBlockNames} from 'micromark-util-html-tag-name'

const names = new Set([...htmlBlockNames, 'canvas', 'hgroup', 'pre', 'script', 'style'])
// These stand in a `select`, which is part of a line.
for (const name of ['option', 'optgroup']) names.delete(name)

/** Whether text starts with a tag that opens or closes an HTML block. */
export function startsWithBlockTag(text: string): boolean {
  const name = /^ *<\/?([a-z][a-z\d]*)(?:[\s/>]|$)/i.exec(text)?.[1]
  return name !== undefined && names.has(name.toLowerCase())
}
