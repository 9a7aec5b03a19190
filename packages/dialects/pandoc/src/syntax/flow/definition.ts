import {restOfLine} from '@snekdown/syntax-kit'
import type {Construct} from 'micromark-util-types'
import type {PandocDefinition} from '../../nodes.ts'
import {factoryCount, itemContinuation, lastColumn, measureItem} from './item.ts'

export const definitionStart = /^ {0,3}[:~] +\S/

/** `: text` or `~ text`, with indented blocks after it. */
export const definition: Construct = {
  name: 'pandocDefinition',

  tokenize(effects, ok, nok) {
    const line = restOfLine(this)
    if (!definitionStart.test(line) || this.now().column >= lastColumn) return nok
    const gap = measureItem(this, line, 1)
    const node: PandocDefinition = {type: 'pandocDefinition', marker: line.charAt(0), children: []}

    return (code) => {
      effects.enter('scannedNode', {_container: true, scannedNode: node})
      return factoryCount(effects, ok, 'scannedSource', 1 + gap)(code)
    }
  },

  continuation: itemContinuation,

  exit(effects) {
    effects.exit('scannedNode')
  }
}
