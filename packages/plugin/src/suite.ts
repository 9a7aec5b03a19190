import {
  checkOptions,
  defaultLimits,
  type Extension,
  extendGrammar,
  logLine,
  type OptionShape,
  Run,
  type RunOptions,
  runOptions,
  runTask,
  settingFiles,
  type Task,
  withRequired
} from '@snekdown/core'
import type {Root} from 'mdast'
import type {Plugin, Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {checkComponents} from './components.ts'
import {hostParser, type RemarkData, type Render, renderAlone} from './host.ts'
import {stringifyExtension} from './stringify.ts'
import {followSwitches} from './switches.ts'

/** A remark plugin of the suite. */
export type SnekdownPlugin<Options = object> = Plugin<
  [(Readonly<Options & RunOptions> | null | undefined)?],
  Root
>

interface Suite {
  extensions: Extension[]
  options: RunOptions
  render?: Render | undefined
}

const suites = new WeakMap<object, Suite>()

/**
 * Make a remark plugin of extensions. All such plugins on one processor share one transformer, so
 * that their phases interleave in whichever order they were added.
 */
export function definePlugin<Options extends object>(
  choose: (options: Partial<Options>) => Extension[],
  shape: Partial<OptionShape<Options>> = {},
  render?: Render
): SnekdownPlugin<Options> {
  return function snekdown(options) {
    checkOptions(options ?? {}, {...runOptions, ...shape})
    const present = suites.get(this)
    const suite: Suite = present ?? {extensions: [settingFiles], options: {}}
    suite.extensions.push(...choose((options ?? {}) as Partial<Options>))
    suite.options = {...suite.options, ...options}
    suite.render ??= render
    checkComponents(options?.components)
    if (present) return undefined

    suites.set(this, suite)
    registerSyntaxLast(this, suite)
    return transformer(this, suite)
  }
}

/** The construct that is added last is tried first, and ours must see `<[` and `$$$` first. */
function registerSyntaxLast(processor: Processor, suite: Suite): void {
  processor.use(function snekdownSyntax() {
    // A copy of the processor inherits this plugin, and registers one of its own.
    if (this !== processor) return
    const data = processor.data() as RemarkData
    data.micromarkExtensions ??= []
    data.fromMarkdownExtensions ??= []
    data.toMarkdownExtensions ??= []

    const taken = extendGrammar(
      {extensions: data.micromarkExtensions, mdastExtensions: data.fromMarkdownExtensions},
      withRequired(suite.extensions),
      {...defaultLimits, ...suite.options.limits}
    )
    const writers = taken.flatMap(({toMarkdown}) => toMarkdown ?? [])
    data.toMarkdownExtensions.push(stringifyExtension(processor, writers))
    followSwitches(processor, data.micromarkExtensions, taken, withoutDefaultRoot(suite.options))
  })
}

function transformer(processor: Processor, suite: Suite): Transformer<Root> {
  // While a processor freezes, this is the index of the plugin that is being attached.
  const earlierPlugins = processor.attachers.slice(0, processor.freezeIndex)

  return (tree, file) => (suite.options.syntaxOnly ? tree : runTask(transformFile(tree, file)))

  function* transformFile(tree: Root, file: VFile): Task<Root> {
    const run = new Run(file, withoutDefaultRoot(suite.options), hostParser(processor))
    const earlier = file.messages.length
    const extensions = withRequired(suite.extensions)
    run.tree = tree
    run.preprocess = processor.data('snekdownHost')?.preprocess
    yield* (suite.render ?? renderAlone)(run, {processor, extensions, earlierPlugins})

    const messages = file.messages.slice(earlier)
    const error = messages.find(({fatal}) => fatal)
    if (suite.options.log) {
      for (const message of messages) if (message !== error) console.warn(logLine(message))
    }
    if (error) throw error
    return run.tree
  }
}

/** A server's working directory holds its secrets, so safe mode reads only what it is given. */
function withoutDefaultRoot(options: RunOptions): RunOptions {
  const {safe, root, files = {}} = options
  return safe && root === undefined ? {...options, files} : options
}
