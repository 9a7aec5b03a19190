import {
  coreRules,
  isTable,
  limitProblem,
  loadYaml,
  MappedText,
  Problem,
  platform,
  type Run,
  reasonOf,
  type Source,
  schemaKeepingDigits,
  siteAt,
  type Table,
  type Task,
  wait,
  withPlainSpaces
} from '@snekdown/core'
import {extname} from 'pathe'
import {rules} from './rules.ts'

export const dataExtensions = ['.json', '.yaml', '.yml', '.hcl', '.tfvars']

/** A package that needs Node. It is not named in an `import`, so bundlers leave it out. */
export function* loadInNode<Module>(name: string): Task<Module> {
  const reason = `Cannot load \`${name}\`. Install it, as a module that Node can \`require\``
  const refuse = (): Promise<Module> =>
    Promise.reject(new Problem(coreRules['package-missing'], reason))
  return yield* wait(platform.load(name, refuse))
}

export function* readEnvFile({text}: Source): Task<Table> {
  return (yield* loadInNode<typeof import('dotenv')>('dotenv')).parse(text)
}

/** The keys of a JSON, YAML or HCL file. Nothing if it has a fault, which is reported. */
export function* readDataFile(run: Run, source: Source): Task<Table | undefined> {
  const extension = extname(source.path ?? '').toLowerCase()
  const parse = extension === '.json' ? json : ['.hcl', '.tfvars'].includes(extension) ? hcl : yaml
  try {
    const data = (yield* parse(source)) ?? {}
    if (!isTable(data)) throw new Fault('expected keys with values', 1, 1)
    checkSize(run, data)
    return data
  } catch (error) {
    if (!(error instanceof Fault)) return run.reportProblem(error, {source})
    const reason = `This file is not ${parse === json ? 'JSON' : parse === hcl ? 'HCL' : 'YAML'}: ${error.message}`
    run.report(rules['config-invalid'], reason, siteAt(source, error.line, error.column))
    return undefined
  }
}

class Fault extends Error {
  readonly line: number
  readonly column: number

  constructor(reason: string, line: number, column: number) {
    super(reason)
    this.line = line
    this.column = column
  }
}

function* json(source: Source): Task<unknown> {
  try {
    return JSON.parse(source.text.trim() || '{}')
  } catch (error) {
    // `JSON.parse` does not always say where.
    const library = yield* wait(platform.load('jsonc-parser', () => import('jsonc-parser')))
    const errors: import('jsonc-parser').ParseError[] = []
    library.parse(source.text, errors, {disallowComments: true})
    const [first] = errors
    const code = first && library.printParseErrorCode(first.error).replace(/\B(?=[A-Z])/g, ' ')
    const start = MappedText.of(source).siteAt(first?.offset ?? 0).position?.start
    const typed = source.text.charAt(first?.offset ?? 0)
    const reason = /[^\S\n\r\t ]/.test(typed)
      ? 'here is a no-break or other special space. Type a plain one'
      : (code?.toLowerCase() ?? reasonOf(error))
    throw new Fault(reason, start?.line ?? 1, start?.column ?? 1)
  }
}

function* yaml({text}: Source): Task<unknown> {
  const library = yield* wait(loadYaml())
  // Dates and numbers such as `1.10` stay as they were typed.
  const {merge} = (library as unknown as {types: {merge: import('js-yaml').Type}}).types
  try {
    return library.load(withPlainSpaces(text), {
      schema: schemaKeepingDigits().extend({implicit: [merge]})
    })
  } catch (error) {
    const known = error instanceof library.YAMLException ? error : undefined
    const {line = 0, column = 0} = known?.mark ?? {}
    throw new Fault(known?.reason ?? reasonOf(error), line + 1, column + 1)
  }
}

function* hcl({text}: Source): Task<unknown> {
  const library = yield* loadInNode<{parse(text: string): string}>('js-hcl-parser')
  let answer: string
  try {
    answer = library.parse(`${text.replace(/\r\n?/g, '\n')}\n`)
  } catch (error) {
    answer = reasonOf(error)
  }
  if (!/^(?:\{|null)/.test(answer)) {
    const [, line = 1, column = 1, reason = answer] = /At (\d+):(\d+): (.*)/s.exec(answer) ?? []
    throw new Fault(reason.replace(/\b\d+:\d+ /, ''), Number(line), Number(column))
  }
  const lists = new Set(
    Array.from(text.matchAll(/(?<![\w-])([\w-]+)"?\s*=\s*\[/g), ([, key]) => key)
  )
  return JSON.parse(answer, (key, value) => (lists.has(key) ? value : mergeBlocks(value)))
}

/** The library gives every block and object as a list, since a block may be repeated. */
function mergeBlocks(value: unknown): unknown {
  if (!Array.isArray(value) || value.length === 0 || !value.every(isTable)) return value
  const entries = value.flatMap((block) => Object.entries(block))
  const merged = new Map(entries)
  return merged.size === entries.length ? Object.fromEntries(merged) : value
}

/** YAML aliases can make a small file mean an endless value. */
function checkSize({limits}: Run, data: Table): void {
  let bytes = 0
  function measure(value: unknown, depth: number): void {
    bytes += typeof value === 'string' ? value.length + 8 : 8
    if (bytes > limits.sourceBytes) throw limitProblem(limits, 'sourceBytes')
    if (depth > limits.nesting) throw limitProblem(limits, 'nesting')
    if (typeof value !== 'object' || value === null) return
    for (const inner of Object.values(value)) measure(inner, depth + 1)
  }
  measure(data, 0)
}
