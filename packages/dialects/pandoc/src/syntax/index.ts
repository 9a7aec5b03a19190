import {atGroup, atKey} from '@snekdown/bibliography/toolkit'
import {sourceLines} from '@snekdown/syntax-kit'
import {combineExtensions} from 'micromark-util-combine-extensions'
import {codes} from 'micromark-util-symbol'
import type {Construct, ConstructRecord, Extension} from 'micromark-util-types'
import {tickedCode} from './flow/code.ts'
import {definition} from './flow/definition.ts'
import {fence} from './flow/fence.ts'
import {verbatimHtml} from './flow/html.ts'
import {lineBlock} from './flow/line-block.ts'
import {linkDefinition} from './flow/link-definition.ts'
import {list} from './flow/list.ts'
import {metadata} from './flow/metadata.ts'
import {indentedHtml, paragraph} from './flow/paragraph.ts'
import {gridTable} from './tables/grid.ts'
import {multilineTable} from './tables/multiline.ts'
import {pipeTable} from './tables/pipe.ts'
import {simpleTable} from './tables/simple.ts'
import {braces} from './text/braces.ts'
import {comment} from './text/comment.ts'
import {emphasis} from './text/emphasis.ts'
import {spacedLink} from './text/link.ts'
import {math} from './text/math.ts'
import {note} from './text/note.ts'
import {subscript, superscript} from './text/scripts.ts'
import {span} from './text/span.ts'
import {tex} from './text/tex.ts'

const letters = 'abcdefghijklmnopqrstuvwxyz'

/** Constructs by the characters that they start with. */
function startingWith(table: Record<string, Construct[]>): ConstructRecord {
  return Object.fromEntries(
    Object.entries(table).flatMap(([characters, constructs]) =>
      [...characters].map((character) => [character.charCodeAt(0), constructs])
    )
  )
}

export const syntax: Extension = combineExtensions([
  sourceLines,
  {
    disable: {
      null: [
        'list',
        'htmlFlow',
        'table',
        'snekFrontMatter',
        'snekDollarBlock',
        'mathFlow',
        'mathText'
      ]
    },
    document: startingWith({
      [`-+*(#@0123456789${letters}${letters.toUpperCase()}`]: [list],
      ':~': [definition]
    }),
    flowInitial: {
      [codes.space]: [simpleTable, indentedHtml],
      [codes.horizontalTab]: indentedHtml
    },
    flow: {
      ...startingWith({
        '-': [metadata, simpleTable, multilineTable],
        ':': [fence],
        '`': [tickedCode],
        '+': [gridTable],
        '[': [linkDefinition],
        '|': [pipeTable, lineBlock],
        '<': [verbatimHtml]
      }),
      null: [pipeTable, simpleTable, paragraph]
    },
    text: startingWith({
      $: [math],
      '@': [atKey],
      '[': [span, spacedLink, atGroup],
      '!': [spacedLink],
      '{': [braces],
      '<': [comment],
      '^': [note, superscript],
      '~': [subscript],
      '*': [emphasis],
      '\\': [tex]
    })
  }
])
