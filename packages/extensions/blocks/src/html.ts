import {showAsTyped, tokenHtml} from '@snekdown/syntax-kit'
import type {HtmlExtension} from 'micromark-util-types'

/** A row without a head stays as typed, since it cannot see the rows around it. */
export function blocksHtmlExtension(): HtmlExtension {
  const {enter, exit} = tokenHtml(
    {
      snekAnchor: (typed, {encode}) =>
        `<span id="${encode(typed.slice(2, -1))}" class="snek-anchor"></span>`,
      snekCheckbox: (typed) =>
        `<input type="checkbox"${typed === '[ ]' ? '' : ' checked'} disabled>`,
      snekMetadata: showAsTyped
    },
    {snekRow: showAsTyped}
  )
  enter.snekCenterLine = function () {
    this.lineEndingIfNeeded()
    this.tag('<p class="snek-center" style="text-align:center">')
  }
  exit.snekCenterLine = function () {
    this.tag('</p>')
  }
  return {enter, exit}
}
