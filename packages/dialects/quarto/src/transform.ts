import {presentationOf, type Run, type Site, type Steps, stemOf, walk} from '@snekdown/core'
import {metadataOf, parseSnippets} from '@snekdown/dialect-pandoc/toolkit'
import {openBook} from './book.ts'
import {shareProject} from './cells.ts'
import {addScripts, listOwnWorks} from './chapter-end.ts'
import {readFiles} from './chapters.ts'
import {readCode, readInlineCode} from './code.ts'
import {selectContent, unwrap} from './conditions.ts'
import {readListTable} from './list-table.ts'
import {readAside, readOwnCallout, shapeDiv, shapeParagraph} from './looks.ts'
import {numberPartsAlike, shapeFile} from './outline.ts'
import {addMetadata, folderMetadata, projectOf, searchFolders} from './project.ts'
import {fillShortcodes, fillVerbatim, readShortcode} from './shortcodes.ts'
import {addCover, addFooter} from './site-parts.ts'
import {makeTabs} from './tabs.ts'
import {addThemeRules} from './theme.ts'

/** Turns what Quarto adds into Pandoc's nodes, or into Snekdown's. */
export function readQuarto(run: Run): Steps {
  const fillUrl = (node: {url: string}, site: Site): void => {
    node.url = fillShortcodes(run, node.url, site)
  }

  return {
    configure() {
      const {config, isBook} = projectOf(run)
      run.searchFolders = (source, own) => searchFolders(run, source, own)
      metadataOf(run).fill = (typed, site) => fillShortcodes(run, typed, site)
      shareProject(run)
      presentationOf(run).slideLevel = 2
      // Chapters make their own headings.
      run.settings.set('imports.title_headings', {
        value: false,
        layer: 'manifest',
        site: {source: run.entry}
      })
      metadataOf(run).addImplied({
        data: {'date-format': 'long'},
        siteOf: () => ({source: run.entry})
      })
      if (isBook) run.tree.children = []
      if (config && isBook) openBook(run, config)
      else if (config) addMetadata(run, config, ['book', 'project', 'website'])
      if (!isBook) for (const file of folderMetadata(run, run.entry)) addMetadata(run, file)
    },
    expand() {
      walk(run, [readFiles(run)])
      addFooter(run)
      addThemeRules(run)
      parseSnippets(run)
    },
    instantiate() {
      selectContent(run, run.tree, run.entry)
      if (projectOf(run).isBook) listOwnWorks(run)
      walk(run, [
        {
          quartoShortcode: (node, place) => readShortcode(run, node, place),
          link: fillUrl,
          image: fillUrl,
          definition: fillUrl,
          html(node, site) {
            if (!node.value.startsWith('<!--')) node.value = fillShortcodes(run, node.value, site)
          },
          code: (node, place) => readCode(run, node, place),
          inlineCode: readInlineCode,
          snekInlineMath(node, site) {
            node.value = fillVerbatim(run, node.value, site)
          },
          paragraph: shapeParagraph,
          pandocSpan: readAside,
          pandocDiv(div) {
            readOwnCallout(run, div)
            shapeDiv(div)
            makeTabs(run, div)
            return readListTable(div)
          },
          quartoFile(node, place) {
            if (node.role !== 'include') {
              shapeFile(run, node, place)
              if (stemOf(node.path) === 'index' && !node.path.includes('/')) addCover(run, node)
              addScripts(run, node, place.source)
            }
            return unwrap(run, node, place.source)
          }
        }
      ])
      numberPartsAlike(run)
      parseSnippets(run)
    }
  }
}
