import {
  idsOf,
  type Place,
  type Run,
  type SettingValue,
  type Steps,
  type Task,
  wait
} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {SnekEquation, SnekFormula} from '@snekdown/model'
import type {Element} from 'hast'
import type {RootContent} from 'mdast'
import {loadTex, texAtHand} from '#tex'
import {renderAsciiMath, warnOfTex} from './asciimath.ts'
import {liftDisplays} from './displays.ts'
import {type Formula, formulaOf} from './formula.ts'
import type {SnekInlineMath, SnekMath} from './nodes.ts'
import {mathDependencies} from './reuse.ts'
import type {TexDocument} from './tex/document.ts'
import {recoverUnclosed} from './unclosed.ts'
import {withValues} from './values.ts'

export type MathSyntax = SettingValue<'math.syntax'>

type MathNode = SnekMath | SnekInlineMath

const blockFields = {id: fields.id, tex: fields.flag, asciimath: fields.flag}

export function renderMath(
  run: Run,
  syntax: MathSyntax | undefined,
  dollars: boolean | undefined
): Steps {
  const hasDollars = (): boolean => dollars ?? run.settings.get('math.dollars')
  const formulas = new Map<MathNode, Formula>()
  let texDocument: TexDocument | undefined
  let hasDisplaysInText = false
  /** Whether a formula may name a notation of its own. */
  let hasOwnNotation = false
  let engine = texAtHand

  return {
    // Before imports are expanded in the entry, and afterwards in what they brought.
    preprocess: () => recoverUnclosed(run),
    load: () => recoverUnclosed(run),
    collect: {
      // GitHub and rehype-katex show such a fence as math.
      code: ({lang, value, position}) =>
        lang === 'math' && hasDollars()
          ? [{type: 'snekMath', fence: '$$', closed: true, value, position}]
          : undefined,
      snekInlineMath(node) {
        hasDisplaysInText ||= node.display === true
        hasOwnNotation ||= node.notation === 'tex'
      },
      snekMath({notation, metadata}) {
        hasOwnNotation ||=
          notation === 'tex' || metadata?.pairs.some(({key}) => key !== 'id') === true
      }
    },
    prepare: [begin, {snekInlineMath: prepare, snekMath: prepare}],
    resolve: [() => texDocument?.render(), {snekInlineMath: render, snekMath: render}],
    link: () => texDocument?.link()
  }

  function* begin(): Task {
    if (hasDollars()) run.settings.setDefault('math.syntax', 'tex', {source: run.entry})
    if (hasDisplaysInText) liftDisplays(run)
    const hasMacros = Boolean(run.settings.get('math.macros'))
    const isTex = (syntax ?? run.settings.get('math.syntax')) === 'tex'
    if (!isTex && !hasOwnNotation && !hasMacros) return
    engine = yield* wait(loadTex())
    // A file of macros that is missing is told even before a formula needs it.
    if (hasMacros) texDocument = new engine.TexDocument(run)
  }

  function prepare(node: MathNode, place: Place): void {
    const metadata = node.type === 'snekMath' ? node.metadata : undefined
    const {id = node.id, tex, asciimath} = readMetadata(run, metadata, blockFields, place)
    const isTex = tex ?? (asciimath === undefined ? undefined : !asciimath)
    const chosen = isTex === undefined ? (node.notation ?? syntax) : isTex ? 'tex' : 'asciimath'
    const formula = formulaOf(node, chosen ?? run.settings.get('math.syntax'), place)
    formula.source = withValues(run, formula, place)
    // As with remark-math, a page with a faulty formula still builds.
    formula.lenient ||= hasDollars() && (node.type === 'snekInlineMath' || node.fence === '$$')
    formula.id = id ? idsOf(run).claim(id, place) : undefined
    formulas.set(node, formula)

    if (formula.notation === 'tex' && engine) {
      // The first is never skipped, so that every build reads the preambles.
      const isFirst = !texDocument
      texDocument ??= new engine.TexDocument(run)
      texDocument.read(formula, id)
      if (isFirst || !texDocument.isSelfContained(formula)) return
    } else if (!chosen && !run.settings.siteOf('math.syntax')) warnOfTex(run, formula)
    if (!id) mathDependencies(run).selfContained.add(node.position)
  }

  function render(node: MathNode, place: Place): RootContent[] {
    const formula = formulas.get(node) ?? formulaOf(node, 'asciimath', place)
    const {source: value, notation, display, id} = formula
    const {position} = node
    const shown: SnekFormula = {type: 'snekFormula', value, notation, display, position}
    const numbering = (notation === 'tex' && texDocument?.fill(formula, shown)) || {id}
    if (notation === 'asciimath') shown.mathml = renderAsciiMath(run, formula)
    // TeX that only defines macros shows nothing.
    const isNumbered = numbering.id !== undefined || 'number' in numbering || 'rows' in numbering
    if (notation === 'tex' && shown.mathml && isEmpty(shown.mathml) && !isNumbered) return []

    if (!formula.isBlock) {
      texDocument?.noteReferences(formula, shown, [])
      return id === undefined ? [shown] : [{type: 'snekTarget', id}, shown]
    }
    const equation: SnekEquation = {
      type: 'snekEquation',
      kind: 'equation',
      ...numbering,
      children: [shown],
      position
    }
    texDocument?.noteReferences(formula, shown, [equation, ...(equation.rows ?? [])])
    return [equation]
  }
}

function isEmpty({children}: Element): boolean {
  return children.every(
    (child) => child.type === 'element' && child.tagName === 'mrow' && isEmpty(child)
  )
}
