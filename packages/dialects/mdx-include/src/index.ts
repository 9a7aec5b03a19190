import {coreRules, isUrl, platform, resolve, type Site, type Task} from '@snekdown/core'
import type {Context, Dialect} from '@snekdown/dialect-shared'
import {CodeMap, countLines, type Edit, MappedText, rules, Slicer} from '@snekdown/dialect-shared'
import {chooseEncoding} from './encoding.ts'
import {applyIndent, stripIndent} from './indent.ts'
import {readSettings} from './options.ts'
import {takeSlice} from './slices.ts'
import {type Directive, directiveFinder} from './syntax.ts'

export const mdxInclude: Dialect = {expand}

function expand(entry: MappedText, context: Context): Task<MappedText> {
  const {run, includes, cwd} = context
  const settings = readSettings(context)
  const directivesIn = directiveFinder(settings)
  const base = resolve(cwd, withHome(settings.base_path))
  return follow(entry)

  function* follow(text: MappedText): Task<MappedText> {
    const edits: Edit[] = []
    let code: CodeMap | undefined
    for (const directive of directivesIn(text.value)) {
      const {start, end} = directive
      const site = text.siteAt(start)
      if (directive.escaped) edits.push({start: start - 1, end: start, text: ''})
      else if (isAllowed(directive, site)) {
        code ??= new CodeMap(text.value)
        // In code, a directive whose file is missing may be an example.
        const truncates = settings.truncate_on_failure && !code.at(start)
        const included = yield* include(directive, site, truncates)
        if (included) edits.push({start, end, text: indented(included, directive, site)})
        else if (truncates) edits.push({start, end, text: ''})
      } else if (settings.truncate_on_failure) edits.push({start, end, text: ''})
    }
    return text.edit(edits)
  }

  function isAllowed({target}: Directive, site: Site): boolean {
    const option = isUrl(target) ? 'allow_remote' : 'allow_local'
    if (settings[option]) return true
    const reason = `\`${target}\` is not included, because \`${option}\` is off`
    run.report(rules['include-refused'], reason, site)
    return false
  }

  function* include(
    directive: Directive,
    site: Site,
    truncates: boolean
  ): Task<MappedText | undefined> {
    const {target, slices, recursion} = directive
    const nested = settings.recursive_relative_path && site.source.importedAt
    const source = yield* includes.load({
      target: withHome(target),
      site,
      folders: [nested ? includes.folderOf(site) : base],
      encoding: chooseEncoding([directive.encoding, settings.encoding], run, site),
      ifMissing: truncates ? 'The directive is left out' : 'The directive stays as it is'
    })
    if (!source) return undefined

    const whole = MappedText.of(source)
    const text = slices === undefined ? whole : sliced(whole, slices, site)
    const setting = isUrl(target) ? settings.recurs_remote : settings.recurs_local
    if (setting === false || !(recursion ?? setting)) return text

    const cycle = includes.cycleOf(source)
    // A file may quote a part of itself.
    if (!cycle || [...directivesIn(text.value)].every(({escaped}) => escaped)) {
      return yield* follow(text)
    }
    const circular = settings.allow_circular_inclusion
    includes.reportCycle(
      circular ? rules['include-circular'] : coreRules['import-cycle'],
      cycle,
      site
    )
    return circular ? text : MappedText.empty
  }

  function sliced(text: MappedText, slices: string, site: Site): MappedText {
    includes.growByLines(countLines(text.value), 0, site)
    const slicer = new Slicer(text)
    const lines = slices.split(',').flatMap((slice, index) => {
      const taken = run.attempt(site, () => takeSlice(slicer, slice)) ?? []
      if (index === 0) return taken
      includes.growByLines(taken.length, 0, site)
      includes.spend(
        taken.reduce((sum, {length}) => sum + length, 0),
        site
      )
      return [...settings.line_slice_separator, ...taken]
    })
    return slicer.joinLines(lines)
  }

  function indented(text: MappedText, directive: Directive, site: Site): MappedText {
    const prefix = directive.applyIndent ? directive.prefix : ''
    if (prefix || directive.stripIndent)
      includes.growByLines(countLines(text.value), prefix.length, site)
    const stripped = directive.stripIndent ? stripIndent(text) : text
    return prefix ? applyIndent(stripped, prefix) : stripped
  }
}

function withHome(path: string): string {
  if (!/^~(?:[/\\]|$)/.test(path)) return path
  const home = platform.environment('HOME') ?? platform.environment('USERPROFILE')
  return home === undefined ? path : home + path.slice(1)
}
