import {cssOf} from '@snekdown/core'
import {tokenHtml} from '@snekdown/syntax-kit'
import type {CompileContext, HtmlExtension} from 'micromark-util-types'
import {isColor, size} from './css.ts'

declare module 'micromark-util-types' {
  interface CompileData {
    /** For each marker that is open, whether it became an element. */
    snekSpans?: boolean[]
  }
}

export function colorsHtmlExtension(): HtmlExtension {
  return tokenHtml({
    snekSpanMarker(typed, context) {
      if (typed === '§[]') return openSpans(context).pop() ? '</span>' : undefined
      const style = styleOf(typed.slice(2, -1))
      openSpans(context).push(style !== '')
      return style ? `<span style="${context.encode(style)}">` : undefined
    },
    snekSpansEnd: (_typed, context) =>
      '</span>'.repeat(openSpans(context).splice(0).filter(Boolean).length)
  })
}

function openSpans(context: CompileContext): boolean[] {
  const open = context.getData('snekSpans') ?? []
  context.setData('snekSpans', open)
  return open
}

function styleOf(typed: string): string {
  const field = (key: string): string | undefined =>
    new RegExp(`\\b${key}=("[^"]*"|[^\\s,]+)`).exec(typed)?.[1]?.replaceAll('"', '')
  const color = typed.includes('=') ? field('color') : typed.trim()
  if (color !== undefined && !isColor(color)) return ''
  return cssOf({color, size: size.read(field('size') ?? '')})
}
