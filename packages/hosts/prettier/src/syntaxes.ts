import {defaultLimits, extendGrammar, type Grammar} from '@snekdown/core'
import * as dialects from '@snekdown/dialect-registry'
import {chooseExtensions} from '@snekdown/remark/toolkit'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {VFileMessage} from 'vfile-message'

export type Syntax = 'snekdown' | 'pandoc'

const grammars = new Map<Syntax, Grammar>()

/** Nothing for a text that is past a limit. */
export function parse(text: string, syntax: Syntax): Root | undefined {
  let grammar = grammars.get(syntax)
  if (!grammar) {
    grammar = {extensions: [], mdastExtensions: []}
    extendGrammar(grammar, chooseExtensions({dialects: [syntax]}, dialects), defaultLimits)
    grammars.set(syntax, grammar)
  }
  try {
    return fromMarkdown(text, grammar)
  } catch (error) {
    if (error instanceof VFileMessage) return undefined
    throw error
  }
}

/** All that a tree says, except where its nodes stand. Texts with one meaning render alike. */
export function meaningOf(tree: Root | undefined): string | undefined {
  return JSON.stringify(tree, (key, value: unknown) => (key === 'position' ? undefined : value))
}
