import {
  addProperties,
  asTyped,
  type Document,
  dataFiles,
  didYouMean,
  fillTemplate,
  idsOf,
  inlineElement,
  isUrl,
  linkTo,
  localeOf,
  plainText,
  type Site,
  type Steps,
  text
} from '@snekdown/core'
import {readMetadata, readPairs} from '@snekdown/metadata/toolkit'
import {defineBlock, isPlaced} from '@snekdown/placeholders/toolkit'
import type {List, ListItem, PhrasingContent} from 'mdast'
import {dateFormatter, parseDate} from './dates.ts'
import {formatEntry} from './format.ts'
import {type Entry, Library} from './library.ts'
import type {SnekCitation} from './nodes.ts'
import {rules} from './rules.ts'

interface Cited {
  number: number
  id: string
  content: () => PhrasingContent[]
}

export function resolveCitations(document: Document): Steps {
  const library = new Library(document)
  const cited = new Map<Entry, Cited>()
  let formatDate: ((typed: string) => string) | undefined
  let listed = false

  defineBlock(document, 'bib', ({metadata, site}) => {
    readMetadata(document, metadata, {}, site)
    return cited.size > 0 ? [entryList()] : []
  })

  return {
    load() {
      for (const {toml} of dataFiles(document, 'bibliography')) if (toml) library.defineAll(toml)
    },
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
        library.define(key, readPairs(document, metadata, place), place)
        return []
      }
    },
    resolve: {snekCitation: resolveCitation}
  }

  function resolveCitation(node: SnekCitation, site: Site): PhrasingContent[] {
    const entry = library.find(node.key)
    if (!entry) {
      const reason = `No entry or footnote has the key \`${node.key}\`${didYouMean(node.key, library.keys())}`
      document.report(rules['citation-unknown'], reason, site)
      return asTyped(node)
    }

    const {number, id, content} = cite(entry)
    const label = [text(labelOf(entry, number))]
    const properties = {className: ['snek-cite']}
    const element = isPlaced(document, 'bib')
      ? inlineElement('sup', properties, [linkTo(id, label)])
      : inlineElement('sup', {...properties, title: plainText(content())}, label)
    return [{...element, position: node.position}]
  }

  function cite(entry: Entry): Cited {
    const known = cited.get(entry) ?? {
      number: cited.size + 1,
      id: idsOf(document).unique(`bib-${entry.key}`),
      content() {
        formatDate ??= dateFormatter(localeOf(document))
        return formatEntry(entry, formatDate)
      }
    }
    cited.set(entry, known)
    return known
  }

  function labelOf({key, type, fields}: Entry, number: number): string {
    const year = parseDate(fields.get('date') ?? '')?.year
    const derived = new Map(Object.entries({key, type, year}))
    const label = fillTemplate(document.settings.get('style.bib_ref_display'), (name) =>
      String(name === 'number' ? number : (fields.get(name) ?? derived.get(name) ?? ''))
    )
    return label.trim() || String(number)
  }

  function entryList(): List {
    const children = [...cited.values()].map(({id, content}): ListItem => {
      const paragraph = {type: 'paragraph', children: content()} as const
      const item: ListItem = {type: 'listItem', spread: false, children: [paragraph]}
      return listed ? item : addProperties(item, {id})
    })
    listed = true
    const list: List = {type: 'list', ordered: true, spread: false, children}
    return addProperties(list, {className: ['snek-bib']})
  }
}
