// What Quarto and its usual extensions do to blocks of code.
import {countCopy, type Run, type Site, splitLines} from '@snekdown/core'
import {codeAttributes, readOptional} from '@snekdown/dialect-pandoc/toolkit'
import type {Code, InlineCode} from 'mdast'
import {fillVerbatim} from './shortcodes.ts'

const fence = '```'
/** With doubled braces, a cell is shown as it would be typed. */
const escapedHeader = /^\{(\{[^<}]+\}+)\}$/
const escapedCell = /(`(?:``)?)\{(\{[^<}\n]+\}+)\}/g
const annotation = /((?:#|\/\/|\/\*|--|%|;|!) ?)<([1-9]|1\d|20)>(?=(?: *\*\/| *-->)? *$)/gm

export function readCode(run: Run, code: Code, site: Site): void {
  if (code.isOutput) return
  if (!/shortcodes="?false/.test(code.meta ?? '')) code.value = fillVerbatim(run, code.value, site)
  if (code.meta?.includes('include=')) includeFile(run, code, site)

  const header = escapedHeader.exec(`${code.lang} ${code.meta ?? ''}`.trim())?.[1]
  if (header) {
    const value = [fence + header, code.value, fence].filter(Boolean).join('\n')
    Object.assign(code, {lang: 'markdown', meta: null, value})
  } else if (code.lang && !/markdown|\bq?md\b|^\{=/.test(code.lang)) {
    code.value = code.value.replace(annotation, (_, comment, digits) => comment + circled(+digits))
  } else code.value = code.value.replace(escapedCell, '$1$2')
}

/** `` `{{r}} x` `` shows inline code. */
export function readInlineCode(code: InlineCode): void {
  code.value = code.value.replace(/^(`*)\{(\{(?:r|python|julia)\})\}/, '$1$2')
}

const circled = (number: number): string => String.fromCodePoint(0x245f + number)

/** `{.python include="a.py"}`, as with the extension `include-code-files`. */
function includeFile(run: Run, code: Code, site: Site): void {
  const values = codeAttributes(code)?.values ?? {}
  const file = code.value.trim() === '' ? readOptional(run, values.include, site) : undefined
  if (!file || !countCopy(run, file.text.length, site)) return
  const lines = splitLines(file.text.trimEnd())
  const marker = (word: string): number =>
    lines.findIndex((line) => line.trimEnd().endsWith(`${word} snippet ${values.snippet}`))
  const [from, to] = values.snippet
    ? [marker('start') + 1, marker('end')]
    : [Number(values['start-line'] ?? 1) - 1, Number(values['end-line'])]
  const indent = new RegExp(`^ {0,${Number.parseInt(values.dedent ?? '', 10) || 0}}`, 'gm')
  code.value = lines
    .slice(from, to > 0 ? to : undefined)
    .join('\n')
    .replace(indent, '')
}
