import {isParent, setChildren} from '@snekdown/model'
import type {SnekChange} from '@snekdown/review'
import {holdsText, standsAlone} from '@snekdown/review/toolkit'
import type {BlockContent, Parents, PhrasingContent, RootContent} from 'mdast'
import type {Comparison} from './comparison.ts'
import {isDerived, keyOf} from './keys.ts'
import {fixedRows, isWhole, likenessTest} from './likeness.ts'
import {joinParts, splitParts} from './paragraphs.ts'
import {standIns} from './stand-ins.ts'
import {stretchesOf} from './stretches.ts'
import {compareWords} from './words.ts'

type Change = SnekChange['change']

/** Mark in `fresh` how its content differs from that of `old`. */
export function compareChildren(old: Parents, fresh: Parents, comparison: Comparison): void {
  setChildren(fresh, comparedChildren(old, fresh, comparison))
}

function comparedChildren(old: Parents, fresh: Parents, comparison: Comparison): RootContent[] {
  if (holdsText(fresh)) {
    return compareWords(
      old.children as PhrasingContent[],
      fresh.children as PhrasingContent[],
      comparison
    )
  }
  const pairs = (count: number): RootContent[] =>
    fresh.children
      .slice(0, count)
      .map((child, index) => comparePair(old.children[index] as RootContent, child, comparison))
  if (fresh.type === 'tableRow') return pairs(fresh.children.length)
  const fixed = fresh.type === 'table' ? fixedRows(fresh) : 0
  return [
    ...pairs(fixed),
    ...compareBlocks(old.children.slice(fixed), fresh.children.slice(fixed), comparison)
  ]
}

function compareBlocks(
  old: RootContent[],
  fresh: RootContent[],
  comparison: Comparison
): RootContent[] {
  const isEqual = (one: RootContent, other: RootContent): boolean =>
    keyOf(one, comparison) === keyOf(other, comparison)

  return stretchesOf(old, fresh, isEqual).flatMap(({isShared, old, fresh}) => {
    if (isShared) return fresh
    const [before, after] = [joinParts(old, fresh, 'removed'), joinParts(fresh, old, 'added')]
    return compareChanged(before, after, comparison).flatMap(splitParts)
  })
}

function compareChanged(
  before: RootContent[],
  after: RootContent[],
  comparison: Comparison
): RootContent[] {
  const isAlike = likenessTest(before.length === 1 && after.length === 1)
  return stretchesOf(before, after, isAlike).flatMap(({isShared, old, fresh}) =>
    isShared
      ? fresh.map((node, index) => comparePair(old[index] as RootContent, node, comparison))
      : [
          ...markAll(standIns(old, comparison), 'removed', comparison),
          ...markAll(fresh, 'added', comparison)
        ]
  )
}

function comparePair(old: RootContent, fresh: RootContent, comparison: Comparison): RootContent {
  if (isParent(old) && isParent(fresh) && keyOf(old, comparison) !== keyOf(fresh, comparison)) {
    compareChildren(old, fresh, comparison)
  }
  return fresh
}

/** Mark blocks that only one version has. */
function markAll(nodes: RootContent[], change: Change, comparison: Comparison): RootContent[] {
  return nodes.flatMap((node): RootContent[] => {
    if (isDerived(node)) return [node]
    if (node.type === 'html' && !standsAlone(node.value)) return change === 'added' ? [node] : []
    if (isWhole(node))
      return [{type: 'snekChangedBlocks', change, children: [node as BlockContent]}]
    if (!isParent(node)) return [node]

    const children = node.children as PhrasingContent[]
    if (!holdsText(node)) setChildren(node, markAll(children, change, comparison))
    else if (change === 'added') setChildren(node, compareWords([], children, comparison))
    else if (children.length > 0) setChildren(node, [{type: 'snekChange', change, children}])
    return [node]
  })
}
