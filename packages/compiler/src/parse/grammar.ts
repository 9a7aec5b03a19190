import {type Extension, extendGrammar, type Grammar, type Limits} from '@snekdown/core'
import {combineExtensions} from 'micromark-util-combine-extensions'
import type {Construct, ConstructRecord, Extension as Syntax} from 'micromark-util-types'

/** Constructs that are tried at every word or line, and what a text must hold for them to match. */
const triggers = new Map([
  ['emailAutolink', /@/],
  ['wwwAutolink', /www\./i],
  ['protocolAutolink', /https?:\/\//i],
  ['table', /\||:-|-:/]
])

/** Choose a grammar for each text, without the slow GFM constructs that cannot match in it. */
export function grammarChooser(
  extensions: readonly Extension[],
  limits: Limits
): (text: string) => Grammar {
  const grammars = new Map<string, Grammar>()

  return (text) => {
    const absent = [...triggers].filter(([, trigger]) => !trigger.test(text)).map(([name]) => name)
    const key = absent.join()
    let grammar = grammars.get(key)
    if (!grammar) {
      grammar = {extensions: [], mdastExtensions: []}
      const lean = extensions.map((extension) =>
        extension.name === 'gfm' ? without(extension, absent) : extension
      )
      extendGrammar(grammar, lean, limits)
      // Otherwise micromark combines them all again for each piece.
      grammar.extensions = [combineExtensions(grammar.extensions)]
      grammars.set(key, grammar)
    }
    return grammar
  }
}

function without(gfm: Extension, absent: readonly string[]): Extension {
  const keep = (record: ConstructRecord = {}): ConstructRecord =>
    Object.fromEntries(
      Object.entries(record).flatMap(([code, constructs]): [string, Construct[]][] => {
        const kept = [constructs ?? []].flat().filter(({name}) => !absent.includes(name ?? ''))
        return kept.length > 0 ? [[code, kept]] : []
      })
    )
  const syntax: Syntax = {...gfm.syntax, flow: keep(gfm.syntax?.flow), text: keep(gfm.syntax?.text)}
  return {...gfm, syntax}
}
