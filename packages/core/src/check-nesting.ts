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

/** Elements that have no content, or that cannot stand in themselves without another between. */
const flatElements = new Set(
  `area base br col embed hr image img input link meta param source track wbr
  a body caption colgroup head html p tbody td tfoot th thead tr`.split(/\s+/)
)

/** Elements that are flat only in one of their own parents. */
const flatIn = new Map([
  ['li', ['ul', 'ol', 'menu']],
  ['dd', ['dl']],
  ['dt', ['dl']],
  ['option', ['select', 'datalist']],
  ['optgroup', ['select']],
  ['rp', ['ruby']],
  ['rt', ['ruby']]
])

/** Elements that end at their end tag even if a block in them stays open. */
const formatting = new Set('a b big code em font i nobr s small strike strong tt u'.split(' '))

const foreign = new Set(['svg', 'math'])

/** Elements that hide those around them from an end tag. */
const barriers = new Set(['applet', 'marquee', 'object', 'table', 'template'])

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
      // A node that a dialect has added has no position of its own.
      if (site) return site.position ? site : {source, position: node.position}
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
      if (tag.isEnd) close(tag.name, open)
      else if (holdsContent(tag, html.value, open)) {
        if (outer + open.push(tag.name) > run.limits.nesting) return siteOfTag(tag, html, source)
      }
    }
    return undefined
  }
}

type RawHtml = Pick<Html, 'value' | 'position'>

function holdsContent({name, end}: HtmlTag, html: string, open: readonly string[]): boolean {
  // In SVG and MathML, `/>` ends an element, and no name does.
  const language = open.findLast((one) => foreign.has(one) || one === 'foreignobject')
  if (foreign.has(name) || foreign.has(language ?? '')) return html[end - 2] !== '/'
  const parent = open.at(-1) ?? ''
  const parents = flatIn.get(name)
  if (!parents) return !flatElements.has(name)
  // An item ends the item before it, even outside a list.
  return !parents.includes(parent) && !(parent === name && /^(?:li|dd|dt|option)$/.test(name))
}

/** An end tag closes the elements in its own too. A browser ignores one that cannot pass them. */
function close(name: string, open: string[]): void {
  const index = open.lastIndexOf(name)
  if (index < 0) return
  const inside = open.slice(index + 1)
  if (inside.some((inner) => barriers.has(inner))) return
  if (isBlock(name) || !inside.some(isBlock)) open.length = index
  else if (formatting.has(name)) open.splice(index, 1)
}

function isBlock(name: string): boolean {
  return name === 'pre' || name === 'button' || htmlBlockNames.includes(name)
}

function siteOfTag({start}: HtmlTag, {value, position}: RawHtml, source: Source): Site {
  const {line = 1, column = 1} = position?.start ?? {}
  const before = splitLines(value.slice(0, start))
  return siteAt(source, line + before.length - 1, column + (before.at(-1)?.length ?? 0))
}
