import type {Job} from '@snekdown/compiler'
import {authorsOf, localeOf} from '@snekdown/core'
import type {Root} from 'mdast'
import type {Meta} from './ast.ts'
import {blocks} from './convert/blocks.ts'
import {Converter} from './convert/converter.ts'
import {figureForPandoc2} from './convert/figures.ts'
import {inlines} from './convert/inlines.ts'
import {bylinesOf} from './convert/title-page.ts'
import {documentOf, metaList, metaString, metaText} from './nodes.ts'
import {linkedPictures} from './pictures.ts'
import {treeOf} from './tree.ts'

/** Pandoc's tree as JSON, for its filters and all of its writers. It needs no program. */
export async function renderPandoc(job: Job): Promise<string> {
  const version = job.run.settings.get('pandoc.version') === 2 ? 2 : 3
  const tree = await treeOf(job)
  const converter = new Converter(job, tree, {
    blocks: version === 2 ? {...blocks, snekFigure: figureForPandoc2} : blocks,
    inlines,
    joinsDisplays: true,
    pictures: await linkedPictures(job, tree)
  })
  const document = documentOf(version, metaOf(job, tree), converter.blocks(tree.children))
  return `${JSON.stringify(document)}\n`
}

function metaOf({run}: Job, tree: Root): Meta {
  const page = tree.children.find((node) => node.type === 'snekTitlePage')
  const value = (name: 'title' | 'subtitle' | 'date') =>
    metaText(page?.[name] ?? run.settings.attribute(name))
  return {
    title: value('title'),
    subtitle: value('subtitle'),
    author: metaList(
      page ? bylinesOf(page).flatMap(([name]) => name ?? []) : authorsOf(run).map(({name}) => name)
    ),
    date: value('date'),
    description: metaText(run.settings.attribute('description')),
    keywords: metaList(run.settings.get('metadata.keywords') ?? []),
    lang: metaString(localeOf(run))
  }
}
