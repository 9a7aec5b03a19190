import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {browserFormats} from '@snekdown/prepare'
import type {Root} from 'mdast'
import type {Meta} from './ast.ts'
import {blocks} from './convert/blocks.ts'
import {Converter} from './convert/converter.ts'
import {figureForPandoc2} from './convert/figures.ts'
import {inlines} from './convert/inlines.ts'
import {documentOf, metaList, metaString, metaText} from './nodes.ts'
import {linkPictures} from './pictures.ts'

/** Pandoc's tree as JSON, for its filters and all of its writers. It needs no program. */
export const pandocJson: Writer = {
  capabilities: {
    lowering: 'pandoc',
    drawings: true,
    html: true,
    images: () => ({formats: [...browserFormats, 'pdf'], linksFiles: true})
  },
  write: renderPandoc
}

async function renderPandoc(document: PreparedDocument): Promise<string> {
  const version = document.settings.get('pandoc.version') === 2 ? 2 : 3
  const {tree} = document
  const converter = new Converter(document, tree, {
    blocks: version === 2 ? {...blocks, snekFigure: figureForPandoc2} : blocks,
    inlines,
    joinsDisplays: true,
    pictures: linkPictures(document)
  })
  const json = documentOf(version, metaOf(document, tree), converter.blocks(tree.children))
  return `${JSON.stringify(json)}\n`
}

function metaOf(document: PreparedDocument, tree: Root): Meta {
  const page = tree.children.find((node) => node.type === 'snekTitlePage')
  const value = (name: 'title' | 'subtitle' | 'date') =>
    metaText(page?.[name] ?? document.settings.attribute(name))
  return {
    title: value('title'),
    subtitle: value('subtitle'),
    author: metaList(
      page
        ? (page.authors?.map(({name}) => name) ?? [page.author ?? []].flat())
        : document.authors.map(({name}) => name)
    ),
    date: value('date'),
    description: metaText(document.settings.attribute('description')),
    keywords: metaList(document.settings.get('metadata.keywords') ?? []),
    lang: metaString(document.locale)
  }
}
