import type {Extension} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {codes} from 'micromark-util-symbol'
import {fromMarkdown} from './from-markdown.ts'
import {blockMath} from './syntax/block.ts'
import {inlineMath} from './syntax/inline.ts'
import {toMarkdown} from './to-markdown.ts'
import {renderMath} from './transform.ts'

/** Where remark-math is in use, `$$` stays with it. */
const inlineSyntax: Extension = {
  name: 'inline-math',
  yieldsTo: 'mathText',
  syntax: {text: {[codes.dollarSign]: inlineMath}}
}

export function math(): Extension {
  return {
    name: 'math',
    requires: [brackets, inlineSyntax],
    syntax: {flow: {[codes.dollarSign]: blockMath}},
    fromMarkdown,
    toMarkdown,
    transform: renderMath
  }
}
