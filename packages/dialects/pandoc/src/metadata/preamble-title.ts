// The title, the authors and their institutes, where a LaTeX preamble gives them.
import type {Table} from '@snekdown/core'
import {type Call, callsIn, type Piece, piecesOf} from '../tex/call.ts'
import {deepest} from '../tex/content.ts'
import {endsParagraph, isLayout} from '../tex/styles.ts'

const commands =
  /(?<=^[ \t]*)\\(?:(?:sub)?title|author|date|affil(?:iation)?|institute|publishers|subject)(?=\s*[[{])/gm

/** `expand` replaces the author's macros. With `hasAuthors`, the metadata has their institutes too. */
export function titleInPreamble(
  tex: string,
  expand: (tex: string) => string,
  hasAuthors: boolean
): Table {
  const calls = callsIn(tex, commands)
  const argumentsOf = (names: RegExp): string[] =>
    calls.filter(({name}) => names.test(name)).map(({groups: [first = '']}) => expand(first))
  const line = (name: RegExp): string => linesOf(argumentsOf(name).at(-1) ?? '').join(' ')
  const author = argumentsOf(/^author$/)
    .flatMap((names) => names.split(/\\and\b/))
    .map(linesOf)
    .flatMap(([name, ...affiliation]) => (name ? {name, affiliation} : []))
  const notes = argumentsOf(hasAuthors ? /^(?:publishers|subject)$/ : /^(?:aff|inst|pub|subj)/)
  const found = {
    title: line(/^title$/),
    subtitle: line(/^subtitle$/),
    date: line(/^date$/),
    author,
    institute: notes.flatMap(linesOf)
  }
  return Object.fromEntries(Object.entries(found).filter(([, {length}]) => length > 0))
}

/** As Markdown, without styles. */
function linesOf(tex: string): string[] {
  return textOf(tex, 0)
    .split('\n')
    .flatMap((line) => line.replace(/\s+/g, ' ').trim() || [])
}

function textOf(tex: string, depth: number): string {
  return depth > deepest ? '' : piecesOf(tex).map(shown).join('')

  function shown(piece: Piece): string {
    if (piece.type === 'text') return piece.value.replace(/[<*_[@]/g, '\\$&')
    if (piece.type === 'snekInlineMath') return piece.value.trim() && `$${piece.value}$`
    if (piece.type !== 'call') return piece.type === 'cell' ? ' ' : '\n'
    if (endsParagraph(piece) || /^(?:newline|linebreak)$/.test(piece.name)) return '\n'
    return isUnseen(piece) ? '' : textOf(piece.body ?? piece.groups.at(-1) ?? '', depth + 1)
  }
}

const isUnseen = (call: Call): boolean =>
  isLayout(call) || /^(?:thanks|footnote|inst|include|orcid|textsuperscript)/.test(call.name)
