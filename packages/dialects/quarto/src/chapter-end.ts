// What Quarto's site adds at the end of each page.
import {labelFor, type Run, type Source, walkBlocks} from '@snekdown/core'
import {includedSource, metadataOf, targetOf} from '@snekdown/dialect-pandoc/toolkit'
import {eachNode, plainText} from '@snekdown/model'
import type {RootContent} from 'mdast'
import type {QuartoFile} from './nodes.ts'

const worksTitle =
  /r[eé]f[eé]r|bibliogra|literat|sources|works|cited|reading|quellen|fuentes|kaynak|литератур|источник|文献|文獻|문헌/i

/** In a book without `#refs`, such a heading at the very end of a chapter is that of its own works. */
export function listOwnWorks(run: Run): void {
  const chapters: QuartoFile[] = []
  let hasPlace = false
  walkBlocks(run, [
    {
      quartoFile: (file) => void (file.role === 'chapter' && chapters.push(file)),
      pandocDiv({attributes}) {
        hasPlace ||= attributes.id === 'refs'
      }
    }
  ])
  if (hasPlace) return
  // Otherwise the list would read as a part of the last chapter.
  const namesWorks = (node: RootContent): boolean =>
    node.type === 'heading' && worksTitle.test(plainText(node))
  if (!chapters.at(-1)?.children.some(namesWorks)) {
    const data = {'reference-section-title': labelFor(run, 'references')}
    metadataOf(run).addImplied({data, siteOf: () => ({source: run.entry})})
  }
  for (const file of chapters) {
    const [last, first] = [file.children.at(-1), file.children[0]]
    let cites = false
    eachNode(file, ({type}) => {
      cites ||= type === 'snekAtKey'
    })
    if (!cites || !last || !namesWorks(last) || last === first) continue
    const attributes = {id: 'refs', classes: [], values: {}}
    file.children.push({type: 'pandocDiv', attributes, children: []})
  }
}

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
