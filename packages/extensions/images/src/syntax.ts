import {enterThen, exitThen, factoryMarker, isBlank, resource} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension, State} from 'micromark-util-types'

/** `!(url)`. */
const shortImage: Construct = {
  name: 'snekImage',
  previous: isBlank,
  tokenize(effects, ok, nok) {
    if (!isBlank(this.previous)) return nok
    const from = this.events.length

    // > | !(a)
    //         ^
    const end: State = (code) =>
      this.events.slice(from).some(([, {type}]) => type === 'resourceDestinationString')
        ? exitThen(effects, 'resource', exitThen(effects, 'image', ok))(code)
        : nok(code)

    // > | !(a)
    //      ^
    const open: State = (code) =>
      code === codes.leftParenthesis ? effects.attempt(resource, end, nok)(code) : nok(code)

    // These are the tokens of CommonMark's image, with the `!` as a label that has no text.
    const labelEnd = exitThen(
      effects,
      'labelText',
      exitThen(effects, 'label', enterThen(effects, 'resource', open))
    )
    const text = enterThen(effects, 'labelText', factoryMarker(effects, labelEnd, nok, '!'))
    return enterThen(effects, 'image', enterThen(effects, 'label', text))
  }
}

export const syntax: Extension = {text: {[codes.exclamationMark]: shortImage}}
