import {existsSync, statSync} from 'node:fs'
import type {BuildOptions} from '@snekdown/build'
import {build, render} from '@snekdown/build'
import {foreignFormatReason, formatOf} from '@snekdown/build/toolkit'
import {clearCache} from '@snekdown/compiler'
import {counted, version} from '@snekdown/core'
import type {CommandLine} from './arguments.ts'
import {asJson} from './json.ts'
import {type Log, shortName} from './log.ts'
import {buildOptions, lastOf, oneOf, wholeNumber} from './options.ts'
import {feedsStandardInput, print, readStandardInput} from './streams.ts'
import {commandNames, UsageError} from './usage.ts'

/** Resolves to whether the command succeeded. */
type Action = (line: CommandLine, log: Log) => Promise<boolean>

const isStandardInput = (name?: string): boolean => name === '-' || name === '/dev/stdin'
const isStandardOutput = (name?: string): boolean => name === '-' || name === '/dev/stdout'

const actions: Record<CommandLine['command'], Action> = {
  async render(line, log) {
    const [input, output] = line.operands
    const options = await optionsFor(line, log)
    const toStdout =
      line.flags.has('stdout') ||
      (output === undefined ? isStandardInput(input) : isStandardOutput(output))
    if (toStdout && options.depfile) throw new UsageError('`--depfile` needs an output file')
    if (!toStdout && output && isStandardInput(input) && feedsStandardInput(output)) {
      throw new UsageError(`\`${output}\` is the input. Name another output`)
    }

    const result = await (toStdout ? render : build)({...options, ...(await entryOf(input))})
    log.messages(result)
    if (!toStdout) log.summary(result, `Wrote ${shortName(result.output)}`)
    else if (typeof result.value === 'object' && process.stdout.isTTY) {
      throw new UsageError('This format is not text. Name an output file, or redirect the output')
    } else if (result.value !== undefined) await print(result.value)
    return result.ok
  },

  async check(line, log) {
    const {check} = await import('@snekdown/build/check')
    const [input] = line.operands
    const against = lastOf(line.flags, 'against')
    const result = await check({
      ...(await optionsFor(line, log)),
      against,
      ...(await entryOf(input))
    })
    log.endProgress()
    if (line.flags.has('json')) await print(asJson(result.messages))
    else {
      log.messages(result)
      log.summary(result, `Checked ${input}`)
    }
    return result.ok
  },

  async watch(line, log) {
    const [input = '', output] = line.operands
    const options = await optionsFor(line, log)
    const serve = line.flags.has('serve') && (wholeNumber(line.flags, 'serve', 0, 65_535) ?? true)
    const format: string = options.format ?? formatOf(output)
    if (isStandardInput(input) || isStandardOutput(output)) {
      throw new UsageError('`watch` needs files, not standard input or output')
    }
    if (serve !== false && !['html', 'site', 'slides', 'pdf'].includes(format)) {
      throw new UsageError(`\`--serve\` shows html, site, slides and pdf, not ${format}`)
    }

    const {watch} = await import('@snekdown/build/watch')
    const {url} = await watch({
      ...options,
      input,
      serve,
      debounce: wholeNumber(line.flags, 'debounce', 0, 3_600_000),
      onError: (error) => log.failure(error),
      onBuild(result) {
        log.messages(result)
        log.summary(result, `Wrote ${shortName(result.output)}`, true)
      }
    }).catch((error: NodeJS.ErrnoException) => {
      if (error.syscall !== 'listen') throw error
      const why = error.code === 'EADDRINUSE' ? 'in use' : 'not open to you'
      throw new UsageError(`Port ${serve} is ${why}. Give \`--serve\` another, or none`)
    })
    if (url) log.info(`The preview is at ${url}`)
    log.info('Watching for changes. Ctrl-C stops.')
    return true
  },

  async diff(line, log) {
    const {diff} = await import('@snekdown/build/diff')
    const [old = '', input = '', output = ''] = line.operands
    if (isStandardInput(input) || isStandardOutput(output)) {
      throw new UsageError('`diff` needs files, not standard input or output')
    }
    const options = await optionsFor({...line, operands: [input, output]}, log)
    const result = await diff({...options, old, input})
    log.messages(result)
    log.summary(result, `Wrote ${shortName(result.output)}`)
    return result.ok
  },

  async review({operands: [returned = '', input = 'main.md'], flags}, log) {
    const {review} = await import('@snekdown/build/review')
    const [accept, dryRun] = [flags.has('accept'), flags.has('dry-run')]
    const result = await review({...(await buildOptions(flags)), returned, input, accept, dryRun})
    log.messages({...result, dependencies: []})
    if (!result.ok) return false
    if (dryRun) await print(result.patch)
    const {changes, comments, edited, present} = result
    const what = `${counted(changes, 'change')} and ${counted(comments, 'comment')}`
    const known = present > 0 ? `. The source had ${present} more already` : ''
    log.info(
      `${dryRun ? 'Would put' : 'Put'} ${what} into ${counted(edited.length, 'file')}${known}`
    )
    return true
  },

  async init({operands, flags}, log) {
    const {init, templateNames} = await import('@snekdown/build/init')
    const typed = lastOf(flags, 'template')
    const template = typed === undefined ? undefined : oneOf('template', typed, templateNames)
    const {created, kept, changed} = init(operands[0], {template, typst: flags.has('typst')})
    const lines = [
      ...created.map((path) => `Created ${shortName(path)}\n`),
      ...changed.map((path) => `Added to ${shortName(path)}, so that Prettier does no harm\n`),
      ...kept.map((path) => `Kept ${shortName(path)}\n`),
      flags.has('typst') ? 'To use it, set `template = "template.typ"` under `[pdf]`\n' : ''
    ]
    await log.result(lines.join(''))
    return true
  },

  async lsp() {
    const {serve} = await import('@snekdown/language-server')
    serve()
    return true
  },

  async 'clear-cache'(_, log) {
    const count = clearCache()
    await log.result(`Removed ${counted(count, 'entry', 'entries')} from the cache\n`)
    return true
  },

  async help({operands: [topic]}) {
    const {helpText} = await import('./help.ts')
    await print(helpText(topic === undefined ? undefined : oneOf('command', topic, commandNames)))
    return true
  },

  async version() {
    await print(`snekdown ${version}\n`)
    return true
  }
}

export const runCommand: Action = (line, log) => actions[line.command](line, log)

async function optionsFor(
  {flags, operands: [input = '', output]}: CommandLine,
  log: Log
): Promise<BuildOptions> {
  const options = await buildOptions(flags)
  const {root} = options
  if (root !== undefined && !(existsSync(root) && statSync(root).isDirectory())) {
    throw new UsageError(`\`--root\` needs a folder, and \`${root}\` is none`)
  }
  if (output && /[\\/]$/.test(output) && options.format !== 'site') {
    throw new UsageError(
      `The output is a file, and \`${output}\` names a folder. For a site, add \`-f site\``
    )
  }
  // Another tool's config file can choose the format, which only the build finds out.
  const isFormatOpen = !options.format && !/\.(?:json|ya?ml|toml)$/i.test(input)
  const foreign = isFormatOpen && foreignFormatReason(output ?? lastOf(flags, 'against') ?? '')
  if (foreign) throw new UsageError(foreign)
  const onProgress = log.progress(input)
  return {...options, output: isStandardOutput(output) ? undefined : output, onProgress}
}

async function entryOf(input: string | undefined): Promise<Pick<BuildOptions, 'input' | 'value'>> {
  return isStandardInput(input) ? {value: await readStandardInput()} : {input}
}
