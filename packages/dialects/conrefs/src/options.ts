import {flag} from '@snekdown/core'
import {type Kinds, text, texts} from '@snekdown/dialect-shared'

export interface ConrefsOptions {
  /** Files with definitions, or folders to search for them. @default the entry's folder */
  sources?: readonly string[] | undefined
  /** The extension of the files in those folders; the dot is optional. @default the entry's */
  type?: string | undefined
  /** A file whose path holds one of these is left out. @default [] */
  exclusions?: readonly string[] | undefined
  /** Keep attributes, and apply them in HTML. @default false */
  supportsAttributes?: boolean | undefined
  /** What attribute lines start with, such as `*` or `\*` in comments. @default '' */
  blockPrefixChar?: string | undefined
  /** Attribute lines may also stand without that prefix. @default false */
  blockPrefixCharOptional?: boolean | undefined
}

export const kinds: Kinds<ConrefsOptions> = {
  sources: texts,
  type: text,
  exclusions: texts,
  supportsAttributes: flag,
  blockPrefixChar: text,
  blockPrefixCharOptional: flag
}
