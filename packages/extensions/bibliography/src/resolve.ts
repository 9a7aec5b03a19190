import type {Place, Run, Steps} from '@snekdown/core'
import {dataFiles, wait} from '@snekdown/core'
import {asTyped, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {loadReaders} from '#readers'
import {citationsOf} from './citations.ts'
import {addNamedBibliographies} from './front-matter.ts'
import {libraryOf} from './library.ts'
import {headsList, type Selection} from './lists.ts'
import type {SnekBibliographyPlace, SnekCitationGroup, SnekCitationItem} from './nodes.ts'
import type {Cite} from './style.ts'

/** Loads the works and the style, and formats citations and their list, whatever their syntax. */
export function resolveCitations(run: Run): Steps {
  const library = libraryOf(run)
  const citations = citationsOf(run)
  const selections = new Map<SnekBibliographyPlace, Selection>()
  let fallback: SnekBibliographyPlace | undefined
  let files: {save(): void} | undefined

  return {
    *load() {
      yield* addNamedBibliographies(run)
      const given = dataFiles(run, 'bibliography')
      if (given.length === 0 && !run.settings.siteOf('style.csl')) return
      const {loadFiles, loadCslStyle} = yield* wait(loadReaders())
      files = loadFiles(run, library, given)
      citations.style = (yield* loadCslStyle(run)) ?? citations.style
    },
    collect: {
      snekCitationGroup(node) {
        node.data = {snekText: ''}
      }
    },
    resolve: {
      snekCitationGroup: resolveGroup,
      snekBibliographyPlace(node) {
        if (node.fallback) fallback = node
        else addList(node)
      },
      heading({depth}, place) {
        if (depth === 1 && !headsList(place)) citations.chapter++
      },
      footnoteReference: ({identifier}, place) => citations.addFootnoteMark(identifier, place)
    },
    *number() {
      if (fallback && citations.lists.selections.length === 0) addList(fallback)
      yield* citations.format()
      files?.save()
    },
    insert: {
      snekBibliographyPlace(node) {
        const selection = selections.get(node)
        if (!selection) return []
        return citations.list(selection).map((list) => ({...list, position: node.position}))
      }
    }
  }

  function addList(node: SnekBibliographyPlace): void {
    const selection = {chapter: node.scope && citations.chapter}
    selections.set(node, selection)
    citations.lists.add(selection)
  }

  function resolveGroup(node: SnekCitationGroup, place: Place): PhrasingContent[] {
    const cites: Cite[] = []
    const unknown: PhrasingContent[] = []

    for (const item of node.children) {
      if (item.type !== 'snekCitationItem') continue
      const site = {source: place.source, position: item.position ?? node.position}
      const work = library.use(item.key, site)
      if (!work) unknown.push(text(` [${item.key}?]`, site.position))
      else {
        const isNumberOnly = item.inText && citations.style.isNumeric
        cites.push({
          work,
          locators: item.locators ?? [],
          author: item.author !== false,
          narrative: item.narrative === true && cites.length === 0 && !isNumberOnly,
          prefix: affixOf(item, 'prefix'),
          suffix: affixOf(item, 'suffix')
        })
      }
    }
    return cites.length > 0 ? [...citations.add(cites, place), ...unknown] : asTyped(node)
  }
}

function affixOf({children}: SnekCitationItem, side: 'prefix' | 'suffix'): PhrasingContent[] {
  return children.flatMap((node) =>
    node.type === 'snekCitationAffix' && node.side === side ? node.children : []
  )
}
