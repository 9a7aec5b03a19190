// The second pass: the markup inside lines.

import {idsOf, type Run, type Site, type Visitors} from '@snekdown/core'
import {asTyped, text} from '@snekdown/model'
import type {Nodes, PhrasingContent, RootContent} from 'mdast'
import {metadataOf} from '../metadata/store.ts'
import type {PandocSpan} from '../nodes.ts'
import {readTex} from '../tex/commands.ts'
import {enterHeading} from '../tex/counters.ts'
import {addNote} from './notes.ts'
import {splitParagraph} from './paragraphs.ts'
import {applyAttributes, isBareId, languageOf, takeAttributes} from './properties.ts'

export function readInlines(run: Run): Visitors {
  let equations = 0

  return {
    pandocAttributes: asTyped,
    pandocSpan: readSpan,
    pandocNote: ({children}, place) => [addNote(run, children, place)],
    // Side by side, the marks 1 and 2 would read 12.
    footnoteReference: (node, {parent, index}) =>
      /^(?:footnoteReference|pandocNote)$/.test(parent.children[index + 1]?.type ?? '')
        ? [node, {type: 'snekSuperscript', children: [text(',')]}]
        : undefined,
    pandocTex: (node, place) => readTex(run, node, place),
    heading: (heading) => enterHeading(run, heading),
    paragraph: splitParagraph,
    link: withAttributes,
    linkReference: withAttributes,
    inlineCode(node, place) {
      node.value = node.value.trim() || node.value
      return withAttributes(node, place)
    },
    snekInlineMath(node, place) {
      // Dollars hide a citation from Pandoc, so that LaTeX gets it.
      if (/^\\cite[a-z]*(?:\[[^\]]*\])*\{[^{}]*\}$/.test(node.value))
        return readTex(run, {...node, type: 'pandocTex'}, place)
      // Only pass the id on: the math extension registers it.
      if (node.data?.pandoc) node.id = takeAttributes(node).id
      if (node.id && isBareId(node.id)) node.id = `equation-${++equations}`
      const isWanted = node.display && !node.id && metadataOf(run).isOn('autoEqnLabels')
      if (
        isWanted &&
        !/\\(?:begin\{(?:eq|align\*?\}|gather\*?\})|label|tag|nonumber|notag)/.test(node.value)
      )
        node.id = `equation-${++equations}`
      return undefined
    }
  }

  function withAttributes(node: Nodes, site: Site): undefined {
    if (node.data?.pandoc) applyAttributes(run, node, takeAttributes(node), site)
  }

  function readSpan(span: PandocSpan, site: Site): RootContent[] {
    const {children, position} = span
    const attributes = takeAttributes(span)
    const {id, classes, values} = attributes
    if (children.length === 0) {
      return id ? [{type: 'snekTarget', id: idsOf(run).claim(id, site), position}] : []
    }
    if (!id && classes.length === 0 && Object.keys(values).length === 0) return children

    const isUnderlined = classes.includes('underline') || classes.includes('ul')
    const smallCaps = classes.includes('smallcaps') || /small-caps/.test(values.style ?? '')
    const color = /(?:^|[;\s])color: *(#[\da-f]{3,8}|[a-z]+) *(?:;|$)/i.exec(
      values.style ?? ''
    )?.[1]
    const styled: PhrasingContent = {
      type: 'snekStyled',
      ...(smallCaps && {smallCaps}),
      ...(color && {color}),
      ...languageOf(attributes),
      children: isUnderlined ? [{type: 'snekUnderline', children}] : children,
      position
    }
    return [applyAttributes(run, styled, attributes, site, ['underline', 'ul', 'smallcaps'])]
  }
}
