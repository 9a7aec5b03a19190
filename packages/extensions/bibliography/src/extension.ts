import type {Extension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {resolveCitations} from './transform.ts'

export const bibliography: Extension = {
  name: 'bibliography',
  requires: [placeholderSyntax],
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: resolveCitations
}
