import {
  type DataFile,
  type Place,
  type Run,
  type Source,
  textOf,
  type Visitors
} from '@snekdown/core'
import type {PandocMetadata} from '@snekdown/dialect-pandoc/toolkit'
import {
  authorFrom,
  isWebPage,
  metadataOf,
  parseTextLater,
  partOf,
  readBlock
} from '@snekdown/dialect-pandoc/toolkit'
import {documentKeys} from '@snekdown/results/toolkit'
import type {Emphasis, Paragraph, RootContent} from 'mdast'
import {titleHeading} from './book.ts'
import type {QuartoFile} from './nodes.ts'
import {addMetadata, folderMetadata} from './project.ts'

/** The keys of a chapter that hold for the whole book. */
const sharedKeys = ['bibliography', 'nocite', 'filters', 'header-includes', 'include-in-header']

/** Quarto's PDF takes these from the front matter of `index`. */
const indexKeys = ['lang', 'language', 'crossref', 'csl']

const ownKeys = [
  'title',
  'subtitle',
  'author',
  'authors',
  'abstract',
  'description',
  'suppress-bibliography',
  'number-sections',
  'execute',
  'knitr',
  'jupyter'
]

/** Reads front matter, once imports have brought the files. A chapter's `title` is its heading. */
export function readFiles(run: Run): Visitors {
  const store = metadataOf(run)
  const folders = new Set<DataFile>()

  return {
    pandocMetadata(node, place) {
      const chapter = place.ancestors.find(
        (outer): outer is QuartoFile => outer.type === 'quartoFile' && outer.role !== 'include'
      )
      if (chapter) return readChapter(node, place)
      const file = readBlock(run, node, place)
      if (file) addMetadata(run, file)
      return []
    },
    quartoFile({role, path, children}, place) {
      const own = role !== 'include' && children[0] && run.origins.get(children[0])
      if (own) for (const file of folderMetadata(run, own).reverse()) readFolder(file, own)
      if (role !== 'include' || children.length > 0) return
      try {
        run.loader.locate(path, run.foldersFor(place.source))
      } catch (error) {
        run.reportUnusable(error, place)
      }
    }
  }

  function readFolder(file: DataFile, chapter: Source): void {
    store.addFor(chapter, file)
    if (!folders.has(file)) addShared(file)
    folders.add(file)
  }

  function addShared(file: DataFile): void {
    store.addAside(file)
    for (const name of Object.keys(partOf(file, ['format']).data)) {
      store.addAside(partOf(file, ['format', name], ['filters']))
    }
    store.addIgnored(partOf(file, [], [...sharedKeys, ...ownKeys, ...documentKeys]))
  }

  function readChapter(node: PandocMetadata, place: Place): RootContent[] {
    const file = readBlock(run, node, place)
    if (!file) return []
    const isIndex = /(?:^|\/)index\.\w+$/.test(place.source.path ?? '')
    const others = Object.keys(file.data).filter((key) => !isIndex || !indexKeys.includes(key))
    store.add(partOf(file, [], others))
    addShared(partOf(file, [], isIndex ? indexKeys : []))
    store.addFor(place.source, file)
    const title = textOf(file.data.title)
    if (!title) return []
    const site = file.siteOf(['title'])
    const heading = titleHeading(run, store.fill(title, site), site)
    heading.data = {quartoTitle: true}
    return [heading, ...underTitle(file)]
  }

  function underTitle({data, siteOf}: DataFile): RootContent[] {
    const authors = [data.author ?? data.authors ?? []].flat().map((one) => authorFrom(one, store))
    const hasAffiliations = authors.some(({affiliation}) => affiliation.length > 0)
    const names = authors.map(({name, affiliation}) =>
      [name, affiliation.join('; ')].filter(Boolean).join(', ')
    )
    const lines = [
      ['subtitle', textOf(data.subtitle)],
      ['description', isWebPage(run) ? textOf(data.description) : undefined],
      ...(hasAffiliations ? names : [names.join(', ')]).map((line) => ['author', line]),
      ['abstract', textOf(data.abstract)]
    ]
    return lines.flatMap(([key = '', typed]) => {
      if (!typed) return []
      const site = siteOf([key])
      const line: Emphasis | Paragraph = {
        type: key === 'subtitle' ? 'emphasis' : 'paragraph',
        children: []
      }
      parseTextLater(run, store.fill(typed, site), site, (nodes) => {
        line.children = nodes
      })
      const paragraph: Paragraph =
        line.type === 'paragraph' ? line : {type: 'paragraph', children: [line]}
      if (key !== 'abstract') return paragraph
      return {type: 'blockquote', children: [paragraph]}
    })
  }
}
