import {defineExtension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {alertFromMarkdown, alertToMarkdown} from './alert-escapes.ts'
import {fromMarkdown, toMarkdown} from './fence-escapes.ts'
import {kindSettings} from './kinds.ts'
import {rawOf} from './raw.ts'
import {rules} from './rules.ts'
import {buildStructure} from './transform.ts'

export const structureExtension = defineExtension({
  name: 'structure',
  requires: [placeholderSyntax],
  rules,
  settings: kindSettings,
  fromMarkdown: {...fromMarkdown, ...alertFromMarkdown},
  toMarkdown: {extensions: [toMarkdown, alertToMarkdown]},
  transform: buildStructure,
  reuse: {isLocal: (node) => node.type !== 'code' || !rawOf(node)}
})
