import {
  defineState,
  isTable,
  isUrl,
  originalSite,
  outputPlanOf,
  Problem,
  presentationOf,
  type Run,
  resolve,
  type Site,
  type Source,
  type Table,
  type Task
} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {
  dataExtensions,
  loadInNode,
  readDataFile,
  readEnvFile,
  readOptions,
  rules,
  setOutput
} from '@snekdown/dialect-shared'
import {dirname, extname, relative} from 'pathe'
import {
  type Config,
  configKinds,
  functionsIn,
  type MdtkOptions,
  optionKinds,
  type TemplateFunction
} from './options.ts'

/** The options in force for one document. */
export interface Setup {
  switches: Pick<MdtkOptions, 'html' | 'nest' | 'containers' | 'plantuml' | 'vega'>
  include: string[]
  variables: Table
  functions: Record<string, TemplateFunction>
}

export const setupOf = defineState(
  (): Setup => ({switches: {}, include: [], variables: {}, functions: {}})
)

const knownFolders = new WeakMap<Source, readonly string[]>()

/** Where a path at a site is looked for: beside its file and each that led there, then `include`. */
export function searchFolders(run: Run, site: Site): readonly string[] {
  const {source} = originalSite(site)
  const known = knownFolders.get(source)
  if (known) return known
  const {path, importedAt} = source
  const own = path === undefined ? [run.folder] : isUrl(path) ? [] : [dirname(path)]
  const further = importedAt ? searchFolders(run, importedAt) : setupOf(run).include
  const folders = [...new Set([...own, ...further])]
  knownFolders.set(source, folders)
  return folders
}

/** Read options, config and variables. If the entry is a config, gives the input that it names. */
export function* setUp(context: Context): Task<Source | undefined> {
  const {run, given, cwd} = context
  const {entry, loader} = run
  const isOption = ([key]: [string, unknown]): boolean => Object.hasOwn(optionKinds, key)
  const pairs = Object.entries(given.settings)
  const settings = Object.fromEntries(pairs.filter(isOption))
  const direct = readOptions(run, {own: given.own, settings}, optionKinds)

  const isConfig = dataExtensions.includes(extname(entry.path ?? '').toLowerCase())
  const named = direct.config && loader.readText(loader.locate(direct.config, [cwd]))
  const file = isConfig ? entry : named || undefined
  const site = {source: file ?? entry}
  const own = (file && (yield* readDataFile(run, file))) ?? {}
  const config = readOptions(run, {own, settings: {}}, configKinds, site)
  const base = file?.path === undefined ? cwd : dirname(file.path)

  const paths = (key: 'include' | 'envfiles' | 'varfiles'): string[] | undefined => {
    const [typed, folder] = direct[key] === undefined ? [config[key], base] : [direct[key], cwd]
    return typed === undefined ? undefined : [typed].flat().map((path) => resolve(folder, path))
  }
  const read = (path: string): Source | undefined =>
    run.attempt(site, () => loader.readText(loader.locate(relative(cwd, path), [cwd])))

  const layers: (Table | undefined)[] = []
  for (const source of paths('envfiles')?.map(read) ?? []) {
    if (source) layers.push(yield* readEnvFile(source))
  }
  for (const source of paths('varfiles')?.map(read) ?? []) {
    if (source) layers.push(yield* readDataFile(run, source))
  }
  layers.push(config.vars, direct.vars, Object.fromEntries(pairs.filter((pair) => !isOption(pair))))

  const options = {...config, ...direct, revealjs: {...config.revealjs, ...direct.revealjs}}
  Object.assign(setupOf(run), {
    switches: options,
    include: paths('include') ?? [cwd],
    variables: Object.fromEntries(layers.flatMap((layer) => Object.entries(layer ?? {}))),
    functions: yield* loadFunctions(direct.templateFunctions, cwd)
  } satisfies Setup)
  describePage(run, options, site)
  run.attempt(site, () => configureOutput(run, config, base))

  if (!isConfig) return undefined
  if (config.input !== undefined) return loader.readText(loader.locate(config.input, [base]))
  const reason = 'This config has no `input`. Add one, or name the document on the command line'
  throw new Problem(rules['dialect-option-invalid'], reason)
}

function* loadFunctions(
  option: MdtkOptions['templateFunctions'],
  cwd: string
): Task<Setup['functions']> {
  if (typeof option !== 'string') return option ?? {}
  const exported = yield* loadInNode<Table>(resolve(cwd, option))
  const functions = functionsIn(isTable(exported.default) ? exported.default : {...exported})
  if (functions) return functions
  throw new Problem(rules['dialect-option-invalid'], `\`${option}\` must export functions only`)
}

function describePage(run: Run, options: Config, site: Site): void {
  const {settings} = run
  const {title, lang, highlight = true, revealjs} = options
  if (title !== undefined) settings.set('metadata.title', {value: title, layer: 'options', site})
  if (lang !== undefined || !settings.siteOf('metadata.language')) {
    settings.set('metadata.language', {value: lang ?? 'en-US', layer: 'options', site})
  }
  // mdtk uses a `style.css` only where `@css` names it.
  if (!settings.siteOf('imports.included_stylesheets')) {
    settings.set('imports.included_stylesheets', {value: [], layer: 'manifest', site})
  }
  const presentation = presentationOf(run)
  presentation.highlights = highlight
  presentation.revealjs = {theme: 'simple', ...revealjs}
}

/** Tell the build what the config says about the output. */
function configureOutput(run: Run, {output, packager}: Config, base: string): void {
  const target = outputPlanOf(run)
  if (packager) target.format = packager === 'revealjs' ? 'slides' : 'html'
  if (packager === 'null') target.fragment = true
  if (output === undefined || target.chosen || !target.planned) return
  setOutput(run, output, base, {key: 'output', what: 'a page', safe: /\.html?$/i})
}
