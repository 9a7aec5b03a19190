// The parser bounds the depth of each file. Raw HTML and footnotes add depth that it cannot see:
// a writer builds elements from loose tags, and writes a note where it is first called.
import {isParent} from '@snekdown/model'
import type {FootnoteDefinition, Html, Nodes} from 'mdast'
import {htmlBlockNames} from 'micromark-util-html-tag-name'
import {addsLevel} from './grammar/nesting.ts'
import {type HtmlTag, tagsIn} from './html-tags.ts'
import {limitProblem} from './messages/limit.ts'
import type {Run} from './run.ts'
import {type Site, type Source, siteAt, splitLines} from './source.ts'
import {walkBlocks} from './walk.ts'

/** Elements that have no content, or that end where the next of their kind starts. */
const flatElements = new Set(
  `area base br col embed hr image img input link meta param source track wbr
  a body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr`.split(
    /\s+/
  )
)

/** Refuse a document that would overflow the stack of later steps, and empty its tree. */
export function checkNesting(run: Run): void {
  const site = findTooDeep(run)
  if (!site) return
  run.reportProblem(limitProblem(run.limits, 'nesting'), site)
  run.tree.children = []
}

function findTooDeep(run: Run): Site | undefined {
  const unvisited = new Map<string, [FootnoteDefinition, Source]>()
  walkBlocks(run, [
    {
      footnoteDefinition(note, {source}) {
        if (!unvisited.has(note.identifier)) unvisited.set(note.identifier, [note, source])
      }
    }
  ])
  /** The names of the HTML elements that are open. */
  let open: string[] = []

  let found = visit(run.tree, run.entry, 0)
  for (const identifier of unvisited.keys()) found ??= visitNote(identifier, 0)
  return found

  function visit(node: Nodes, source: Source, outer: number): Site | undefined {
    if (node.type === 'footnoteReference') return visitNote(node.identifier, outer)
    if (node.type === 'html' || (node.type === 'snekRaw' && node.format === 'html')) {
      return visitTags(node, source, outer)
    }
    if (!isParent(node)) return undefined
    const depth = outer + Number(addsLevel(node))
    if (depth + open.length > run.limits.nesting) return {source, position: node.position}

    const {length} = open
    for (const child of node.children) {
      if (child.type === 'footnoteDefinition') continue
      const site = visit(child, run.origins.get(child) ?? source, depth)
      if (site) return site
    }
    if (open.length > length) {
      // What is left open ends with its parent. Only a block element outlasts a paragraph.
      open = open.filter(
        (name, index) =>
          index < length || (node.type === 'paragraph' && htmlBlockNames.includes(name))
      )
    }
    return undefined
  }

  function visitNote(identifier: string, outer: number): Site | undefined {
    const note = unvisited.get(identifier)
    unvisited.delete(identifier)
    return note && visit(...note, outer)
  }

  function visitTags(html: RawHtml, source: Source, outer: number): Site | undefined {
    for (const tag of tagsIn(html.value)) {
      if (tag.isEnd) {
        const index = open.lastIndexOf(tag.name)
        if (index >= 0) open.length = index
      } else if (holdsContent(tag, html.value, open)) {
        if (outer + open.push(tag.name) > run.limits.nesting) return siteOfTag(tag, html, source)
      }
    }
    return undefined
  }
}

type RawHtml = Pick<Html, 'value' | 'position'>

/** `/>` ends an element only in SVG and MathML. */
function holdsContent({name, end}: HtmlTag, html: string, open: readonly string[]): boolean {
  if (flatElements.has(name)) return false
  return html[end - 2] !== '/' || ![name, ...open].some((one) => one === 'svg' || one === 'math')
}

function siteOfTag({start}: HtmlTag, {value, position}: RawHtml, source: Source): Site {
  const {line = 1, column = 1} = position?.start ?? {}
  const before = splitLines(value.slice(0, start))
  return siteAt(source, line + before.length - 1, column + (before.at(-1)?.length ?? 0))
}
