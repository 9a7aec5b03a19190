import {defineExtension, type Extension} from '@snekdown/core'
import {scannedFromMarkdown} from '@snekdown/syntax-kit'
import type {Handle} from 'mdast-util-to-markdown'
import {codes} from 'micromark-util-symbol'
import type {SnekAtGroup, SnekAtKey} from './nodes.ts'
import {atGroup} from './syntax/group.ts'
import {atKey} from './syntax/key.ts'
import {readAtCitations} from './transform.ts'

const group: Handle = (node: SnekAtGroup, _parent, state, info) =>
  `[${state.containerPhrasing(node, {...info, before: '[', after: ']'})}]`

const key: Handle = (node: SnekAtKey, parent, state, info) =>
  node.children.length > 0 ? `${node.value} ${group(node, parent, state, info)}` : node.value

/** `[see @a, p. 3; @b]` and `@a`. Unless `isOn`, it takes the setting `features.at_citations`. */
export function atSignExtension(isOn: boolean): Extension {
  return defineExtension({
    name: 'at-citations',
    ...(!isOn && {enabledBy: 'features.at_citations'}),
    syntax: {text: {[codes.atSign]: atKey, [codes.leftSquareBracket]: atGroup}},
    fromMarkdown: [scannedFromMarkdown, {canContainEols: ['snekAtKey', 'snekAtGroup']}],
    toMarkdown: {
      handlers: {snekAtKey: key, snekAtGroup: group},
      unsafe: isOn
        ? [{character: '@', before: '[\\s([-]', after: '[\\w{]', inConstruct: 'phrasing'}]
        : []
    },
    transform: (run) => readAtCitations(run, isOn),
    reuse: {}
  })
}
