// What Quarto and its usual extensions do to blocks of code.
import type {Run, Site} from '@snekdown/core'
import {includeCode} from '@snekdown/dialect-pandoc/toolkit'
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
  if (code.meta?.includes('include=')) includeCode(run, code, site)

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
