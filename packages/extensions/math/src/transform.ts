import {type Document, limitProblem, type Site, type Steps} from '@snekdown/core'
import {asciiMathToMathml, NestingError} from '@snekdown/mathml-asciimath'
import {readMetadata} from '@snekdown/metadata/toolkit'
import type {Data} from 'mdast'
import {recoverUnclosed} from './unclosed.ts'

export function renderMath(document: Document): Steps {
  return {
    // Before imports are expanded in the entry, and afterwards in what they brought.
    preprocess: () => recoverUnclosed(document),
    load: () => recoverUnclosed(document),
    resolve: {
      snekInlineMath({value, position}, place) {
        const source = value.trim()
        const children = [{type: 'text', value: source} as const]
        return [{type: 'emphasis', children, data: mathml(source, false, place), position}]
      },
      snekMath({value, metadata, position}, place) {
        readMetadata(document, metadata, {}, place)
        const source = value.trim()
        const children = [{type: 'text', value: source} as const]
        return [{type: 'paragraph', children, data: mathml(source, true, place), position}]
      }
    }
  }

  function mathml(source: string, display: boolean, site: Site): Data | undefined {
    try {
      const math = asciiMathToMathml(source, {display, maxDepth: document.limits.nesting})
      return {hName: math.tagName, hProperties: math.properties, hChildren: math.children}
    } catch (error) {
      if (!(error instanceof NestingError)) throw error
      return document.reportProblem(limitProblem(document.limits, 'nesting'), site)
    }
  }
}
