// One chapter of a book. The whole book has been resolved, so the chapter keeps its numbers.
import type {Job} from '@snekdown/compiler'
import {idsIn, type Run, removeNodes, type SnekdownMessage, sectionsOf} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {Nodes, RootContent} from 'mdast'
import {removeUncalledNotes} from '../notes.ts'
import {blocksOf, filesOf, findChapter} from './find.ts'
import {unlink} from './links.ts'
import {appendCitedWorks, listsOutside} from './works.ts'

/** Raw text that shows nothing, and holds for the chapters after it. */
const setUp =
  /^\s*(?:<(?:style|link|script)\b|#(?:set|show|let|import)\b|\\(?:(?:re)?newcommand|def)\b)/

/** Cut the run's tree down to the blocks of one file, and the works that they cite. */
export function keepChapter(run: Run, name: string): Job['excerpt'] {
  const blocks = blocksOf(run.tree)
  const path = run.attempt({source: run.entry}, () => findChapter(run, name, blocks))
  if (path === undefined || path === run.entry.path) return undefined

  const own = blocks.filter((block) => filesOf(block).includes(path))
  const before = blocks.slice(0, blocks.indexOf(own[0] as RootContent))
  const kept = new Set([...leadIn(before, own), ...own])
  const isDropped = (block: RootContent): boolean => !kept.has(block)
  const notesBefore = countNotes(before.filter(isDropped))
  const lists = listsOutside(blocks, kept, before.length)
  const missing = idsIn([run.tree])

  dropWarnings(run, blocks, kept)
  removeNodes(run, new Set(blocks.filter(isDropped)))
  removeUncalledNotes(run.tree)
  appendCitedWorks(run, lists)
  for (const id of idsIn([run.tree])) missing.delete(id)
  unlink(run.tree, missing)

  const sections = sectionsOf(run)
  for (const section of sections.splice(0)) if (!missing.has(section.id)) sections.push(section)
  return {notesBefore}
}

/** What a chapter needs of the blocks before it. */
function leadIn(before: readonly RootContent[], [first]: readonly RootContent[]): RootContent[] {
  const last = before.at(-1)
  // As in `# Methods`, then `<[methods.md]`.
  const isTitle =
    last?.type === 'heading' &&
    last.role !== 'part' &&
    !(first?.type === 'heading' && first.depth <= last.depth) &&
    first !== undefined &&
    filesOf(last).every((file) => filesOf(first).includes(file))
  const division = before.findLast(({type}) => type === 'snekDivision')
  return before.filter(
    (block) =>
      block === division ||
      (block === last && isTitle) ||
      ((block.type === 'html' || block.type === 'snekRaw') && setUp.test(block.value))
  )
}

function countNotes(blocks: readonly RootContent[]): number {
  const called = new Set<string>()
  for (const block of blocks) {
    eachNode(block, (node) => {
      if (node.type === 'footnoteReference') called.add(node.identifier.toUpperCase())
    })
  }
  return called.size
}

/** Errors in other chapters stay, since they may change this one's numbers. */
function dropWarnings(run: Run, blocks: readonly RootContent[], kept: ReadonlySet<Nodes>): void {
  const namesOf = (nodes: readonly Nodes[]): Set<string> =>
    new Set(nodes.flatMap(filesOf).map((path) => run.reporter.name(path)))
  const [all, shown] = [namesOf(blocks), namesOf([...kept])]
  run.file.messages = (run.file.messages as SnekdownMessage[]).filter(
    ({fatal, file = ''}) => fatal || shown.has(file) || !all.has(file)
  )
}
