import type {Parser, Run, Source} from '@snekdown/core'
import {clone} from '@snekdown/model'
import type {Root, RootContent} from 'mdast'
import {type Candidate, candidatesIn} from './candidates.ts'
import {
  type GivenFile,
  givenOf,
  type Settled,
  type SettledBlock,
  type SnekSettled
} from './memory.ts'

// No published type reaches this file, so users' trees do not gain the node.
declare module 'mdast' {
  interface RootContentMap {
    snekSettled: SnekSettled
  }
}

/** Gives copies of a parser's trees, with a stand-in for each stretch of settled blocks. */
export function leavingOut(settled: Settled | undefined, parse: Parser): Parser {
  return function* (run, requests) {
    const trees = yield* parse(run, requests)
    return requests.map(({source}, index) => copyOf(run, source, trees[index] as Root, settled))
  }
}

function copyOf(
  run: Run,
  {path, text, trace}: Source,
  tree: Root,
  settled: Settled | undefined
): Root {
  const {files, standIns} = givenOf(run)
  if (path === undefined || trace || files.has(path)) return clone(tree)
  const file: GivenFile = {text, tree, copied: [], leftOut: new Map()}
  files.set(path, file)

  const known = settled?.files.get(path)
  const children: RootContent[] = []
  let stretch: [Candidate, SettledBlock][] = []
  let done = 0

  for (const candidate of candidatesIn(tree, text)) {
    const {index, key, position} = candidate
    const block = known?.get(key)
    if (!block) {
      file.copied.push(candidate)
      continue
    }
    if (index > done) {
      copyUpTo(index)
      const standIn: SnekSettled = {type: 'snekSettled', position}
      stretch = []
      standIns.set(standIn, stretch)
      children.push(standIn)
    }
    stretch.push([candidate, block])
    file.leftOut.set(candidate, block)
    done++
  }
  copyUpTo(tree.children.length)
  return {...tree, children}

  function copyUpTo(end: number): void {
    for (; done < end; done++) children.push(clone(tree.children[done] as RootContent))
  }
}
