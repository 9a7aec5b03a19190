import {formatNames} from '@snekdown/build/toolkit'
import {type CommandName, commandNames, commands, flagEntries} from './usage.ts'

type Row = [term: string, summary: string]

const environment: Row[] = [
  ['SNEKDOWN_LOG', 'off, error, warn, info or debug'],
  ['SNEKDOWN_CACHE_DIR', "The cache's folder"],
  ['SNEKDOWN_CHROME', 'The browser that prints PDFs and draws charts'],
  ['NO_COLOR', 'No colours in messages']
]

/** The help for one command, or for all. */
export function helpText(command?: CommandName): string {
  const options = flagEntries
    .filter(([, flag]) => command === undefined || flag.commands.includes(command))
    .map(([name, {short, value, summary, commands: owners}]): Row => {
      const term = `${short ? `-${short},` : '   '} --${name} ${value ?? ''}`
      const scope = command === undefined && owners.length === 1 ? `${owners[0]}: ` : ''
      return [term.trimEnd(), scope + summary]
    })
  const takesInput = command === undefined || signature(command).includes('<input>')
  const notes = `Formats: ${formatNames.join(', ')}. The input \`-\` is standard input.`

  const parts = command
    ? [`Usage: snekdown ${signature(command)} [options]`, `${commands[command].summary}.`]
    : [
        'Usage: snekdown <command> [options]\n       snekdown [options] <input> <output> [render|watch]',
        table(
          'Commands',
          commandNames.map((name) => [signature(name), commands[name].summary])
        )
      ]
  parts.push(table('Options', options))
  if (takesInput) parts.push(notes, table('Environment', environment))
  return `${parts.join('\n\n')}\n`
}

function signature(name: CommandName): string {
  return [name, ...commands[name].operands].join(' ')
}

function table(title: string, rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`)].join('\n')
}
