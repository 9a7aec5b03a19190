import type {SnekEquation, SnekFormula} from '@snekdown/model'
import {bareTex, texOf} from '@snekdown/portable'
import type {Inline} from '../ast.ts'
import {withRowNumbers} from '../convert/equations.ts'
import {math} from '../nodes.ts'
import {withPortableEquations} from './omml.ts'
import type {Archive, Formulas} from './suite.ts'

/**
 * Pandoc makes Word's equations of TeX, but knows less of it than we do. Where it refuses what the
 * author typed, it gets the plainer TeX that is made from the formula's MathML.
 */
export class DocxFormulas implements Formulas {
  readonly #refused = new Set<string>()

  write(node: SnekFormula, equation?: SnekEquation): Inline | undefined {
    if (!node.mathml) return undefined
    for (const tex of [node.tex, undefined]) {
      const bare = bareTex(texOf({...node, tex}, false))
      const source = equation ? withRowNumbers(bare, equation) : bare
      if (!this.#refused.has(source)) return math(source, node.display)
    }
    return undefined
  }

  refuse(sources: readonly string[]): boolean {
    const {size} = this.#refused
    for (const tex of sources) this.#refused.add(tex)
    return this.#refused.size > size
  }

  finish(archive: Archive): void {
    for (const name of ['word/document.xml', 'word/footnotes.xml']) {
      archive.write(name, withPortableEquations(archive.read(name)))
    }
  }
}
