import {
  applyManifest,
  assetsOf,
  limitProblem,
  type Place,
  type Run,
  type Source,
  splitLines,
  type Visitors,
  walk
} from '@snekdown/core'
import {asTyped, clone} from '@snekdown/model'
import type {Heading, Root, RootContent} from 'mdast'
import {basename, extname} from 'pathe'
import {isListOfChapters, noteDocument} from './documents.ts'
import {languageOf} from './guess.ts'
import type {Renames} from './labels.ts'
import {prepareJsx} from './mdx/jsx.ts'
import {Modules} from './mdx/modules.ts'
import type {ImportNode} from './nodes.ts'
import {includePages} from './pages.ts'
import {type Imported, keyOf, type Unit} from './plan.ts'
import {rebaseUrls} from './rebase.ts'
import type {Request} from './request.ts'
import {rules} from './rules.ts'
import {scopeLabels} from './scope.ts'
import {placeTable} from './table/place.ts'

/** The context that a unit is spliced into. */
interface SpliceContext {
  shift: number
  /** The level of the heading above; 0 if there is none. */
  heading: number
  /** How many quotes and lists are around it. */
  nesting: number
  /** Whether the unit's tree will be needed again. */
  shared: boolean
  /** Whether it is imported inside a sentence. */
  inline: boolean
  /** Whether it is imported by the entry, directly or through files that only list chapters. */
  listed: boolean
}

/** The first node that each file brought, by path. */
export type Openings = Map<string | undefined, RootContent | undefined>

/** Replace each import by what it brings. */
export function splice(run: Run, entry: Unit, renames: Renames): Openings {
  const assets = assetsOf(run)
  const openings: Openings = new Map()
  /** Definitions from files that were imported where no block can stand. */
  const displaced: RootContent[] = []
  const noted = new Set<Unit>()
  const modules = new Modules(run)

  const top: SpliceContext = {
    shift: 0,
    heading: 0,
    nesting: 0,
    shared: false,
    inline: false,
    listed: true
  }
  expand(entry, entry.tree, entry.source, top)
  for (const node of [...displaced, ...modules.hoisted]) entry.tree.children.push(node)
  return openings

  function expand(unit: Unit, tree: Root, source: Source, outer: SpliceContext): void {
    let {heading} = outer

    const replace = (node: ImportNode, place: Place): RootContent[] => {
      const levels = place.ancestors.filter(({type}) => type === 'list' || type === 'blockquote')
      const inline = outer.inline || node.type === 'snekInlineImport'
      const setting = {...outer, heading, inline, nesting: outer.nesting + levels.length}
      const targets = unit.imports.get(keyOf(node)) ?? []
      if (targets[0]?.type === 'text') return asTyped(node)
      const nodes = targets.flatMap((target) => contentOf(target, place, setting))
      if (node.type === 'snekInlineImport') return asInline(nodes, node, place)
      if (place.parent.type === 'listItem') {
        const blocks = [...place.parent.children, ...nodes]
        place.parent.spread ||= blocks.filter(({type}) => type === 'paragraph').length > 1
      }
      return nodes
    }

    const own: Visitors = {
      snekImport: replace,
      snekInlineImport: replace,
      heading(node) {
        node.depth = Math.min(6, Math.max(1, node.depth + outer.shift)) as Heading['depth']
        heading = node.depth
      }
    }
    const labels = scopeLabels(run, renames.get(unit) ?? new Map())
    walk(run, [own, labels, rebaseUrls(run, source)], [tree, source])
    if (!openings.has(source.path)) openings.set(source.path, tree.children.find(isVisible))
  }

  function contentOf(target: Imported, place: Place, setting: SpliceContext): RootContent[] {
    const {request} = target
    const site = {source: place.source, position: place.position}

    const name = request.name ?? basename(request.path, extname(request.path))

    if ('unit' in target) {
      const source = {...target.unit.source, importedAt: site}
      const tree = instantiate(target.unit, source, request, setting)
      if (target.type === 'document') return tree.children
      assets.templates.push({name, tree, source, site})
    } else if (target.type === 'code') return [codeBlock(target.source, request)]
    else if (target.type === 'table') return [placeTable(run, target.table, target.source, request)]
    else if (target.type === 'pages') return [includePages(run, target.location, request)]
    else if (target.type === 'data') assets.data.push({name, source: target.source, site})
    else if ('source' in target) assets.stylesheets.push(target.source)
    // Apply the manifest again, now in reading order, so that a later one wins.
    else if (target.type === 'config') applyManifest(run, target.data.toml)
    else if ('data' in target) assets[target.type].push(target.data)
    return []
  }

  function instantiate(unit: Unit, source: Source, request: Request, outer: SpliceContext): Root {
    if (outer.nesting > run.limits.nesting) {
      run.reportProblem(limitProblem(run.limits, 'nesting'), request.site)
      return {type: 'root', children: []}
    }
    const shared = outer.shared || unit.importers > 1
    const tree = shared ? clone(unit.tree) : unit.tree
    if (!noted.has(unit)) assets.documents.push(source)
    noted.add(unit)
    const title = outer.inline ? undefined : noteDocument(run, tree, source, request, outer.listed)
    tree.children = tree.children.filter(({type}) => !['yaml', 'toml'].includes(type))
    if (title) tree.children.unshift(title)
    modules.takeFrom(tree, source)
    prepareJsx(tree, outer.inline)

    const listed = outer.listed && !title && isListOfChapters(tree)
    expand(unit, tree, source, {...outer, shared, listed, shift: shiftFor(tree, request, outer)})
    for (const node of tree.children) {
      if (!run.origins.has(node)) run.origins.set(node, source)
    }
    return tree
  }

  function asInline(nodes: RootContent[], {path}: ImportNode, place: Place): RootContent[] {
    const [only, second] = nodes.filter(isVisible)
    for (const node of nodes) if (!isVisible(node)) displaced.push(node)

    if (!only) return []
    if (!second && only.type === 'code') return [{type: 'inlineCode', value: only.value}]
    if (!second && only.type === 'snekIncludedPages') return only.children[0].children
    if (!second && only.type === 'paragraph') {
      const source = run.origins.get(only) ?? place.source
      for (const child of only.children) {
        if (!run.origins.has(child)) run.origins.set(child, source)
      }
      return only.children
    }
    const reason = `\`${path}\` is more than one paragraph. Give its import a line of its own`
    run.report(rules['import-not-inline'], reason, place)
    return []
  }
}

function shiftFor(tree: Root, {shift = 0}: Request, outer: SpliceContext): number {
  if (shift !== 'auto') return outer.shift + shift
  const top = tree.children.reduce(
    (least, node) => (node.type === 'heading' ? Math.min(least, node.depth) : least),
    7
  )
  return outer.heading + 1 - (top === 7 ? 1 : top)
}

function codeBlock({path = '', text}: Source, request: Request): RootContent {
  const {lang, id, caption, site} = request
  const value = splitLines(text).join('\n').replace(/\n$/, '')
  const data = id || caption ? {data: {snekListing: {id, caption}}} : {}
  return {
    type: 'code',
    lang: lang ?? languageOf(path),
    meta: null,
    value,
    position: site.position,
    ...(request.line_numbers && {lineNumbers: true}),
    ...data
  }
}

function isVisible({type}: RootContent): boolean {
  return !['definition', 'footnoteDefinition', 'snekEntry', 'yaml', 'mdxjsEsm'].includes(type)
}
