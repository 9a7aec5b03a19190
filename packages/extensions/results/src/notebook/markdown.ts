// Jupyter's Markdown is GFM with `$x$`. These edits make either of our syntaxes read it that way.

import {type Replacement, type Run, replaceRanges} from '@snekdown/core'
import type {} from '@snekdown/math/toolkit'
import type {InlineCode, RootContent} from 'mdast'
import {blocksOf} from '../cells/scan.ts'
import {cellProjectOf} from '../project.ts'
import {isMaskedMath, mathMark} from '../signs.ts'

const codeOrMath =
  /\\[\\$`]|(?<!`)(`+)[^`][\s\S]{0,2000}?\1|\$\$([\s\S]{1,8000}?)\$\$|(\\begin\{(\w+\*?)\}[\s\S]{1,8000}?\\end\{\4\})|\$(?!\s)((?:\\.|[^$\\\n])+?)(?<!\s)\$(?!\d)/g
const startsBlock = /^(?:#{1,6} |[-*+] |1[.)] |\|(?![ :]*-))/

/** A caption or an output with `$x$` in it, as the run's syntax has it. */
export function withDollarMath(run: Run, text: string): string {
  return cellProjectOf(run).isPandoc ? text : replaceRanges(text, markdownEdits(run, text))
}

/** In order. */
export function markdownEdits(run: Run, text: string): Replacement[] {
  const blocks = blocksOf(text)
  // Blank out the fenced blocks, in which nothing is edited.
  let prose = ''
  for (const {start, end, text: own, fenced} of blocks) {
    prose += text.slice(prose.length, start) + (fenced ? '\n'.repeat(end - start) : own)
  }
  const edits = cellProjectOf(run).isPandoc ? blankLines(prose) : maskedMath(prose)
  // In Jupyter, a fence ends with its cell.
  const last = blocks.at(-1)?.fenced
  if (last && !last.isClosed)
    edits.push({start: text.length, end: text.length, text: `\n${last.fence}`})
  return edits
}

/** Pandoc wants a blank line between a paragraph and a list, a heading, a quote or a table. */
function blankLines(prose: string): Replacement[] {
  const plain = prose.replace(codeOrMath, (found) => 'x'.repeat(found.length))
  /** The marks of the quotes around the paragraph that the line above belongs to, if it does. */
  let paragraph: string | undefined
  return blocksOf(plain).flatMap(({start, end, text: line}): Replacement[] => {
    const quotes = /^(?:> ?)*/.exec(line)?.[0] ?? ''
    const text = line.slice(quotes.length)
    const above = paragraph
    const isText = above === undefined ? /^[^\s:+-]/.test(text) : text.trim() !== ''
    paragraph = isText && !startsBlock.test(text) && !text.startsWith('|') ? quotes : undefined
    // It would take a rule for the start of metadata, or of a table.
    if (above === undefined) return /^---+\s*$/.test(line) ? [{start, end, text: '\n***\n'}] : []
    const needsBlank = startsBlock.test(text) || (above === '' && quotes !== '')
    return needsBlank ? [{start, end: start, text: `${above}\n`}] : []
  })
}

function maskedMath(prose: string): Replacement[] {
  return [...prose.matchAll(codeOrMath)].flatMap(
    ({0: typed, 2: display, 3: environment, 5: inline, index}) => {
      const tex = (display ?? environment ?? inline)?.replace(/(?<!\\)%.*\n|\s*\n[\s>]*/g, ' ')
      if (tex === undefined || tex.includes('`')) return []
      return {
        start: index,
        end: index + typed.length,
        text: `\`${mathMark}${inline ? '' : mathMark}${tex}\``
      }
    }
  )
}

export function restoreMath(node: InlineCode): RootContent[] | undefined {
  if (!isMaskedMath(node)) return undefined
  const {value, position} = node
  const [display, tex] = [value[1] === mathMark, value.replaceAll(mathMark, '')]
  return [{type: 'snekInlineMath', notation: 'tex', lenient: true, display, value: tex, position}]
}
