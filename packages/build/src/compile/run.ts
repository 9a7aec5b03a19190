import {
  type Cache,
  deadLinks,
  extensionOfPlugins,
  pastedSpaceHint,
  type Reusable,
  resolveEntry,
  wholeParser
} from '@snekdown/compiler'
import {type Extension, type OutputPlan, type Run, settingFiles, withRequired} from '@snekdown/core'
import {
  chooseExtensions,
  foreignDialects,
  importDialects,
  needsDialectLibrary,
  otherTools
} from '@snekdown/remark/toolkit'
import {dialectParser} from './dialect-parser.ts'
import type {CompileOptions} from './options.ts'
import {withSwitches} from './switches.ts'
import {syntaxOptions} from './syntax-options.ts'

/** What a build that writes a file tells the dialects, whose configuration can name an output. */
export interface OutputHints {
  plan?: OutputPlan
  /** Whether only the text that the dialects make is wanted, and no tree. */
  isTextEnough?: (run: Run) => boolean
  /** What the format needs done while resolving. In each phase, their steps come first. */
  extensions?: readonly Extension[]
}

/** Resolve the entry with the extensions that the options ask for. */
export async function compileRun(
  given: CompileOptions,
  cache: Cache,
  hints: OutputHints = {},
  reusable?: Reusable
): Promise<Run> {
  const options = withSwitches(given)
  const {remarkPlugins = []} = options
  const dialects = needsDialectLibrary(options) ? await importDialects() : undefined
  const plugins = remarkPlugins.length > 0 ? [await extensionOfPlugins(remarkPlugins)] : []
  // The plugins' syntax comes first, as a host's does.
  const extensions = withRequired([
    settingFiles,
    ...(hints.extensions ?? []),
    ...plugins,
    ...chooseExtensions(options, dialects),
    otherTools(options),
    pastedSpaceHint,
    deadLinks
  ])
  const foreign = withRequired([...plugins, ...(options.extensions ?? [])])
  // Pieces are cut and cached by what is known of our own syntax.
  const hasForeignSyntax = foreign.some(
    ({syntax, fromMarkdown = []}) => syntax || [fromMarkdown].flat().length > 0
  )
  const parser =
    foreignDialects(options).size > 0
      ? dialectParser(extensions, options, hints.isTextEnough ?? (() => false))
      : hasForeignSyntax
        ? wholeParser(extensions, options)
        : undefined

  return resolveEntry(options, {
    extensions,
    syntax: syntaxOptions(options),
    cache,
    parser,
    plan: hints.plan,
    reusable
  })
}
