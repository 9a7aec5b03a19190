import {foldKey, isUrl, type Place, type Run, type Steps} from '@snekdown/core'
import {fields, type Metadata, readMetadata, readPairs} from '@snekdown/metadata/toolkit'
import {asTyped} from '@snekdown/model'
import {defineBlock} from '@snekdown/placeholders/toolkit'
import type {PhrasingContent, Text} from 'mdast'
import {citationsOf} from './citations.ts'
import {libraryOf} from './library.ts'
import type {Selection} from './lists.ts'
import {readCiteOptions} from './locators.ts'
import type {SnekCitation} from './nodes.ts'
import type {Cite} from './style.ts'

const listOptions = {
  all: fields.flag,
  also: fields.text,
  scope: fields.oneOf('chapter', 'document'),
  keyword: fields.text,
  type: fields.text
}

/** Gives `[^KEY]`, `[KEY]:[…]` and `[[bib]]` their meaning. */
export function readCitations(run: Run): Steps {
  const library = libraryOf(run)
  const citations = citationsOf(run)
  /** Citations that have joined the one before them. */
  const grouped = new Set<SnekCitation>()

  /** The lists that are yet to be written, by their options. */
  const waiting = new Map<string | undefined, Selection[]>()

  defineBlock(run, 'bib', ({metadata}) => citations.list(waiting.get(metadata?.raw)?.shift() ?? {}))

  return {
    collect: {
      definition({label, identifier, url, title}, place) {
        if (isUrl(url)) library.addLink(label ?? identifier, url, title, place)
      },
      snekCitation(node) {
        node.data = {snekText: ''}
      }
    },
    prepare: {
      snekEntry({key, metadata}, place) {
        library.define(key, readPairs(run, metadata, place), place)
        return []
      }
    },
    resolve: {
      snekCitation: resolveCitation,
      snekPlaceholder({name, metadata}, place) {
        if (foldKey(name) !== 'bib') return
        const selection = selectionOf(metadata, place)
        citations.lists.add(selection)
        if (!waiting.has(metadata?.raw)) waiting.set(metadata?.raw, [])
        waiting.get(metadata?.raw)?.push(selection)
      }
    }
  }

  function selectionOf(metadata: Metadata | undefined, place: Place): Selection {
    const {all, also = '', scope, keyword, type} = readMetadata(run, metadata, listOptions, place)
    const named = (also.match(/[^\s,;]+/g) ?? []).flatMap((key) => library.use(key, place) ?? [])
    const split = (words: string | undefined): string[] | undefined =>
      words?.trim().split(/ ?[,;] ?/)
    return {
      chapter: scope === 'chapter' ? citations.chapter : undefined,
      keywords: split(keyword),
      types: split(type),
      extra: all ? [...named, ...library.all()] : named
    }
  }

  function resolveCitation(node: SnekCitation, place: Place): PhrasingContent[] {
    if (grouped.delete(node)) return []
    if (library.find(node.key)) return citations.add(groupAt(place), place)
    library.use(node.key, place, 'entry or footnote')
    return asTyped(node)
  }

  /** A citation, and those that follow it with nothing but spaces between. */
  function groupAt({parent, index, source}: Place): Cite[] {
    const cites = new Map<string, Cite>()
    let gap: Text | undefined

    for (let next = index; next < parent.children.length; next++) {
      const node = parent.children[next]
      if (node?.type === 'text' && !gap && /^[ \t\r\n]+$/.test(node.value)) {
        gap = node
        continue
      }
      const work = node?.type === 'snekCitation' ? library.find(node.key) : undefined
      if (!work || node?.type !== 'snekCitation') break
      if (next > index && node.metadata?.pairs.some(isNarrative)) break

      const site = {source: run.origins.get(node) ?? source, position: node.position}
      const options = readCiteOptions(run, node.metadata, site)
      cites.set(JSON.stringify([work.key, options]), {work, ...options})
      library.use(work.key, site)
      if (next > index) grouped.add(node)
      if (gap) gap.value = ''
      gap = undefined
    }
    return [...cites.values()]
  }
}

/** A narrative citation is a part of the sentence, so it starts a group of its own. */
function isNarrative({key, value}: {key: string; value: unknown}): boolean {
  return key === 'narrative' && value !== 'false'
}
