import type {Task} from '@snekdown/core'
import type {Context, Dialect, Inclusion} from '@snekdown/dialect-shared'
import {
  directiveLines,
  type Edit,
  endingOf,
  MappedText,
  readOptions,
  rules
} from '@snekdown/dialect-shared'
import {nameOutput, readConfig, siteOfValue} from './config.ts'
import {addContents, markedHeadings} from './contents.ts'
import {everyMatch, kinds, type MarkdownIncludeOptions, type Replacement} from './options.ts'

const directive = /^#include[ \t]"([^"]+\.(?:md|markdown))"(?! !ignore)/i
const ignored = /^(#include[ \t]"[^"\r\n]+\.(?:md|markdown)") !ignore/gim

export const markdownInclude: Dialect = {expand, extensions: () => [markedHeadings]}

function* expand(entry: MappedText, context: Context): Task<MappedText> {
  const {run, given} = context
  const isConfig = /\.json$/i.test(run.entry.path ?? '')
  const config = isConfig ? yield* readConfig(entry, context) : {}
  if (!config) return MappedText.empty
  const own = readOptions<MarkdownIncludeOptions>(run, given, kinds)
  const options = {...config, ...own}
  const {files, plugins = []} = options

  if (isConfig && !files?.length) {
    const reason = 'List the Markdown files to join, as in `"files": ["main.md"]`'
    run.report(rules['config-invalid'], reason, entry.siteAt(0))
    return MappedText.empty
  }
  if (isConfig || options.build !== undefined) {
    run.attempt(siteOfValue(entry, options.build ?? ''), () => nameOutput(options, context))
  }

  let text = files ? yield* joinFiles(files, entry, context) : yield* follow(entry, context)
  if (options.tableOfContents) {
    text = addContents(text, {...config.tableOfContents, ...own.tableOfContents}, run)
  }
  return plugins.reduce(applyPlugin, text)
}

function* joinFiles(
  files: readonly string[],
  entry: MappedText,
  context: Context
): Task<MappedText> {
  const parts: (MappedText | string)[] = []
  for (const file of files) {
    const site = siteOfValue(entry, file)
    const text = (yield* include({target: file, site}, context)) ?? MappedText.empty
    parts.push(text, endingOf(text.value))
  }
  return MappedText.join(parts.slice(0, -1))
}

function* include(inclusion: Inclusion, context: Context): Task<MappedText | undefined> {
  const {run, includes, cwd} = context
  const text = yield* includes.include({...inclusion, folders: [cwd, run.folder]})
  return text && (yield* follow(text, context, inclusion.inCode))
}

function* follow(text: MappedText, context: Context, isCode = false): Task<MappedText> {
  const edits = Array.from(
    text.value.matchAll(ignored),
    ({0: typed, 1: kept = '', index}): Edit => {
      return {start: index + kept.length, end: index + typed.length, text: ''}
    }
  )
  for (const {start, match, block} of directiveLines(text.value, directive)) {
    const inCode = isCode || block !== undefined
    const inclusion = {target: match[1] ?? '', site: text.siteAt(start), inCode}
    const included = yield* include(inclusion, context)
    if (included || !inCode) edits.push({start, end: start + match[0].length, text: included ?? ''})
  }
  return text.edit(edits)
}

function applyPlugin(text: MappedText, {pattern, replace}: Replacement): MappedText {
  return text.edit(
    Array.from(text.value.matchAll(everyMatch(pattern)), ({0: matched, index}) => ({
      start: index,
      end: index + matched.length,
      text: typeof replace === 'string' ? replace : String(replace(matched))
    }))
  )
}
