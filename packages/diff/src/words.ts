import {isParent, mergeText, type TextParent, text} from '@snekdown/model'
import type {SnekChange} from '@snekdown/review'
import type {Nodes, PhrasingContent} from 'mdast'
import type {Comparison} from './comparison.ts'
import {atomKey, isDerived, unwrapped, wrapperKey} from './keys.ts'
import {isEnd} from './paragraphs.ts'
import {standIns} from './stand-ins.ts'
import {type Stretch, stretchesOf} from './stretches.ts'

type Wrapper = Extract<PhrasingContent, TextParent>

/** A word, a space, a mark, or a node that changes as a whole. */
interface Token {
  key: string
  node: PhrasingContent
  /** The emphasis, links and the like around it, from the outside in. */
  wrappers: Wrapper[]
  change?: SnekChange['change'] | undefined
}

const segmenter = new Intl.Segmenter('en', {granularity: 'word'})

/** The new text, with its added words marked and the removed ones put back. */
export function compareWords(
  old: PhrasingContent[],
  fresh: PhrasingContent[],
  comparison: Comparison
): PhrasingContent[] {
  const [before = [], after = []] = [old, fresh].map((nodes) => tokenize(nodes, [], comparison))
  const stretches = joinChanges(stretchesOf(before, after, (one, other) => one.key === other.key))

  const tokens = stretches.flatMap(({isShared, old, fresh}): Token[] => {
    if (isShared) {
      for (const [index, {node}] of fresh.entries()) pairNotes(old[index]?.node, node, comparison)
      return fresh
    }
    for (const {node} of fresh) pairNotes(undefined, node, comparison)
    // A label or a number stays first.
    const start = fresh.findIndex(({node}) => !isDerived(node))
    const lead = start < 0 ? fresh.length : start
    return [
      ...fresh.slice(0, lead),
      ...removedTokens(old, comparison),
      ...fresh.slice(lead).map((token): Token => (shows(token) ? changed(token, 'added') : token))
    ]
  })
  return nest(tokens, 0)
}

/** A tag may end elsewhere than a change does, so tags stay outside changes. */
const shows = ({node}: Token): boolean => !isDerived(node) && node.type !== 'html'

function tokenize(
  nodes: readonly PhrasingContent[],
  wrappers: Wrapper[],
  comparison: Comparison
): Token[] {
  const prefix = wrappers.map(wrapperKey).join()
  return nodes.flatMap((node): Token[] => {
    if (isDerived(node)) return [{key: '', node, wrappers}]
    if (node.type === 'text') {
      return Array.from(segmenter.segment(unwrapped(node.value)), ({segment}) => ({
        key: `${prefix}\0${segment}`,
        node: text(segment, node.position),
        wrappers
      }))
    }
    const key = atomKey(node, comparison)
    if (key === undefined && isWrapper(node))
      return tokenize(node.children, [...wrappers, node], comparison)
    return [{key: `${prefix} ${key}`, node, wrappers}]
  })
}

function isWrapper(node: PhrasingContent): node is Wrapper {
  return isParent(node) && node.children.length > 0
}

/** Changes with only a space between them read better as one. */
function joinChanges(stretches: Stretch<Token>[]): Stretch<Token>[] {
  const joined: Stretch<Token>[] = []
  for (const [index, stretch] of stretches.entries()) {
    const last = joined.at(-1)
    const isGap = index < stretches.length - 1 && stretch.fresh.every(isSpace)
    if (last && !last.isShared && (isGap || !stretch.isShared)) {
      last.old = last.old.concat(stretch.old)
      last.fresh = last.fresh.concat(stretch.fresh)
    } else joined.push(stretch)
  }
  return joined
}

const isSpace = ({node}: Token): boolean => node.type === 'text' && node.value === ' '

function pairNotes(old: Nodes | undefined, call: Nodes, {notes, changedNotes}: Comparison): void {
  const note = notes.get(call)
  if (!note || changedNotes.has(note)) return
  changedNotes.set(note, (old && notes.get(old)) ?? {...note, children: []})
}

function removedTokens(tokens: Token[], comparison: Comparison): Token[] {
  const nodes = standIns(nest(tokens.filter(shows), 0), comparison) as PhrasingContent[]
  return nodes.map((node) => changed({key: '', node, wrappers: []}, 'removed'))
}

/** The end of a paragraph is marked already. */
function changed(token: Token, change: Token['change']): Token {
  return isEnd(token.node) ? token : {...token, change}
}

/** Put tokens back into their wrappers and changes. */
function nest(tokens: readonly Token[], depth: number): PhrasingContent[] {
  const nodes: PhrasingContent[] = []
  for (let start = 0, end = 0; start < tokens.length; start = end) {
    const {wrappers, change} = tokens[start] as Token
    const wrapper = wrappers[depth]
    const belongs = (token: Token | undefined): boolean =>
      token !== undefined &&
      token.wrappers[depth] === wrapper &&
      (wrapper !== undefined || token.change === change)
    while (belongs(tokens[end])) end++
    const group = tokens.slice(start, end)
    const content = wrapper ? nest(group, depth + 1) : mergeText(group.map(({node}) => node))
    if (wrapper) {
      nodes.push({...wrapper, children: content})
      // Removed words may cut it in two.
      wrapper.id = undefined
    } else if (change) nodes.push({type: 'snekChange', change, children: content})
    else for (const node of content) nodes.push(node)
  }
  return nodes
}
