// `remark-snekdown/extension`: what an extension of one's own is written with.

import {
  between,
  flag,
  idsOf,
  oneOf,
  type Run,
  type Site,
  text,
  texts,
  wholeBetween
} from '@snekdown/core'
import * as metadata from '@snekdown/metadata/toolkit'

export {
  defineExtension,
  defineRules,
  defineSetting,
  type Extension,
  type Kind,
  type Lowerings,
  originOf,
  type Phase,
  type Place,
  type Rule,
  type Run,
  type Setting,
  type Site,
  type Steps,
  type WriterName
} from '@snekdown/core'
export {type Field, type Metadata, readMetadata} from '@snekdown/metadata/toolkit'
export {type Numberable, plainText} from '@snekdown/model'
export {defineBlock, defineContainer, defineText} from '@snekdown/placeholders/toolkit'

/** The types of values in brackets, for `readMetadata`. */
export const fields = {
  flag: metadata.fields.flag,
  id: metadata.fields.id,
  number: metadata.fields.number,
  oneOf: metadata.fields.oneOf,
  text: metadata.fields.text
}

/** The types of settings, for `defineSetting`. */
export const settingTypes = {between, flag, oneOf, text, texts, wholeBetween}

/** Take an id that an author chose. If it is taken, this warns and gives a variant of it. */
export function claimId(run: Run, id: string, site: Site): string {
  return idsOf(run).claim(id, site)
}
