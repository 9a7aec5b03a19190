// Content that a browser would not show: by `hidden`, `display: none` or a `<template>`.
import {
  type Extension,
  isHiddenElement,
  mayHide,
  type Run,
  removeNodes,
  type Source,
  type Task,
  wait
} from '@snekdown/core'
import {addTexPreamble} from '@snekdown/math/toolkit'
import {eachNode} from '@snekdown/model'
import type {Nodes} from 'mdast'
import type {HiddenContent} from './find.ts'

/** What is listed elsewhere, or starts a page or a slide. */
const farReaching = new Set([
  'footnoteReference',
  'snekCitation',
  'snekCitationGroup',
  'heading',
  'thematicBreak'
])
/** Their text also goes into sidebars, descriptions and `alt` attributes, where nothing is hidden. */
const copiedAsText = new Set(['heading', 'image', 'imageReference', 'snekAbstract', 'snekCaption'])
const script = /<script|\son[a-z]+\s*=/i
const texDefinition = /\\(?:(?:re)?newcommand|providecommand|Declare|[gex]?def\b|let\b)/

/**
 * Takes the Markdown out of hidden elements before anything is numbered, cited or listed. The raw
 * HTML stays, since a hidden element may hold styles or SVG symbols that others use.
 */
export const hiddenMarkdown: Extension = {
  name: 'hidden-markdown',
  transform: (run) => ({
    *prepare() {
      const hidden = yield* findHidden(run)
      if (hidden) removeNodes(run, hidden.nodes, (node, source) => keepMacros(run, node, source))
    }
  })
}

/**
 * For a web page, which keeps hidden content. What would show outside the hidden element goes,
 * unless the document has a script that may reveal it.
 */
export const hiddenCalls: Extension = {
  name: 'hidden-calls',
  reuse: {},
  transform: (run) => ({
    *prepare() {
      const hidden = yield* findHidden(run)
      if (!hidden) return
      const shown = new Set([...hidden.nodes].filter(showsOutside))
      let hasScript = false
      eachNode(run.tree, (node) => {
        hasScript ||= node.type === 'html' && script.test(node.value)
        if (!copiedAsText.has(node.type) || hidden.nodes.has(node)) return
        eachNode(node, (inner) => {
          if (hidden.nodes.has(inner)) shown.add(inner)
        })
      })
      if (hasScript) return
      removeNodes(run, shown, (node, source) => keepMacros(run, node, source))
    }
  })
}

/** A display formula cuts its paragraph, and so ends a hidden `<span>` around it. */
function showsOutside(node: Nodes): boolean {
  return farReaching.has(node.type) || (node.type === 'snekInlineMath' && node.display === true)
}

/** Remove hidden elements altogether, for a format that has no way to hide them. */
export function* removeHidden(run: Run): Task {
  const hidden = yield* findHidden(run)
  if (!hidden) return
  for (const [node, visible] of hidden.visibleHtml) {
    node.value = visible
    if (visible.trim() === '') hidden.nodes.add(node)
  }
  removeNodes(run, hidden.nodes)
}

function* findHidden({tree}: Run): Task<HiddenContent | undefined> {
  const marked: Nodes[] = []
  let hasHtml = false
  eachNode(tree, (node) => {
    const {hName = '', hProperties} = node.data ?? {}
    if (node.type === 'html') hasHtml ||= mayHide.test(node.value)
    else if (hProperties && isHiddenElement(hName, hProperties)) marked.push(node)
  })
  if (!hasHtml && marked.length === 0) return undefined

  const hidden = (yield* wait(import('./find.ts'))).findInHiddenHtml(tree)
  for (const node of marked) eachNode(node, (inner) => hidden.nodes.add(inner))
  return hidden
}

/** A hidden block is a usual place to define macros. */
function keepMacros(run: Run, node: Nodes, source: Source): void {
  if (node.type !== 'snekMath' && node.type !== 'snekInlineMath') return
  if (!texDefinition.test(node.value)) return
  const {value: text, position} = node
  addTexPreamble(run, {path: source.path, text, trace: () => ({source, position})})
}
