import type {Extension, Place, Task} from '@snekdown/core'
import {holdsBlocks, rules} from '@snekdown/dialect-shared'
import {type TexConverter, TexProblem, texConverter} from '@snekdown/math/tex'
import {eachNode, type SnekFormula, text} from '@snekdown/model'
import type {Element} from 'hast'
import type {RootContent} from 'mdast'
import {type DollarMath, mathSyntax} from './math-syntax.ts'

/** Turns `$…$` and `$$…$$` into MathML. */
export const dollarMath: Extension = {
  name: 'dollar-math',
  ...mathSyntax,
  transform(run) {
    let convert: TexConverter | undefined
    return {resolve: [load, {dollarMath: render}]}

    function* load(): Task {
      let isUsed = false
      eachNode(run.tree, ({type}) => {
        isUsed ||= type === 'dollarMath'
      })
      if (isUsed) convert = yield* texConverter(run.limits)
    }

    function render({value, position}: DollarMath, place: Place): RootContent[] {
      const typed = value.trim()
      const display = typed.startsWith('$$')
      const markers = display ? 2 : 1
      const source = typed.slice(markers, -markers).trim()
      const mathml = toMathml(source, display, place)
      const isBlock = holdsBlocks(place.parent)
      if (!mathml) {
        const children = [text(typed, position)]
        return isBlock ? [{type: 'paragraph', children, position}] : children
      }
      const formula: SnekFormula = {
        type: 'snekFormula',
        value: source,
        notation: 'tex',
        display,
        mathml,
        position
      }
      return [
        isBlock ? {type: 'snekEquation', kind: 'equation', children: [formula], position} : formula
      ]
    }

    function toMathml(source: string, display: boolean, place: Place): Element | undefined {
      try {
        return convert?.(source, display)
      } catch (error) {
        if (!(error instanceof TexProblem)) return run.reportProblem(error, place)
        // Two dollar signs in a paragraph need not be math, so this is no error.
        run.report(rules['formula-kept'], `${error.message}. It stays as typed`, place)
        return undefined
      }
    }
  }
}
