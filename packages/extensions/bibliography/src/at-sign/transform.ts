import {
  nearest,
  type Place,
  type Run,
  type Steps,
  sitesIn,
  type Visitors,
  walk,
  walkBlocks
} from '@snekdown/core'
import {isLink, text} from '@snekdown/model'
import {typedAt} from '@snekdown/placeholders/toolkit'
import type {PhrasingContent, RootContent, Text} from 'mdast'
import {citationsOf} from '../citations.ts'
import {libraryOf} from '../library.ts'
import type {SnekCitationGroup} from '../nodes.ts'
import {rules} from '../rules.ts'
import {listNocite, readStyleKey} from './front-matter.ts'
import type {SnekAtGroup, SnekAtKey} from './nodes.ts'
import {itemOf, keyAsText, narrativeCitation, partsOf} from './parts.ts'
import {readWritten} from './written.ts'

const keyInBrackets =
  /(?<!\\)\[[^[\]@\\]{0,40}(?<![\p{L}\p{N}])@([\p{L}\p{N}_]+(?:[:./+-][\p{L}\p{N}_]+)*)/gu

export function readAtCitations(run: Run, isAlwaysOn: boolean): Steps {
  const library = libraryOf(run)
  const isOn = (): boolean => isAlwaysOn || run.settings.get('features.at_citations')
  /** The entries that are typed in the document are not in the library yet. */
  const typedKeys = new Set<string>()
  const isWork = (key: string): boolean => typedKeys.has(key) || library.find(key) !== undefined
  let hasCitations = false
  let hasWarned = false

  const citations: Visitors = {
    snekAtKey: (node, place) =>
      place.parent.type === 'snekAtGroup' ? undefined : alone(node, place),
    snekAtGroup: inBrackets,
    paragraph({children: [only, more], position}): RootContent[] | undefined {
      // This is how a page that was written for rehype-citation places its list.
      const isMark = !more && only?.type === 'snekCitation' && only.key === 'ref' && !isWork('ref')
      return isMark ? [{type: 'snekBibliographyPlace', position}] : undefined
    }
  }

  return {
    // Before imports, whose text may be data.
    configure() {
      if (isOn()) walk(run, [{text: (node, place) => readWritten(run, node, place)}])
    },
    expand() {
      if (isOn()) readStyleKey(run)
    },
    collect() {
      if (!isOn()) return
      walkBlocks(run, [{snekEntry: ({key}) => void typedKeys.add(key)}])
      walk(run, [citations])
    },
    resolve() {
      if (isOn()) placeList()
      else if (library.all().length > 0) walk(run, [{text: warnIfCitation}])
    }
  }

  function placeList(): void {
    listNocite(run)
    // The end of a book is on none of its pages.
    const isBook = 'book' in run.options && run.options.book
    if (isBook || (!hasCitations && citationsOf(run).uncited.size === 0)) return
    run.tree.children.push({type: 'snekBibliographyPlace', fallback: true})
  }

  function alone(node: SnekAtKey, {parent, index, ancestors}: Place): PhrasingContent[] {
    const isCitation = isWork(node.key) || (!ancestors.some(isLink) && isSlip(node.key))
    if (!isCitation) return keyAsText(node)
    return cited(narrativeCitation(node, parent.children[index - 1] as PhrasingContent | undefined))
  }

  /** Any other unknown key is a user's name or a package's. */
  function isSlip(key: string): boolean {
    const known = library.all().map((work) => work.key)
    return /\d/.test(key) && nearest(key, known) !== undefined
  }

  function inBrackets({value, children, position}: SnekAtGroup, place: Place): PhrasingContent[] {
    const parts = partsOf(children)
    if (!parts) return [text('['), ...keysAlone(children, place), text(']')]
    const items = parts.map((part) => itemOf({...part, suffix: keysAlone(part.suffix, place)}))
    return cited({type: 'snekCitationGroup', value, children: items, position})
  }

  function keysAlone(children: PhrasingContent[], place: Place): PhrasingContent[] {
    const parent = {type: 'paragraph' as const, children}
    return children.flatMap((node, index) =>
      node.type === 'snekAtKey' ? alone(node, {...place, parent, index}) : node
    )
  }

  function cited(group: SnekCitationGroup): PhrasingContent[] {
    hasCitations = true
    return [group]
  }

  function warnIfCitation({value}: Text, place: Place): void {
    if (hasWarned || !value.includes('@')) return
    const typed = typedAt(place)
    const match = [...typed.matchAll(keyInBrackets)].find(([, key = '']) => library.find(key))
    if (!match) return
    hasWarned = true
    const reason = `\`[@${match[1]}]\` stays text, here and elsewhere. Set \`features.at_citations\` (the option \`atSign\`), or write \`[^${match[1]}]\``
    const {offset = 0} = place.position?.start ?? {}
    run.report(rules['citation-syntax-off'], reason, sitesIn(place.source)(offset + match.index))
  }
}
