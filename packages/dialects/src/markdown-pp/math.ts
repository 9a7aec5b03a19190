import {type Extension, eachNode, type Place, type Task, text} from '@snekdown/core'
import {type TexConverter, TexProblem, texConverter} from '@snekdown/math/tex/convert'
import type {Data, RootContent} from 'mdast'
import {rules} from '../rules.ts'
import {holdsBlocks} from '../shared/blocks.ts'
import {type DollarMath, mathSyntax} from './math-syntax.ts'

/** Turns `$…$` and `$$…$$` into MathML. */
export const dollarMath: Extension = {
  name: 'dollar-math',
  ...mathSyntax,
  transform(document) {
    let convert: TexConverter | undefined
    return {resolve: [load, {dollarMath: render}]}

    function* load(): Task {
      let isUsed = false
      eachNode(document.tree, ({type}) => {
        isUsed ||= type === 'dollarMath'
      })
      if (isUsed) convert = yield* texConverter(document.limits)
    }

    function render({value, position}: DollarMath, place: Place): RootContent[] {
      const typed = value.trim()
      const data = mathml(typed, place)
      const children = [text(typed, position)]
      if (holdsBlocks(place.parent)) return [{type: 'paragraph', children, data, position}]
      return data ? [{type: 'emphasis', children, data, position}] : children
    }

    function mathml(typed: string, place: Place): Data | undefined {
      const markers = typed.startsWith('$$') ? 2 : 1
      try {
        const math = convert?.(typed.slice(markers, -markers).trim(), markers === 2)
        return math && {hName: 'math', hProperties: math.properties, hChildren: math.children}
      } catch (error) {
        if (!(error instanceof TexProblem)) return document.reportProblem(error, place)
        // Two dollar signs in a paragraph need not be math, so this is no error.
        document.report(rules['formula-kept'], `${error.message}. It stays as typed`, place)
        return undefined
      }
    }
  }
}
