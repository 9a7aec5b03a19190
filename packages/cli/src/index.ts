#!/usr/bin/env node
import {type BuildOptions, type BuildResult, build, render} from '@snekdown/build'
import {formatNames} from '@snekdown/build/formats/index'
import {Command, Option} from 'commander'

type Flags = Pick<
  BuildOptions,
  'format' | 'fragment' | 'root' | 'strict' | 'safe' | 'allowRemote'
> & {
  stdout?: boolean
}

function finish({messages, ok}: BuildResult): void {
  for (const {name, fatal, reason, ruleId} of messages) {
    const severity = fatal ? 'error' : fatal === false ? 'warning' : 'info'
    console.error(`${name}: ${severity}: ${reason} (${ruleId})`)
  }
  process.exitCode = ok ? 0 : 1
}

const program = new Command('snekdown')
  .addOption(new Option('-f, --format <format>').choices(formatNames))
  .option('--stdout')
  .option('--fragment')
  .option('--root <folder>')
  .option('--strict')
  .option('--safe')
  .option('--allow-remote')

program.command('render <input> [output]').action(async (input: string, output?: string) => {
  const flags = program.opts<Flags>()
  const result = await (flags.stdout ? render : build)({...flags, input, output})
  if (flags.stdout && result.value) process.stdout.write(result.value)
  finish(result)
})

program.command('check <input>').action(async (input: string) => {
  finish(await render({...program.opts<Flags>(), input}))
})

program.parseAsync()
