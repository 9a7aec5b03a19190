import {isDeepStrictEqual} from 'node:util'
import {coreRules, type Run, type Source} from '@snekdown/core'
import {clone} from '@snekdown/model'
import type {Node, Root, RootContent} from 'mdast'
import {candidatesIn} from './candidates.ts'
import {contextOf, type FileBlocks, type Reusable, type ReusableBlock, reuseOf} from './state.ts'

/** Stands for neighbouring blocks that are skipped. */
interface SnekSkipped extends Node {
  type: 'snekSkipped'
}

/** Copy a parsed tree, with a stand-in for each stretch of reusable blocks. */
export function copySkipping(
  run: Run,
  {path, text, trace}: Source,
  tree: Root,
  reusable: Reusable | undefined
): Root {
  const {declared, files, standIns} = reuseOf(run)
  if (path === undefined || trace || files.has(path)) return clone(tree)
  const file: FileBlocks = {resolved: [], skipped: new Map()}
  files.set(path, file)

  const known = reusable?.files.get(path)
  const children: RootContent[] = []
  let stretch: ReusableBlock[] = []
  let done = 0

  for (const candidate of candidatesIn(tree, text, declared)) {
    const block = known?.get(candidate.text)
    if (!block) {
      file.resolved.push(candidate)
      continue
    }
    if (candidate.index > done) {
      copyUpTo(candidate.index)
      const standIn: SnekSkipped = {type: 'snekSkipped'}
      stretch = []
      standIns.set(standIn, stretch)
      // No writer gets a stand-in, so it is not among the model's types.
      children.push(standIn as Node as RootContent)
    }
    stretch.push(block)
    file.skipped.set(candidate, block)
    done++
  }
  copyUpTo(tree.children.length)
  return {...tree, children}

  function copyUpTo(end: number): void {
    for (; done < end; done++) children.push(clone(tree.children[done] as RootContent))
  }
}

/** Whether the blocks that a finished run has skipped would have come out as they did before. */
export function verifySkipped(run: Run, reusable: Reusable): boolean {
  const {files, standIns} = reuseOf(run)
  if (standIns.size === 0) return true
  return (
    isDeepStrictEqual(contextOf(run), reusable.context) &&
    [...run.loader.reused].every((path) => !files.get(path)?.skipped.size) &&
    // No stand-in was dropped, or put into another block.
    run.tree.children.filter((node) => standIns.has(node)).length === standIns.size &&
    // Some limits grow with the content, so the whole document may be within them.
    !run.file.messages.some(({ruleId}) => ruleId === coreRules['limit-exceeded'].id)
  )
}
