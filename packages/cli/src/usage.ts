/** A mistake on the command line. It ends the command with status 2. */
export class UsageError extends Error {}

export interface Command {
  /** Those in square brackets may be left out. */
  operands: string[]
  summary: string
}

export const commands = {
  render: {operands: ['<input>', '[output]'], summary: 'Build a document once'},
  watch: {operands: ['<input>', '[output]'], summary: 'Build it again whenever its files change'},
  check: {operands: ['<input>'], summary: 'Report its mistakes, and write nothing'},
  diff: {
    operands: ['<old>', '<new>', '<output>'],
    summary: 'Build it with what changed since an entry or a git revision marked'
  },
  review: {
    operands: ['<returned.docx>', '[entry]'],
    summary: "Bring a Word file's tracked changes and comments into the source"
  },
  init: {operands: ['[folder]'], summary: 'Start a project; no file is overwritten'},
  lsp: {operands: [], summary: 'Run the language server, for an editor'},
  'clear-cache': {operands: [], summary: 'Empty the cache'},
  help: {operands: ['[command]'], summary: 'Show how to use a command'}
} satisfies Record<string, Command>

export type CommandName = keyof typeof commands

export const commandNames = Object.keys(commands) as CommandName[]

export interface Flag {
  short?: string
  /** The name of its value, if it takes one; in square brackets if it may do without. */
  value?: string
  summary: string
  commands: CommandName[]
}

const builds: CommandName[] = ['render', 'watch', 'check', 'diff']

const reads: CommandName[] = [...builds, 'review']

export const flags = {
  format: {
    short: 'f',
    value: 'FORMAT',
    summary: "The format (default: from the output's extension, else html)",
    commands: builds
  },
  stdout: {summary: 'Write to standard output, not to a file', commands: ['render']},
  fragment: {summary: "Only the content of the page's body", commands: builds},
  only: {value: 'FILE', summary: "Only this chapter, with the book's numbers", commands: reads},
  root: {value: 'DIR', summary: 'The folder that all reads stay inside', commands: reads},
  set: {
    value: 'KEY=VALUE',
    summary: 'Set a setting or variable; may be repeated',
    commands: reads
  },
  dialect: {
    value: 'NAME',
    summary: "Read another tool's syntax; may be repeated",
    commands: reads
  },
  plugin: {
    value: 'FILE',
    summary: 'Run an extension or remark plugin; may be repeated',
    commands: reads
  },
  strict: {summary: 'Fail on warnings too', commands: builds},
  safe: {summary: "For strangers' documents: no raw HTML, scripts or network", commands: reads},
  execute: {
    summary: 'Run the code cells that have no current result',
    commands: ['render', 'watch']
  },
  'allow-remote': {summary: 'Fetch imports, images and styles from URLs', commands: reads},
  'no-cache': {summary: 'Neither read nor write the cache', commands: reads},
  jobs: {value: 'N', summary: 'How many images to convert at once (default: 4)', commands: reads},
  depfile: {
    value: 'FILE',
    summary: "List the files that were read, in Make's syntax",
    commands: ['render', 'watch']
  },
  debounce: {
    value: 'MS',
    summary: 'Wait so long after a change (default: 40)',
    commands: ['watch']
  },
  serve: {value: '[PORT]', summary: 'Serve a live preview on this machine', commands: ['watch']},
  template: {value: 'NAME', summary: 'Start an article, a book or a thesis', commands: ['init']},
  typst: {summary: 'Write the look of typeset PDFs, as template.typ', commands: ['init']},
  json: {summary: 'Print the messages as JSON on standard output', commands: ['check']},
  against: {value: 'OUT', summary: 'Fail if this output is out of date', commands: ['check']},
  accept: {summary: 'Make the changes, instead of marking them', commands: ['review']},
  'dry-run': {summary: 'Print the edits as a diff, and write nothing', commands: ['review']},
  stdio: {summary: 'Changes nothing; some editors always pass it', commands: ['lsp']},
  help: {short: 'h', summary: 'Show this help', commands: commandNames},
  version: {short: 'V', summary: 'Show the version', commands: commandNames}
} satisfies Record<string, Flag>

export type FlagName = keyof typeof flags

export const flagEntries = Object.entries(flags) as [FlagName, Flag][]

export function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(commands, word)
}
