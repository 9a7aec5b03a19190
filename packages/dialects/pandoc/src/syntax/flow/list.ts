import {exitThen, restOfLine} from '@snekdown/syntax-kit'
import {factorySpace} from 'micromark-factory-space'
import {constants, types} from 'micromark-util-symbol'
import type {Construct, State, TokenizeContext} from 'micromark-util-types'
import {factoryCount, itemContinuation, lastColumn, measureItem} from './item.ts'
import {type ListMarker, readMarker} from './list-marker.ts'

declare module 'micromark-util-types' {
  interface ContainerState {
    pandocMarker?: ListMarker | undefined
    /** The item's open block of code, and whether its last line was blank. */
    pandocCode?: {fence: string; hasGap: boolean} | undefined
  }
  interface Token {
    pandocMarker?: ListMarker | undefined
  }
}

/** In Pandoc, the lines after an item's fence need no indent, as those of a paragraph need none. */
function isLazyCode(context: TokenizeContext): boolean {
  const state = context.containerState ?? {}
  const line = restOfLine(context)
  const [, indent = '', fence = '', info = ''] = /^( *)(?:(`{3,}|~{3,})([^`]*)$)?/.exec(line) ?? []
  const isIndented = indent.length >= (state.size ?? 0)
  const code = state.pandocCode
  if (!code) {
    if (isIndented && fence) state.pandocCode = {fence, hasGap: false}
    return false
  }
  const isBlank = indent.length === line.length
  const endsItem =
    !isIndented && !isBlank && (code.hasGap || readMarker(line.trimStart()) !== undefined)
  if (endsItem || (fence.startsWith(code.fence) && info.trim() === '')) state.pandocCode = undefined
  code.hasGap = isBlank
  return !isIndented && !isBlank && !endsItem
}

/** A list by bullets, digits, letters or roman numerals, with the tokens of CommonMark's. */
export const list: Construct = {
  name: 'pandocList',

  tokenize(effects, ok, nok) {
    const state = this.containerState ?? {}
    const first = state.pandocMarker
    const line = restOfLine(this)
    const marker = this.now().column < lastColumn ? readMarker(line, first?.style) : undefined
    if (!marker) return nok
    if (first && (first.style !== marker.style || first.frame !== marker.frame)) return nok
    const gap = measureItem(this, line, marker.typed.length)

    // > | (a) text
    //        ^
    const done = exitThen(effects, types.listItemPrefix, ok)
    const spaces = factoryCount(effects, done, types.listItemPrefixWhitespace, gap)

    // > | (a) text
    //     ^
    const start: State = (code) => {
      // A fence beside the marker opens a block too.
      const fence = /^(?:`{3,}(?!.*`)|~{3,})/.exec(line.slice(marker.typed.length + gap))?.[0]
      state.pandocCode = fence ? {fence, hasGap: false} : undefined
      if (!first) {
        state.pandocMarker = marker
        state.type = marker.style === 'bullet' ? types.listUnordered : types.listOrdered
        effects.enter(state.type, {_container: true})
      }
      effects.enter(types.listItemPrefix)
      const fields = {pandocMarker: marker}
      return factoryCount(effects, spaces, types.listItemMarker, marker.typed.length, fields)(code)
    }
    return start
  },

  continuation: {
    tokenize(effects, ok, nok) {
      if (isLazyCode(this)) return ok
      const item = effects.attempt(list, ok, nok)
      const nextItem = factorySpace(effects, item, types.linePrefix, constants.tabSize)
      return effects.attempt(itemContinuation, ok, nextItem)
    }
  },

  exit(effects) {
    effects.exit(this.containerState?.type ?? types.listUnordered)
  }
}
