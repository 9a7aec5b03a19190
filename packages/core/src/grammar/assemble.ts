import {groundRules, outsideCode, withLenientJsx} from '@snekdown/syntax-kit'
import type {Root} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Extension as Syntax} from 'micromark-util-types'
import {VFileMessage} from 'vfile-message'
import type {Extension} from '../extension.ts'
import type {Limits} from '../options.ts'
import {rules} from '../rules.ts'
import type {Run} from '../run.ts'
import {type Source, siteAt} from '../source.ts'
import {tokenGuard, treeGuard} from './nesting.ts'

/** What mdast-util-from-markdown needs. */
export interface Grammar {
  extensions: Syntax[]
  mdastExtensions: (FromMarkdown | FromMarkdown[])[]
}

/** An extension whose syntax is tried only after all other, a host's included. */
export interface Fallback extends Extension {
  fallbackSyntax: Syntax
}

/** Add extensions to a host's grammar. Returns those whose syntax was taken. */
export function extendGrammar(
  grammar: Grammar,
  extensions: readonly (Extension | Fallback)[],
  limits: Limits
): Extension[] {
  const present = new Set(grammar.extensions.flatMap(constructNames))
  const taken = extensions.filter(({yieldsTo, syntax}) => {
    if (yieldsTo && present.has(yieldsTo)) return false
    for (const name of constructNames(syntax ?? {})) present.add(name)
    return true
  })

  for (const [index, syntax] of grammar.extensions.entries()) {
    grammar.extensions[index] = withLenientJsx(syntax)
  }
  for (const extension of taken) {
    const {syntax, fromMarkdown} = extension
    if ('fallbackSyntax' in extension) grammar.extensions.unshift(extension.fallbackSyntax)
    if (syntax && !extension.enabledBy) grammar.extensions.push(outsideCode(syntax))
    if (fromMarkdown) grammar.mdastExtensions.push(fromMarkdown)
  }
  grammar.extensions.push(groundRules, tokenGuard(limits))
  // First for the host's transforms, which recurse; last for ours, which nest.
  grammar.mdastExtensions.unshift(treeGuard(limits))
  grammar.mdastExtensions.push(treeGuard(limits))
  return taken
}

function constructNames({flow, text}: Syntax): (string | undefined)[] {
  return [...Object.values(flow ?? {}), ...Object.values(text ?? {})]
    .flat()
    .map((construct) => construct?.name)
}

/** Run a parser. What it refuses is reported in the source's file, and gives an empty tree. */
export function parseOrReport(run: Run, source: Source, parse: () => Root): Root {
  try {
    return parse()
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    const rule = {id: error.ruleId ?? rules['file-unreadable'].id, severity: 'error'} as const
    run.report(rule, error.reason, siteAt(source, error.line ?? 1, error.column ?? 1))
    return {type: 'root', children: []}
  }
}
