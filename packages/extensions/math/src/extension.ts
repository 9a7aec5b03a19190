import {
  defineExtension,
  type Extension,
  flag,
  isTable,
  type OptionShape,
  optionType,
  settingTypes
} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {formulasAsTex} from '@snekdown/portable'
import {literalConstructs, scannedFromMarkdown} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import {fromMarkdown} from './from-markdown.ts'
import {addMacros} from './preambles.ts'
import {reuse} from './reuse.ts'
import {rules} from './rules.ts'
import {blockMath} from './syntax/block.ts'
import {dollarBlock} from './syntax/dollar-block.ts'
import {singleDollars} from './syntax/dollars.ts'
import {inlineMath} from './syntax/inline.ts'
import {toMarkdown} from './to-markdown.ts'
import {type MathSyntax, renderMath} from './transform.ts'

export interface MathOptions {
  /**
   * The notation of formulas that do not name their own.
   * @default the setting `math.syntax`, which defaults to `'asciimath'`
   */
  syntax?: MathSyntax | undefined
  /**
   * Read `$x$` as remark-math does, and make TeX the default notation.
   * @default the setting `math.dollars`
   */
  dollars?: boolean | undefined
  /** TeX macros for every page, as KaTeX takes them: `{'\\RR': '\\mathbb{R}'}`. */
  macros?: Readonly<Record<string, string>> | undefined
}

export const mathOptions: OptionShape<MathOptions> = {
  syntax: settingTypes['math.syntax'],
  dollars: flag,
  macros: optionType(
    'an object of commands, such as `\\RR`, and their TeX',
    (value) =>
      isTable(value) &&
      Object.entries(value).every(
        ([name, body]) => /^\\(?:[a-z]+|.)$/i.test(name) && typeof body === 'string'
      )
  )
}

/** Where remark-math is in use, `$$` stays with it. */
const inlineSyntax = defineExtension({
  name: 'inline-math',
  yieldsTo: 'mathText',
  syntax: {text: {[codes.dollarSign]: inlineMath}}
})

const blockSyntax = defineExtension({
  name: 'dollar-blocks',
  yieldsTo: 'mathFlow',
  syntax: {flow: {[codes.dollarSign]: dollarBlock(false)}}
})

/** Unless `isOn`, it takes the setting `math.dollars`. */
function dollarSyntax(isOn: boolean): Extension {
  return defineExtension({
    name: 'dollar-math',
    yieldsTo: 'mathText',
    ...(!isOn && {enabledBy: 'math.dollars'}),
    syntax: {
      text: {[codes.dollarSign]: singleDollars},
      flow: {[codes.dollarSign]: dollarBlock(true)}
    },
    fromMarkdown: scannedFromMarkdown,
    toMarkdown: {
      unsafe: isOn
        ? [{character: '$', inConstruct: 'phrasing', notInConstruct: literalConstructs}]
        : []
    }
  })
}

export function mathExtension({syntax, dollars, macros}: MathOptions = {}): Extension {
  return defineExtension({
    name: 'math',
    requires: [
      brackets,
      inlineSyntax,
      blockSyntax,
      ...(dollars === false ? [] : [dollarSyntax(dollars === true)])
    ],
    rules,

    syntax: {flow: {[codes.dollarSign]: blockMath}},
    fromMarkdown,
    toMarkdown,
    writers: {markdown: formulasAsTex},
    transform: (run) => ({
      ...renderMath(run, syntax, dollars),
      configure: () => macros && addMacros(run, macros)
    }),
    reuse
  })
}
