import {
  foldKey,
  type Run,
  type Site,
  type Source,
  urlFromSource,
  type Visitors,
  walk
} from '@snekdown/core'
import type {Metadata} from '@snekdown/metadata/toolkit'
import {type SnekCaption, type TextParent, text} from '@snekdown/model'
import type {Definition, FootnoteDefinition, Parents, PhrasingContent} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {registryOf} from '../registry.ts'
import {captionSource, lead} from './source.ts'

/** A caption is a metadata value, so these stay text in it. */
const inert = /^(?:html|mdx.*|snekInlineImport)$/

/** Text and numbers, which need no parser. */
const plain = /^(?:[\p{L}\p{N} ,;'()%-]|\.(?=\d))*\.?$/u

/** Reads the inline syntax in `caption="…"`, which the tokenizer saw as one string. */
export class CaptionParser {
  readonly #run: Run
  readonly #captions: [TextParent, Source, holder: Source][] = []
  /** Those that were typed in the document itself, where HTML is HTML. */
  readonly #withHtml = new Set<TextParent>()
  /** Identifiers by the label as typed. `undefined` holds the link labels of all files. */
  readonly #labels = new Map<Source | undefined, Map<string, string>>()

  /** For a walk over the document, which notes the labels that captions may use. */
  readonly definitions: Visitors = {
    definition: (node, place) => this.#define(node, place),
    footnoteDefinition: (node, place) => this.#define(node, place)
  }

  constructor(run: Run) {
    this.#run = run
  }

  /** A caption of `value`, which was typed as `key` at `site`. It is plain text until `parse`. */
  caption(key: string, value: string | undefined, site: Site): SnekCaption {
    const caption: SnekCaption = {type: 'snekCaption', children: []}
    this.fill(caption, key, {raw: '', pairs: value ? [{key, value}] : []}, site)
    return caption
  }

  /** The same for a node that exists. It stays as it is unless `metadata` has text for `key`. */
  fill(node: TextParent, key: string, metadata: Metadata | undefined, site: Site): void {
    const value = metadata?.pairs.findLast((pair) => pair.key === key)?.value
    if (typeof value !== 'string' || value === '') return
    node.children = [text(value)]
    const source = captionSource(key, value, site)
    if (source && !plain.test(source.text)) this.#captions.push([node, source, site.source])
  }

  /** Has `parse` give a node the content of one line of `holder`, which may have HTML in it. */
  markdown(node: TextParent, line: string, holder: Source, siteAt: (offset: number) => Site): void {
    if (plain.test(line)) return
    const skipped = line.length - line.trimStart().length
    const trace: Source['trace'] = ({column}) =>
      siteAt(skipped + Math.max(column - 1 - lead.length, 0))
    this.#captions.push([node, {path: holder.path, text: lead + line.trimStart(), trace}, holder])
    this.#withHtml.add(node)
  }

  /** Imports rename labels that clash, so the typed one is read from the source. */
  #define({identifier, type}: Definition | FootnoteDefinition, {source, position}: Site): void {
    const start = position?.start.offset ?? 0
    const typed = source.text.slice(start + 1, source.text.indexOf(']:', start))
    for (const scope of type === 'definition' ? [source, undefined] : [source]) {
      const labels = this.#labels.get(scope) ?? new Map<string, string>()
      this.#labels.set(scope, labels)
      if (!labels.has(normalizeIdentifier(typed)))
        labels.set(normalizeIdentifier(typed), identifier)
    }
  }

  parse(): void {
    for (const [caption, typed, holder] of this.#captions) {
      const labels = this.#labelsIn(typed.text, holder)
      const definitions = [...labels.keys()].map((label) => `\n\n[${label}]: x`).join('')
      const source = {...typed, text: typed.text + definitions}
      const [paragraph] = this.#run.parse(source).children
      if (paragraph?.type !== 'paragraph') continue
      const [first] = paragraph.children
      if (first?.type === 'text') first.value = first.value.slice(lead.length)
      if (first?.type === 'text' && first.value === '') paragraph.children.shift()
      caption.children = this.#disarm(paragraph.children, source, this.#withHtml.has(caption))
      for (const child of caption.children) this.#run.origins.set(child, source)
      walk(this.#run, [this.#adopt(source, labels)], [caption as Parents, source])
    }
  }

  /** The identifiers of the links and footnotes that a caption uses, by label. */
  #labelsIn(typed: string, holder: Source): Map<string, string> {
    const found = new Map<string, string>()
    for (const [, mention = ''] of typed.matchAll(/\[([^[\]]+)\]/g)) {
      const label = normalizeIdentifier(mention)
      const identifier =
        this.#labels.get(holder)?.get(label) ?? this.#labels.get(undefined)?.get(label)
      if (identifier !== undefined) found.set(label, identifier)
    }
    return found
  }

  #disarm(nodes: PhrasingContent[], source: Source, keepsHtml: boolean): PhrasingContent[] {
    const {blocks} = registryOf(this.#run)
    return nodes.map((node) => {
      if (keepsHtml && node.type === 'html') return node
      const isBlock = node.type === 'snekPlaceholder' && blocks.has(foldKey(node.name))
      if (isBlock || inert.test(node.type)) {
        return text(source.text.slice(node.position?.start.offset, node.position?.end.offset))
      }
      if ('children' in node && node.children)
        node.children = this.#disarm(node.children, source, keepsHtml)
      return node
    })
  }

  /** Does for a caption's links what imports did for the rest of its file. */
  #adopt(source: Source, labels: ReadonlyMap<string, string>): Visitors {
    const rebase = (node: {url: string}): void => {
      node.url = urlFromSource(this.#run, node.url, source)
    }
    const rename = (node: {type: string; identifier: string}): void => {
      const label = (node.type === 'footnoteReference' ? '^' : '') + node.identifier
      node.identifier = labels.get(normalizeIdentifier(label)) ?? node.identifier
    }
    return {
      link: rebase,
      image: rebase,
      linkReference: rename,
      imageReference: rename,
      footnoteReference: rename
    }
  }
}

/** A caption whose value is a placeholder stays empty until that is known. */
export function filled<Node extends TextParent>(caption: Node, value: string | undefined): Node {
  if (value && caption.children.length === 0) caption.children = [text(value)]
  return caption
}
