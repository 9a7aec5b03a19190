import {matchAt, textConstruct} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import type {} from './nodes.ts'

/** With three braces, it shows a shortcode instead of being one. */
export const shortcodeSource = String.raw`\{\{(\{?)<\s((?:(?!\{\{<|>\}\})[^])+)>\}\}(\}?)`

const shortcode = new RegExp(shortcodeSource, 'y')

export const syntax: Extension = {
  text: {
    [codes.leftCurlyBrace]: textConstruct('quartoShortcode', ({text}, index) => {
      const [value] = matchAt(shortcode, text, index) ?? []
      return value ? {node: {type: 'quartoShortcode', value}, end: index + value.length} : undefined
    })
  }
}
