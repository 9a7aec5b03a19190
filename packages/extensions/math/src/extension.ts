import {defineExtension, type Extension} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {codes} from 'micromark-util-symbol'
import {fromMarkdown} from './from-markdown.ts'
import {reuse} from './reuse.ts'
import {rules} from './rules.ts'
import {blockMath} from './syntax/block.ts'
import {inlineMath} from './syntax/inline.ts'
import {toMarkdown} from './to-markdown.ts'
import {type MathSyntax, renderMath} from './transform.ts'

export interface MathOptions {
  /**
   * The notation of formulas that do not name their own.
   * @default the setting `math.syntax`, which defaults to `'asciimath'`
   */
  syntax?: MathSyntax | undefined
}

/** Where remark-math is in use, `$$` stays with it. */
const inlineSyntax = defineExtension({
  name: 'inline-math',
  yieldsTo: 'mathText',
  syntax: {text: {[codes.dollarSign]: inlineMath}}
})

export function mathExtension({syntax}: MathOptions = {}): Extension {
  return defineExtension({
    name: 'math',
    requires: [brackets, inlineSyntax],
    rules,

    syntax: {flow: {[codes.dollarSign]: blockMath}},
    fromMarkdown,
    toMarkdown,
    transform: (run) => renderMath(run, syntax),
    reuse
  })
}
