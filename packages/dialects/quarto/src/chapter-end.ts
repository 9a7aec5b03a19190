// What Quarto's site adds at the end of each page.
import {labelFor, type Run, type Source, walkBlocks} from '@snekdown/core'
import {
  includedSource,
  isReferenceKey,
  metadataOf,
  targetOf
} from '@snekdown/dialect-pandoc/toolkit'
import {isParent, plainText, text} from '@snekdown/model'
import type {Nodes, RootContent} from 'mdast'
import type {QuartoFile} from './nodes.ts'

const worksTitle =
  /r[eé]f[eé]r|bibliogra|literat|sources|works|cited|reading|quellen|fuentes|kaynak|литератур|источник|文献|文獻|문헌/i

const namesWorks = (node: RootContent | undefined): boolean =>
  node?.type === 'heading' && worksTitle.test(plainText(node))

const isPlace = (node: Nodes): boolean => node.type === 'pandocDiv' && node.attributes.id === 'refs'

/**
 * In a book without `#refs`, a heading for works at the very end of a chapter is that of its own.
 * With the filter `section-bibliographies`, every chapter has such a list.
 */
export function listOwnWorks(run: Run): void {
  const store = metadataOf(run)
  const chapters: QuartoFile[] = []
  let hasPlace = false
  walkBlocks(run, [
    {
      quartoFile: (file) => void (file.role === 'chapter' && chapters.push(file)),
      pandocDiv(div) {
        hasPlace ||= isPlace(div)
      }
    }
  ])
  const listsEach = store.hasFilter(/section-bibliographies/)
  if (hasPlace && !listsEach) return
  const title = store.text('reference-section-title') ?? labelFor(run, 'references')
  // Otherwise the list would read as a part of the last chapter.
  if (!chapters.at(-1)?.children.some(namesWorks))
    store.addImplied({
      data: {'reference-section-title': title},
      siteOf: () => ({source: run.entry})
    })

  for (const file of chapters) {
    const {children} = file
    const isHeaded = children.length > 1 && namesWorks(children.at(-1))
    if (!(isHeaded || listsEach) || !holds(file, isCitation) || holds(file, isPlace)) continue
    if (!isHeaded)
      children.push({type: 'heading', depth: 2, unnumbered: true, children: [text(title)]})
    const attributes = {id: 'refs', classes: [], values: {}}
    children.push({type: 'pandocDiv', attributes, children: []})
  }
}

const isCitation = (node: Nodes): boolean => node.type === 'snekAtKey' && !isReferenceKey(node.key)

const holds = (node: Nodes, test: (node: Nodes) => boolean): boolean =>
  test(node) || (isParent(node) && node.children.some((child) => holds(child, test)))

/** Included scripts and styles, which quizzes and the like need. Math is typeset without them. */
export function addScripts(run: Run, file: QuartoFile, source: Source): void {
  if (targetOf(run) !== 'site' || run.options.safe) return
  for (const key of ['include-in-header', 'include-before-body', 'include-after-body']) {
    for (const entry of metadataOf(run).items(key)) {
      const value = includedSource(run, entry)?.text ?? ''
      if (!/^\s*<(?:script|style|link)\b/.test(value) || /mathjax|katex/i.test(value)) continue
      const node = {type: 'html' as const, value}
      run.origins.set(node, source)
      file.children.push(node)
    }
  }
}
