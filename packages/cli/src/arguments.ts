import {existsSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {didYouMean} from '@snekdown/build/toolkit'
import {
  type CommandName,
  commandNames,
  commands,
  type FlagName,
  flagEntries,
  flags,
  isCommand,
  UsageError
} from './usage.ts'

/** Each use of each flag. One without a value has the empty string. */
export type Flags = Map<FlagName, string[]>

export interface CommandLine {
  command: CommandName | 'version'
  operands: string[]
  flags: Flags
}

export function parseCommandLine(args: readonly string[]): CommandLine {
  const [words, given] = separate(args)
  if (given.has('version')) return {command: 'version', operands: [], flags: given}
  if (given.has('help')) {
    return {command: 'help', operands: words.filter(isCommand).slice(0, 1), flags: given}
  }

  const [command, operands] = findCommand(words)
  // A dialect's config file names the input, so it may stand in for it.
  const config = given.get('set')?.findLast((pair) => pair?.startsWith('config='))
  if (config && given.has('dialect') && operands.length === 0)
    operands.push(config.slice('config='.length))
  const expected: string[] = commands[command].operands
  const lacking = expected.slice(operands.length).find((name) => name.startsWith('<'))
  if (lacking) throw new UsageError(`\`${command}\` needs ${lacking}`)
  if (operands.length > expected.length) {
    const takes = expected.join(' ') || 'no argument'
    throw new UsageError(
      `Unexpected \`${operands[expected.length]}\`: \`${command}\` takes ${takes}`
    )
  }
  if (operands.includes('')) throw new UsageError('An argument is empty')

  for (const name of given.keys()) {
    const owners: CommandName[] = flags[name].commands
    if (owners.includes(command)) continue
    throw new UsageError(`\`--${name}\` is for ${owners.join(', ')}; not for ${command}`)
  }
  return {command, operands, flags: given}
}

function findCommand(words: string[]): [CommandName, string[]] {
  const [first, ...rest] = words
  if (first === undefined) throw new UsageError(`Name a command: ${commandNames.join(', ')}`)
  if (isCommand(first)) return [first, rest]

  // The older form: <input> <output> [render|watch].
  const last = words.at(-1)
  if (last === 'render' || last === 'watch') return [last, words.slice(0, -1)]
  const isInput = first === '-' || /[./\\]/.test(first) || existsSync(first)
  if (isInput && words.length > 1) return ['render', words]
  const advice = isInput ? `. Try \`snekdown render ${first}\`` : didYouMean(first, commandNames)
  throw new UsageError(`Unknown command \`${first}\`${advice}`)
}

function separate(args: readonly string[]): [words: string[], flags: Flags] {
  const options = Object.fromEntries(
    flagEntries.map(([name, {short, value}]) => {
      const type = value === undefined || value.startsWith('[') ? 'boolean' : 'string'
      return [name, {type, ...(short && {short})}] as const
    })
  )
  // Not strict, so that the mistakes are told in our words.
  const {tokens} = parseArgs({args: [...args], options, strict: false, tokens: true})
  const words: string[] = []
  const given: Flags = new Map()

  for (const token of tokens) {
    if (token.kind === 'option') {
      const [name, value] = readFlag(token)
      given.set(name, [...(given.get(name) ?? []), value])
    } else if (token.kind === 'positional') {
      const isPort = args[token.index - 1] === '--serve' && /^\d+$/.test(token.value)
      if (isPort) given.set('serve', [token.value])
      else words.push(token.value)
    }
  }
  return [words, given]
}

interface FlagToken {
  name: string
  rawName: string
  value: string | undefined
  inlineValue: boolean | undefined
}

function readFlag({name, rawName, value, inlineValue}: FlagToken): [FlagName, string] {
  const entry = flagEntries.find(([known]) => known === name)
  if (!entry) {
    const known = flagEntries.map(([other]) => `--${other}`)
    throw new UsageError(`Unknown option \`${rawName}\`${didYouMean(rawName, known)}`)
  }
  const wanted = entry[1].value
  if (wanted === undefined && value !== undefined) {
    throw new UsageError(`\`${rawName}\` takes no value`)
  }
  const isNextFlag = !inlineValue && /^-\D/.test(value ?? '')
  if (wanted !== undefined && !wanted.startsWith('[') && (!value || isNextFlag)) {
    throw new UsageError(`\`${rawName}\` needs a value: ${wanted}`)
  }
  return [entry[0], value ?? '']
}
