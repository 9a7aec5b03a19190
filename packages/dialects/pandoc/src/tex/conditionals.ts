// `\iffalse … \fi` and the environment `comment`, with which authors put text aside.
import {type Run, removeNodes} from '@snekdown/core'
import {isParent} from '@snekdown/model'
import type {Nodes} from 'mdast'
import {takesTex} from '../read/target.ts'

/** Despite their names, these have no `\fi`. */
const unpaired = /^if(?:f|thenelse|toggle|bool|boolexpr|(?:str|def|cs|num|dim)[a-z]+|blank)$/

interface Open {
  /** Absent where we cannot tell, and so keep both branches. */
  holds: boolean | undefined
  start: number
  otherwise?: number
}

/**
 * Given the names of commands in order, with an empty one for other content: whether TeX skips
 * each. The commands of a conditional that is decided count as skipped too, and so do those
 * that declare and set a flag, unless LaTeX still needs them.
 */
export function skippedAmong(names: readonly string[], keepsFlags = false): boolean[] {
  const skipped = names.map((name) => name === 'comment')
  const flags = new Map([
    ['iftrue', true],
    ['iffalse', false],
    ['ifmmode', false]
  ])
  const open: Open[] = []

  for (const [index, name] of names.entries()) {
    const [, flag, value] = /^(.+)(true|false)$/.exec(name) ?? []
    const inner = open.at(-1)
    if (names[index - 1] === 'newif' && name.startsWith('if')) {
      flags.set(name, false)
      skipped.fill(!keepsFlags, index - 1, index + 1)
    } else if (name.startsWith('if') && !unpaired.test(name)) {
      open.push({holds: flags.get(name), start: index})
    } else if (name === 'else' && inner) inner.otherwise = index
    else if (name === 'fi' && inner) close(inner, index)
    else if (flag && flags.has(`if${flag}`)) {
      if (!open.some(isSkipping)) flags.set(`if${flag}`, value === 'true')
      skipped[index] = !keepsFlags
    }
  }
  return skipped

  function close({holds, start, otherwise}: Open, end: number): void {
    open.pop()
    if (holds === undefined) return
    const middle = otherwise ?? end
    skipped.fill(true, holds ? middle : start, (holds ? end : middle) + 1)
    skipped[start] = skipped[end] = true
  }
}

function isSkipping({holds, otherwise}: Open): boolean {
  return holds === (otherwise !== undefined)
}

/** Remove what TeX would skip. A conditional may start and end anywhere in the tree. */
export function removeSkipped(run: Run): void {
  const names: string[] = []
  const ranges = new Map<Nodes, [first: number, end: number]>()
  if (!hasConditional(run.tree)) return
  list(run.tree)

  const skipped = skippedAmong(names, takesTex(run))
  const unwanted = new Set<Nodes>()
  for (const [node, range] of ranges)
    if (!skipped.slice(...range).includes(false)) unwanted.add(node)
  removeNodes(run, unwanted)

  function list(node: Nodes): void {
    const first = names.length
    if (isParent(node) && node.children.length > 0) node.children.forEach(list)
    else names.push(node.type === 'pandocTex' ? commandName(node.value) : '')
    ranges.set(node, [first, names.length])
  }
}

function hasConditional(node: Nodes): boolean {
  if (isParent(node)) return node.children.some(hasConditional)
  return node.type === 'pandocTex' && /^(?:fi|comment)$/.test(commandName(node.value))
}

export function commandName(tex: string): string {
  const [, environment, command = ''] = /^\\(?:begin ?\{(comment)\}|([a-zA-Z]+))/.exec(tex) ?? []
  // `\comment{…}` is some macro of the author's.
  return environment ?? (command === 'comment' ? '' : command)
}
