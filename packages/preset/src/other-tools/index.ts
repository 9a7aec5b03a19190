import type {Extension} from '@snekdown/core'
import type {Nodes} from 'mdast'
import {foreignDialects, markupDialect} from '../dialects.ts'
import type {Options} from '../options.ts'
import {warnOfDialect} from './dialect-hint.ts'
import {refuseProject} from './projects.ts'
import {warnOfSyntax} from './syntax.ts'

export {likelyDialect} from './dialect-hint.ts'

/** Reports input that was written for another tool, unless a dialect says how to read it. */
export function otherTools(options: Options): Extension {
  const isUnchosen = !options.dialects
  const markup = markupDialect(options)
  // A preprocessor may be run on any file.
  const isMarkdown = foreignDialects(options).size === 0
  const checksSyntax = isMarkdown && (isUnchosen || markup !== undefined)
  return {
    name: 'other-tools',
    reuse: {isLocal: (node) => !mayHoldSign(node)},
    transform: (run) => ({
      configure: () => void (isMarkdown && refuseProject(run)),
      preprocess: () => void (isUnchosen && warnOfDialect(run)),
      expand: () => void (checksSyntax && warnOfSyntax(run, markup))
    })
  }
}

/** The signs are looked for outside code, so a block that may hold one has to be in the tree. */
function mayHoldSign(node: Nodes): boolean {
  if (node.type === 'code' || node.type === 'inlineCode') return false
  return 'value' in node && /^[!#@?]|^\(.*\)=|\((?:ref:|\\?#)|@ref|--8/m.test(node.value)
}
