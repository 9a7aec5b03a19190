import {flag, type SettingType} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {type Kinds, readOptions, text, texts} from '@snekdown/dialect-shared'

export interface Settings {
  /** Where relative paths start. @default '.', the working directory */
  base_path: string
  /** A path in an included file starts from that file's folder. @default false */
  recursive_relative_path: boolean
  /** @default 'utf-8' */
  encoding: string
  /** @default true */
  allow_local: boolean
  /** The document's `allowRemote` is needed as well. @default true */
  allow_remote: boolean
  /** Remove a directive that is refused or whose file is missing. @default true */
  truncate_on_failure: boolean
  /** Follow directives in files: unless flagged `-`, never, or (`null`) with `+`. @default true */
  recurs_local: boolean | null
  /** The same for URLs. @default false */
  recurs_remote: boolean | null
  /** A cycle warns, and inserts the repeated file as it is. @default false */
  allow_circular_inclusion: boolean
  /** The lines between two slices. @default ['', ''] */
  line_slice_separator: readonly string[]
  /** A regular expression. @default '\\{!' */
  syntax_left: string
  /** A regular expression. @default '!\\}' */
  syntax_right: string
  /** A regular expression for what comes before the encoding. @default '\\|' */
  syntax_delim: string
  /** @default '+' */
  syntax_recurs_on: string
  /** @default '-' */
  syntax_recurs_off: string
  /** @default '<' */
  syntax_strip_indent: string
  /** @default '>' */
  syntax_apply_indent: string
}

/** Accepted and ignored: a build reads each file once, and keeps none for the next. */
type CacheOptions = Record<`content_cache_${'' | 'clean_'}${'local' | 'remote'}`, boolean>

export type MdxIncludeOptions = Partial<Settings & CacheOptions>

const defaults: Settings = {
  base_path: '.',
  recursive_relative_path: false,
  encoding: 'utf-8',
  allow_local: true,
  allow_remote: true,
  truncate_on_failure: true,
  recurs_local: true,
  recurs_remote: false,
  allow_circular_inclusion: false,
  line_slice_separator: ['', ''],
  syntax_left: '\\{!',
  syntax_right: '!\\}',
  syntax_delim: '\\|',
  syntax_recurs_on: '+',
  syntax_recurs_off: '-',
  syntax_strip_indent: '<',
  syntax_apply_indent: '>'
}

const recursion: SettingType<boolean | null> = {
  expected: '`true`, `false` or `null`',
  read: (value) => (value === null ? null : flag.read(value))
}

const expression: SettingType<string> = {
  expected: 'a regular expression that matches at least one character',
  read(value) {
    const source = text.read(value)
    try {
      return new RegExp(source ?? '').test('') ? undefined : source
    } catch {
      return undefined
    }
  }
}

const kinds: Kinds<MdxIncludeOptions> = {
  base_path: text,
  recursive_relative_path: flag,
  encoding: text,
  allow_local: flag,
  allow_remote: flag,
  truncate_on_failure: flag,
  recurs_local: recursion,
  recurs_remote: recursion,
  allow_circular_inclusion: flag,
  line_slice_separator: texts,
  syntax_left: expression,
  syntax_right: expression,
  syntax_delim: expression,
  syntax_recurs_on: text,
  syntax_recurs_off: text,
  syntax_strip_indent: text,
  syntax_apply_indent: text,
  content_cache_local: flag,
  content_cache_remote: flag,
  content_cache_clean_local: flag,
  content_cache_clean_remote: flag
}

export function readSettings({run, given}: Context): Settings {
  return {...defaults, ...readOptions<MdxIncludeOptions>(run, given, kinds)}
}
