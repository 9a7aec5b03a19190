import {afterExclamation} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {reference} from './reference.ts'

export const syntax: Extension = {
  text: {[codes.leftSquareBracket]: reference, [codes.exclamationMark]: afterExclamation(reference)}
}
