import {
  type Document,
  idsOf,
  limitProblem,
  type SettingValue,
  type Site,
  type Steps,
  type Task,
  text,
  textElement
} from '@snekdown/core'
import {asciiMathToMathml, NestingError} from '@snekdown/mathml-asciimath'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {Element} from 'hast'
import type {Emphasis, RootContent} from 'mdast'
import type {SnekInlineMath, SnekMath} from './nodes.ts'
import {siteIn} from './site.ts'
import {type TexConverter, TexProblem, texConverter} from './tex/convert.ts'
import {standaloneTex} from './tex/standalone.ts'
import {recoverUnclosed} from './unclosed.ts'

export type MathSyntax = SettingValue<'math.syntax'>

type Formula = SnekMath | SnekInlineMath

const blockFields = {id: fields.id, tex: fields.flag, asciimath: fields.flag}

export function renderMath(document: Document, syntax: MathSyntax | undefined): Steps {
  const {limits, settings} = document
  const inTex = new Set<Formula>()
  const ids = new Map<Formula, string>()
  const usesTex = (): boolean => (syntax ?? settings.get('math.syntax')) === 'tex'
  const standalone = standaloneTex()
  let convertTex: TexConverter | undefined

  return {
    // Before imports are expanded in the entry, and afterwards in what they brought.
    preprocess: () => recoverUnclosed(document),
    load: () => recoverUnclosed(document),
    prepare: {
      snekInlineMath: (node) => void (usesTex() && inTex.add(node)),
      snekMath(node, place) {
        const {id, tex, asciimath} = readMetadata(document, node.metadata, blockFields, place)
        if (tex ?? (asciimath === undefined ? usesTex() : !asciimath)) inTex.add(node)
        if (id) ids.set(node, idsOf(document).claim(id, place))
      }
    },
    resolve: [loadTex, {snekInlineMath: render, snekMath: render}]
  }

  function* loadTex(): Task {
    if (inTex.size > 0) convertTex = yield* texConverter(limits)
  }

  function render(node: Formula, site: Site): RootContent[] {
    const {position, value} = node
    const math = mathml(node, site)
    const id = ids.get(node)
    const snekTex = inTex.has(node) ? standalone(value.trim()) : undefined
    // TeX that only defines macros shows nothing.
    if (math && inTex.has(node) && isEmpty(math) && !id) return []

    const data = math && {
      hName: 'math',
      hProperties: math.properties,
      hChildren: math.children,
      snekTex
    }
    const element: Emphasis = {type: 'emphasis', children: [text(value.trim())], data, position}
    if (id)
      return [{...textElement('div', {id, className: ['snek-equation']}, [element]), position}]
    return [node.type === 'snekMath' ? {...element, type: 'paragraph'} : element]
  }

  function mathml(node: Formula, site: Site): Element | undefined {
    const source = node.value.trim()
    const display = node.type === 'snekMath'
    try {
      if (convertTex && inTex.has(node)) return convertTex(source, display)
      return asciiMathToMathml(source, {display, maxDepth: limits.nesting})
    } catch (error) {
      if (error instanceof NestingError) {
        return document.reportProblem(limitProblem(limits, 'nesting'), site)
      }
      const offset = error instanceof TexProblem ? error.offset : undefined
      if (offset === undefined) return document.reportProblem(error, site)
      return document.reportProblem(error, siteIn(node, node.value.search(/\S/) + offset, site))
    }
  }
}

function isEmpty({children}: Element): boolean {
  return children.every(
    (child) => child.type === 'element' && child.tagName === 'mrow' && isEmpty(child)
  )
}
