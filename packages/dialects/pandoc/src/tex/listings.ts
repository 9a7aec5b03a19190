// Code as the packages listings and minted show it.
import {countCopy, idsOf} from '@snekdown/core'
import type {BlockContent, Code} from 'mdast'
import {readOptional} from '../metadata/optional.ts'
import {type Call, valueIn} from './call.ts'
import type {TexContext} from './text.ts'
import {listingsOf} from './theorems.ts'

/** Returns nothing for any other call. */
export function readListing(call: Call, {run, place, read}: TexContext): BlockContent | undefined {
  const {name, body, groups, options} = call
  const {position} = place
  const isInput = /^(?:lstinputlisting|inputminted|verbatiminput)$/.test(name)
  const isCode =
    /^(?:[BL]?[vV]erbatim|alltt|lstlisting|minted)$/.test(name) || listingsOf(run).has(name)
  if (!isInput && (body === undefined || !isCode)) return
  const option = (key: string): string | undefined => valueIn(options[0], key)
  const typed = isInput ? readOptional(run, groups.at(-1), place)?.text : body?.replace(/^.*\n/, '')
  const [first = 1, last] = ['firstline', 'lastline'].map((key) => Number(option(key)) || undefined)
  const value = (typed ?? '')
    .split('\n')
    .slice(first - 1, last)
    .join('\n')
    .trimEnd()
  if (!countCopy(run, value.length, place)) return undefined
  const lang = (name.endsWith('minted') ? groups[0] : option('language'))?.toLowerCase() ?? null
  const code: Code = {type: 'code', lang, value, position}

  const [caption, label] = [option('caption')?.replace(/^\[[^\]]*\]/, ''), option('label')]
  if (!caption) return code
  const children = [{type: 'snekCaption' as const, children: read(caption)}, code]
  const id = label ? idsOf(run).claim(label, place) : idsOf(run).unique('listing')
  return {type: 'snekFigure', kind: 'listing', id, children, position}
}
