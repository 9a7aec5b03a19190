import {enterThen, exitThen} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Construct} from 'micromark-util-types'
import {metadataBrackets} from './brackets.ts'

const brackets = metadataBrackets({flags: ['grayscale', 'invert']})

/** `![a](b)[c=d]`: the brackets directly after an image. */
export const image: Construct = {
  name: 'snekImageMetadata',
  previous: (code) => code === codes.rightParenthesis || code === codes.rightSquareBracket,
  tokenize(effects, ok, nok) {
    const before: string | undefined = this.events.at(-1)?.[1].type
    if (before !== 'image') return nok
    const end = exitThen(effects, 'snekImageMetadata', ok)
    return enterThen(effects, 'snekImageMetadata', effects.attempt(brackets, end, nok))
  }
}
