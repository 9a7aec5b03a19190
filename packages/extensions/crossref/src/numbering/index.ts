import {
  type Run,
  removeNodes,
  type Section,
  type Site,
  type Source,
  sectionsOf,
  symbolsOf
} from '@snekdown/core'
import {idOf, isParent, type Numberable, plainText, type SymbolDetails} from '@snekdown/model'
import type {Nodes} from 'mdast'
import {type Numbered, targetsOf} from '../targets.ts'
import {ElementCounter} from './elements.ts'
import {HeadingCounter} from './headings.ts'
import {completeHead, isHeaded} from './heads.ts'

/** Number headings and the nodes that have a kind, complete heads, and note every id as a target. */
export function numberDocument(run: Run): void {
  const targets = targetsOf(run)
  const sections = new Map<Nodes, Section>(sectionsOf(run).map((one) => [one.heading, one]))
  const headings = new HeadingCounter(run)
  const elements = new ElementCounter(run, headings)
  let section: Section | undefined

  const countings = new Set<Nodes>()

  visit(run.tree, run.entry, undefined)
  if (countings.size > 0) removeNodes(run, countings)

  function visit(node: Nodes, outer: Source, around: Numbered | undefined): void {
    if (node.type === 'text') {
      if (node.data?.snekLevel) node.value = headings.numberAt(node.data.snekLevel)
      return
    }
    if (node.type === 'snekDivision') headings.enter(node)
    if (node.type === 'snekCounting') {
      const counter = node.kind === 'chapter' ? headings : elements
      counter.change(node)
      countings.add(node)
      return
    }
    const headed = node.type === 'heading' ? sections.get(node) : undefined
    if (headed) {
      section = headed
      headings.count(headed)
    }

    const source = run.origins.get(node) ?? outer
    const own = hasKind(node)
      ? (numberRows(node, source) ?? elements.count(node, source))
      : undefined
    if (isHeaded(node)) completeHead(run, node)

    const id = idOf(node)
    if (id) {
      const site = {source, position: node.position}
      const group = node.type === 'snekTarget' ? elements.ofGroup(source) : undefined
      const numbered = own ?? group ?? (isHeaded(node) ? undefined : around)
      targets.add({id, node, numbered, section})
      symbolsOf(run).define('target', id, site, headed ? sectionDetails(headed) : detailsOf(own))
    }
    if (isParent(node)) for (const child of node.children) visit(child, source, own ?? around)
  }

  /** An equation whose rows are numbered goes by the first of them. */
  function numberRows(node: Nodes, source: Source): Numbered | undefined {
    if (node.type !== 'snekEquation') return undefined
    const site: Site = {source, position: node.position}
    const rows = elements.countRows(node, source)
    for (const numbered of rows) {
      targets.add({id: numbered.id, node, numbered, section})
      symbolsOf(run).define('target', numbered.id, site, detailsOf(numbered))
    }
    return rows[0]
  }
}

function hasKind(node: Nodes): node is Nodes & Numberable {
  return (node as Partial<Numberable>).kind !== undefined
}

function sectionDetails({heading, number, text}: Section): SymbolDetails {
  return {kind: heading.role ?? 'section', number, title: text.trim()}
}

function detailsOf(numbered: Numbered | undefined): SymbolDetails {
  const {kind, number, caption} = numbered ?? {}
  return {kind, number, title: caption && plainText(caption)}
}
