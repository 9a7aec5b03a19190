import type {Extension} from '@snekdown/core'
import {gfmFromMarkdown, gfmToMarkdown} from 'mdast-util-gfm'
import {gfm as gfmSyntax} from 'micromark-extension-gfm'
import {withLookahead, withPrecheck} from './autolinks.ts'
import {linearGfm} from './linear-gfm.ts'

export interface GfmOptions {
  /** `~a~` is struck through, as `~~a~~` is. @default true */
  singleTilde?: boolean | undefined
}

/** Tables, task lists, strikethrough, footnotes and autolinks, unless the host has them. */
export function gfm({singleTilde = true}: GfmOptions = {}): Extension {
  return {
    name: 'gfm',
    yieldsTo: 'table',
    syntax: linearGfm(withLookahead(gfmSyntax({singleTilde}))),
    fromMarkdown: gfmFromMarkdown().map(withPrecheck),
    toMarkdown: gfmToMarkdown(),
    reuse: {prose: {except: /www\./i}}
  }
}

/** GFM in which a bare URL or e-mail address is text, as it is in Pandoc's Markdown. */
export function withoutAutolinks({syntax, fromMarkdown = [], ...rest}: Extension): Extension {
  // The constructs are removed, since disabled ones would still be looked up at every letter.
  const text = Object.entries(syntax?.text ?? {}).flatMap(([code, constructs = []]) => {
    const kept = [constructs].flat().filter(({name}) => !name?.endsWith('Autolink'))
    return kept.length > 0 ? [[code, kept]] : []
  })
  return {
    ...rest,
    syntax: {...syntax, text: Object.fromEntries(text)},
    fromMarkdown: [fromMarkdown].flat().map((part) => ({...part, transforms: []}))
  }
}
