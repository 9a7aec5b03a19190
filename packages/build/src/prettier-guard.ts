// Plain Prettier damages Snekdown. With `requirePragma` it leaves a file alone, while our plugin
// formats it all the same. A config also holds where Prettier is run from a folder above, which an
// ignore file does not.
import {appendFileSync, existsSync, readFileSync, writeFileSync} from 'node:fs'
import {isTable, loadToml, loadYaml, type Table} from '@snekdown/core'
import {applyEdits, modify} from 'jsonc-parser'
import {basename, dirname, extname, join} from 'pathe'

export interface Guard {
  path: string
  outcome: 'created' | 'changed' | 'kept'
}

const patterns = ['*.md', '*.markdown', '*.mdx']
const override = {files: patterns, options: {requirePragma: true}}

/** In the order in which Prettier looks for them. */
const configNames = [
  'package.json',
  'package.yaml',
  '.prettierrc',
  ...['json', 'yml', 'yaml', 'json5'].map((ending) => `.prettierrc.${ending}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((ending) => [
    `.prettierrc.${ending}`,
    `prettier.config.${ending}`
  ]),
  '.prettierrc.toml'
]

/** Keeps plain Prettier off the Markdown in a folder. It only adds to the files that are there. */
export function guardAgainstPrettier(folder: string): Guard {
  const path = configIn(folder)
  if (!path) return createConfig(folder)

  const text = readFileSync(path, 'utf8')
  const config = readConfig(path, text)
  const overrides = config?.overrides ?? []
  if (JSON.stringify(overrides).includes(JSON.stringify(override))) return {path, outcome: 'kept'}
  if (/^(?!\s*(?:#|\/\/)).*snekdown\/(?:remark\/)?prettier/m.test(text))
    return {path, outcome: 'kept'}

  const extended = config && Array.isArray(overrides) && withOverride(path, text, config)
  if (!extended) return ignoreMarkdown(join(folder, '.prettierignore'))
  writeFileSync(path, extended)
  return {path, outcome: 'changed'}
}

function configIn(folder: string): string | undefined {
  const paths = configNames.map((name) => join(folder, name)).filter((path) => existsSync(path))
  return paths.find((path) => !isPackage(path) || readData(path)?.prettier !== undefined)
}

const isPackage = (path: string): boolean => basename(path).startsWith('package.')

/** The new config hides that of a folder above, so it takes over that one's plain options. */
function createConfig(folder: string): Guard {
  let above: string | undefined
  for (let at = folder; !above && dirname(at) !== at; at = dirname(at))
    above = configIn(dirname(at))
  const inherited = Object.entries((above && readConfig(above)) ?? {}).filter(
    ([, value]) => typeof value !== 'object'
  )
  const lines = [
    '# Plain Prettier damages Snekdown, so `requirePragma` keeps it off Markdown.',
    '# The plugin formats those files safely. It needs remark-snekdown installed in this project.',
    `${hasPlugin(folder) ? '' : '# '}plugins: [remark-snekdown/prettier]`,
    ...inherited.map(([key, value]) => `${key}: ${JSON.stringify(value)}`),
    'overrides:',
    ...yamlOverride
  ]
  const path = join(folder, '.prettierrc')
  writeFileSync(path, `${lines.join('\n')}\n`, {flag: 'wx'})
  return {path, outcome: 'created'}
}

/** Prettier refuses to run at all if a plugin of its config is missing. */
function hasPlugin(folder: string): boolean {
  if (existsSync(join(folder, 'node_modules/remark-snekdown/dist/prettier.js'))) return true
  return dirname(folder) !== folder && hasPlugin(dirname(folder))
}

const patternList = `[${patterns.map((pattern) => `"${pattern}"`).join(', ')}]`
const yamlOverride = [`  - files: ${patternList}`, '    options:', '      requirePragma: true']

/** Nothing for a config that is code, that names a shared one, or that cannot be read. */
function readConfig(path: string, text?: string): Table | undefined {
  const data = readData(path, text)
  const config = isPackage(path) ? data?.prettier : data
  return isTable(config) ? config : undefined
}

function readData(path: string, text = readFileSync(path, 'utf8')): Table | undefined {
  if (/^\.(?:[cm]?[jt]s|json5)$/.test(extname(path))) return undefined
  try {
    // JSON is YAML too.
    const data = extname(path) === '.toml' ? loadToml().parse(text) : (loadYaml().load(text) ?? {})
    return isTable(data) ? data : undefined
  } catch {
    return undefined
  }
}

/** The text of a config with our override as its last, if that can be added with nothing else changed. */
function withOverride(path: string, text: string, config: Table): string | undefined {
  const wanted = {...config, overrides: [...[config.overrides ?? []].flat(), override]}
  let extended: string
  if (/^\s*\{/.test(text)) {
    const keys = [...(isPackage(path) ? ['prettier'] : []), 'overrides', -1]
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
    const formattingOptions = {insertSpaces: !indent.includes('\t'), tabSize: indent.length}
    extended = applyEdits(text, modify(text, keys, override, {formattingOptions}))
  } else {
    const lines =
      extname(path) === '.toml'
        ? ['', '[[overrides]]', `files = ${patternList}`, 'options = {requirePragma = true}']
        : [...(config.overrides ? [] : ['overrides:']), ...yamlOverride]
    extended = text + addedLines(text, lines)
  }
  const isRight = JSON.stringify(readConfig(path, extended)) === JSON.stringify(wanted)
  return isRight ? extended : undefined
}

function ignoreMarkdown(path: string): Guard {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : undefined
  const present = text?.split(/\r?\n/) ?? []
  if (patterns.every((pattern) => present.includes(pattern))) return {path, outcome: 'kept'}
  const comment =
    '# Prettier damages Snekdown. Remove these once it has the plugin remark-snekdown/prettier.'
  appendFileSync(path, addedLines(text ?? '', [comment, ...patterns]))
  return {path, outcome: text === undefined ? 'created' : 'changed'}
}

/** What to append to a text for it to end with some lines, in its own line endings. */
function addedLines(text: string, lines: readonly string[]): string {
  const ending = text.includes('\r\n') ? '\r\n' : '\n'
  return (/(?:^|\n)$/.test(text) ? '' : ending) + lines.join(ending) + ending
}
