import {unescapeHtml} from '@snekdown/core'

/** Each at-rule as it is written, with its optional argument in brackets. */
export const usages = {
  include: '@include(path)',
  code: '@code(path[, lang])',
  css: '@css(path[, media])',
  js: '@js(path)',
  meta: '@meta(name, content)',
  section: '@section(name[, value])'
}

export type AtRuleName = keyof typeof usages

export function isAtRuleName(name: string): name is AtRuleName {
  return Object.hasOwn(usages, name)
}

/** How many arguments an at-rule takes, at least and at most. */
export function arityOf(name: AtRuleName): [least: number, most: number] {
  const usage = usages[name]
  return [usage.replace(/\[.*/, '').split(',').length, usage.split(',').length]
}

/** Read arguments from just after their `(`. Nothing if no `)` closes them. */
export function readArguments(
  text: string,
  start: number
): {values: string[]; end: number} | undefined {
  const values: string[] = []
  let value = ''
  /** White space that counts only if more follows. */
  let gap = ''
  let isQuoted = false

  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '"') {
      isQuoted = !isQuoted
    } else if (!isQuoted && (character === ',' || character === ')')) {
      // `{{name}}` has been escaped for HTML, and an attribute is escaped again.
      values.push(unescapeHtml(value))
      if (character === ')') return {values, end: index + 1}
      value = gap = ''
    } else if (!isQuoted && /\s/.test(character)) {
      if (value) gap += character
    } else {
      value += gap + (character === '\\' ? text.charAt(++index) : character)
      gap = ''
    }
  }
  return undefined
}
