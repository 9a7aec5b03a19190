// Extensions as micromark, mdast-util-from-markdown and mdast-util-to-markdown take them.
import {type Extension, withRequired} from '@snekdown/core'
import {groundRules, outsideCode, wrapHandlers} from '@snekdown/syntax-kit'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {defaultHandlers, type Handlers, type Options as ToMarkdown} from 'mdast-util-to-markdown'
import {combineExtensions} from 'micromark-util-combine-extensions'
import type {HtmlExtension as Html, Extension as Syntax} from 'micromark-util-types'

export type {FromMarkdown, Html, Syntax, ToMarkdown}

export function syntaxOf(...extensions: Extension[]): Syntax {
  const own = withRequired(extensions).flatMap(({syntax, enabledBy}) =>
    syntax && !enabledBy ? syntax : []
  )
  return combineExtensions([...own.map(outsideCode), groundRules])
}

export function fromMarkdownOf(...extensions: Extension[]): FromMarkdown[] {
  return withRequired(extensions).flatMap(({fromMarkdown}) => fromMarkdown ?? [])
}

export function toMarkdownOf(...extensions: Extension[]): ToMarkdown {
  const own = withRequired(extensions).flatMap(({toMarkdown}) => toMarkdown ?? [])
  return {
    extensions: own,
    handlers: wrapHandlers(own, defaultHandlers as Partial<Handlers> as Handlers)
  }
}
