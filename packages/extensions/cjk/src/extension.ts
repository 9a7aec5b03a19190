import {defineExtension} from '@snekdown/core'
import {syntax} from './syntax.ts'
import {joinLines} from './transform.ts'

export const cjkExtension = defineExtension({
  name: 'cjk',
  syntax,
  transform: joinLines,
  reuse: {prose: {}}
})
