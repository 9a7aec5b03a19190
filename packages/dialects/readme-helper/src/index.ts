import {didYouMean, type Rule, type Task} from '@snekdown/core'
import type {Code, Context, Dialect} from '@snekdown/dialect-shared'
import {
  type DirectiveLine,
  directiveLines,
  type Edit,
  endingOf,
  MappedText,
  readOptions,
  rules
} from '@snekdown/dialect-shared'
import {type Contents, contentsWriter} from './contents.ts'
import {listing} from './listing.ts'
import {keysByCommand, kinds, type ReadmeHelperOptions} from './options.ts'

const directive = /^[ \t]*<!--[ \t]*#([a-z][\w-]*)(?![\w-])((?:(?!-->).)*)-->[ \t]*$/i

export const readmeHelper: Dialect = {expand}

function* expand(text: MappedText, {run, includes, given}: Context): Task<MappedText> {
  const options = readOptions<ReadmeHelperOptions>(run, given, kinds)
  const ending = endingOf(text.value)
  const edits: Edit[] = []
  const tables: (Contents & DirectiveLine)[] = []

  // From the bottom up, so that a setting counts for the directives above it.
  for (const line of [...directiveLines(text.value, directive)].reverse()) {
    if (line.block && isBacktickFence(text.value, line.block)) continue
    const inCode = line.block !== undefined
    const [, typed = '', rest = ''] = line.match
    const command = typed.toLowerCase()
    const argument = rest.trim()
    const site = text.siteAt(line.start + line.value.indexOf('<'))
    // In code, a faulty directive is taken for an example.
    const report = (rule: Rule, reason: string): void => {
      if (!inCode) run.report(rule, reason, site)
    }
    const replace = (value: MappedText | string): void => {
      edits.push({start: line.start, end: line.next, text: value})
    }

    if (command === 'configure') {
      const fault = configure(options, argument)
      if (fault) report(rules['directive-unknown'], fault)
      else replace('')
    } else if (command === 'toc') {
      tables.push({...line, headline: options.HEADLINE ?? 'Table of Contents'})
    } else if (command !== 'include') {
      const hint = didYouMean(command, ['configure', 'include', 'toc'])
      report(rules['directive-unknown'], `Unknown command \`#${typed}\`${hint}`)
    } else if (argument === '') {
      report(rules['directive-invalid'], 'Name a file: `<!-- #include PATH -->`')
    } else {
      const ifMissing = inCode ? undefined : 'The comment stays as it is'
      const file = yield* includes.load({
        target: argument,
        nests: false,
        site,
        folders: [run.folder],
        inCode,
        ifMissing
      })
      if (file)
        replace(MappedText.of(file).writtenAt(0, listing(argument, file.text, options, ending)))
    }
  }

  if (tables.length > 0) {
    const linesFor = contentsWriter(text.value, tables)
    for (const table of tables) {
      const written = linesFor(table).join(ending) + ending
      includes.spend(written.length + tables.length, text.siteAt(table.start))
      edits.push({start: table.start, end: table.next, text: written})
    }
  }
  return text.edit(edits)
}

/** The only kind of code block that readme_helper leaves alone. */
function isBacktickFence(text: string, {kind, start}: Code): boolean {
  const fence = /[^`~]*`/y
  fence.lastIndex = start
  return kind === 'fenced' && fence.test(text)
}

/** Set a key. If that fails, gives the reason. */
function configure(options: ReadmeHelperOptions, argument: string): string | undefined {
  const [, command = '', typed = '', value = ''] = /^(\S*)\s*(\S*)\s*(.*)$/s.exec(argument) ?? []
  const keys = keysByCommand.get(command.toLowerCase())
  const key = keys?.find((known) => known === typed.toUpperCase())
  if (key && value !== '') {
    Object.assign(options, {[key]: kinds[key].read(value)})
    return undefined
  }

  if (!value) return 'Write `<!-- #configure COMMAND KEY VALUE -->`'
  if (!keys) return `Cannot configure \`${command}\`. Name \`toc\` or \`include\``
  return `\`#${command}\` has no key \`${typed}\`${didYouMean(typed, keys)}`
}
