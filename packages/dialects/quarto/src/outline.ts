// As in Quarto, each file of a book is one chapter or part, whatever its headings are.
import {type Place, type Run, stemOf} from '@snekdown/core'
import {
  isTarget,
  metadataOf,
  type PandocDiv,
  takesTitle,
  targetOf
} from '@snekdown/dialect-pandoc/toolkit'
import {plainText, text} from '@snekdown/model'
import type {Heading, Parents, RootContent} from 'mdast'
import type {QuartoFile} from './nodes.ts'
import {formatsOf} from './project.ts'

/** `Part 2`, `Teil II: Wellen` or `III. Tides`. */
const ownNumber =
  /^(?:\p{L}+ +(?:[IVX]+|\d\d?)\b|[Pp]art +[ivx]+\b|(?:[IVXivx]+|\d+)[.:)] |I[IVX]+ )/u

/** Call this once divs are nested and hidden content is gone. */
export function shapeFile(run: Run, file: QuartoFile, {source}: Place): void {
  // Quarto names a chapter by its heading even where the page hides it.
  if (file.hiddenHeading && !headingsIn(file).some(([heading]) => isChapterHeading(heading)))
    file.children.unshift(file.hiddenHeading)
  const [first, ...rest] = headingsIn(file)
  const name = stemOf(file.path)
  if (!first) {
    // The text of an `index` without a heading is the book's cover.
    if (name === 'index' || file.children.length === 0) return
    const heading: Heading = {type: 'heading', depth: 1, children: [text(file.text ?? name)]}
    if (file.role === 'part') heading.role = 'part'
    run.origins.set(heading, run.origins.get(file.children[0] as RootContent) ?? source)
    file.children.unshift(heading)
    return
  }

  const [head, parent] = first
  const [next, nextParent] = rest[0] ?? []
  if (next?.depth === 1 && head.data?.quartoTitle && wordsOf(next) === wordsOf(head)) {
    // The title repeats the first heading, which may have an id.
    head.children = next.children
    remove(next, nextParent ?? file)
    rest.shift()
  }
  const others = rest.map(([heading]) => heading)
  if (head.depth > 1 || head.data?.quartoTitle || name !== 'index') moveToTop(head, parent)
  head.depth = 1
  // Quarto's sidebar lists every file.
  for (const {data} of targetOf(run) === 'site' ? head.children : []) {
    if (data?.pandoc) data.pandoc.classes = data.pandoc.classes.filter((one) => one !== 'unlisted')
  }
  const own = run.origins.get(head) ?? source
  if (metadataOf(run).ownValue(own, 'number-sections')?.value === false) {
    for (const heading of others) heading.unnumbered = true
  }

  if (file.role === 'part') {
    head.role = 'part'
    for (const heading of others) {
      heading.depth = Math.max(2, heading.depth) as Heading['depth']
      heading.unnumbered = true
      heading.data = {...heading.data, snekHidden: true}
    }
  } else if (!keepsChapters(run)) {
    const start = others.findIndex(({depth}) => depth === 1)
    for (const heading of start < 0 ? [] : others.slice(start)) {
      heading.depth = Math.min(6, heading.depth + 1) as Heading['depth']
    }
  }

  function moveToTop(heading: Heading, from: Parents): void {
    // What stands before a real chapter heading, such as `\mainmatter`, belongs there.
    const before = file.children.slice(0, Math.max(0, file.children.indexOf(heading)))
    if (heading.depth === 1 && (from !== file || before.every(isSetup))) return
    remove(heading, from)
    const origin = run.origins.get(heading) ?? run.origins.get(from)
    if (origin) run.origins.set(heading, origin)
    file.children.unshift(heading)
  }
}

/** Quarto's site gives parts no number, so authors type their own. Then none gets ours. */
export function numberPartsAlike({tree}: Run): void {
  const parts = tree.children
    .filter((node) => node.type === 'heading')
    .filter(({role}) => role === 'part')
  if (!parts.some((part) => ownNumber.test(plainText(part).trim()))) return
  for (const part of parts) part.unnumbered = true
}

/** Quarto's own PDF makes a chapter of each `#`, and its site has a page for each file. */
function keepsChapters(run: Run): boolean {
  return (
    targetOf(run) !== 'site' &&
    formatsOf(run).some((name) => name !== 'html' && isTarget(run, name))
  )
}

function isSetup(node: RootContent): boolean {
  if (node.type === 'code') return node.lang?.startsWith('{=') ?? false
  return node.type === 'paragraph'
    ? node.children.some(({type}) => type === 'pandocTex')
    : node.type === 'html'
}

/** The headings of a file's own sections, which those of callouts and tabs are not. */
function headingsIn(parent: Parents): [Heading, Parents][] {
  return parent.children.flatMap((node): [Heading, Parents][] => {
    if (node.type === 'heading') return [[node, parent]]
    const isPlain =
      node.type === 'pandocDiv' &&
      node.children.some(isChapterHeading) &&
      !takesTitle(node) &&
      !isTabset(node)
    return isPlain ? headingsIn(node) : []
  })
}

const isChapterHeading = (node: RootContent): boolean => node.type === 'heading' && node.depth === 1

export const isTabset = ({attributes}: PandocDiv): boolean =>
  attributes.classes.includes('panel-tabset')

function wordsOf({children}: Heading): string {
  return plainText(children.filter(({type}) => type !== 'pandocAttributes'))
    .trim()
    .toLowerCase()
}

function remove(heading: Heading, {children}: Parents): void {
  children.splice((children as RootContent[]).indexOf(heading), 1)
}
