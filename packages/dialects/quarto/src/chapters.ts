import {type Place, type Run, textOf, type Visitors} from '@snekdown/core'
import type {PandocMetadata} from '@snekdown/dialect-pandoc/toolkit'
import {metadataOf, readBlock} from '@snekdown/dialect-pandoc/toolkit'
import {documentKeys} from '@snekdown/results/toolkit'
import type {RootContent} from 'mdast'
import {titleHeading} from './book.ts'
import type {QuartoFile} from './nodes.ts'
import {addMetadata, partOf} from './project.ts'

/** The keys of a chapter that hold for the whole book. */
const sharedKeys = ['bibliography', 'nocite', 'filters', 'header-includes', 'include-in-header']

/** Reads front matter, once imports have brought the files. A chapter's `title` is its heading. */
export function readFiles(run: Run): Visitors {
  const store = metadataOf(run)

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
      const heading = children.find((node) => node.type === 'heading')
      if (role === 'part' && heading) heading.role = 'part'
      if (role !== 'include' || children.length > 0) return
      try {
        run.loader.locate(path, run.foldersFor(place.source))
      } catch (error) {
        run.reportUnusable(error, place)
      }
    }
  }

  function readChapter(node: PandocMetadata, place: Place): RootContent[] {
    const file = readBlock(run, node, place)
    if (!file) return []
    const {title} = file.data
    store.addAside(file)
    store.addIgnored(
      partOf(file, [], [...sharedKeys, 'title', 'execute', 'knitr', 'jupyter', ...documentKeys])
    )
    const typed = textOf(title)
    return typed ? [titleHeading(run, typed, file.siteOf(['title']))] : []
  }
}
