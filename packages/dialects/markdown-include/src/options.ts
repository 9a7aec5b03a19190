import {isTable, type SettingType} from '@snekdown/core'
import {jsonList, type Kinds, text, texts} from '@snekdown/dialect-shared'

export interface TableOfContents {
  /** Markdown that goes above the list. Without it there is no list. */
  heading?: string | undefined
  /** `number` starts each entry with `1.`, anything else with `*`. */
  lead?: string | undefined
}

export interface Replacement {
  /** A regular expression, or its source. Every match is replaced. */
  pattern: RegExp | string
  replace: string | ((matched: string) => string)
}

/** The keys of `markdown.json`. */
export interface Config {
  /** The Markdown file to write. */
  build?: string | undefined
  /** The files to join. @default the entry, if it is Markdown */
  files?: readonly string[] | undefined
  /** Lists the headings that are marked with `!heading`. @default false */
  tableOfContents?: TableOfContents | false | undefined
}

/** They win over the keys of `markdown.json`. */
export interface MarkdownIncludeOptions extends Config {
  /** Replacements that run last, in order. @default [] */
  plugins?: readonly Replacement[] | undefined
}

const tableOfContents: SettingType<TableOfContents | false> = {
  expected: 'an object whose `heading` is text',
  read(value) {
    if (value === false || value === null) return false
    if (!isTable(value)) return value === true ? {} : undefined
    const heading = value.heading ? text.read(value.heading) : undefined
    if (value.heading && heading === undefined) return undefined
    return {...(heading && {heading}), ...('lead' in value && {lead: String(value.lead)})}
  }
}

const plugins: SettingType<Replacement[]> = {
  expected: 'a list of `{pattern, replace}`: a regular expression, and text or a function',
  read(value) {
    const items = typeof value === 'string' ? jsonList(value) : value
    return Array.isArray(items) && items.every(isReplacement) ? items : undefined
  }
}

export const configKinds: Kinds<Config> = {build: text, files: texts, tableOfContents}

export const kinds: Kinds<MarkdownIncludeOptions> = {...configKinds, plugins}

export function everyMatch(pattern: Replacement['pattern']): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern, 'gm')
  return new RegExp(pattern, `${pattern.flags.replace('g', '')}g`)
}

function isReplacement(item: unknown): item is Replacement {
  if (!isTable(item) || !['string', 'function'].includes(typeof item.replace)) return false
  if (typeof item.pattern !== 'string') return item.pattern instanceof RegExp
  try {
    return Boolean(everyMatch(item.pattern))
  } catch {
    return false
  }
}
