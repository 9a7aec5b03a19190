import type {Job} from '@snekdown/compiler'
import {isInside, resolve} from '@snekdown/core'
import {basename, dirname, join, relative} from 'pathe'
import {namesIn, type OutputFile, statOf} from './files.ts'

/** A pattern for names in one folder, which Make and we match alike. */
interface Search {
  folder: string
  /** Holds only characters that are safe in a makefile, `*`, and classes such as `[aA]`. */
  pattern: string
  foldersOnly: boolean
}

/** What the output was made from, as rules for Make. */
export function depfileOf(
  {run, output, companions}: Job,
  name: string,
  typedOutput: string | undefined
): OutputFile {
  const {file, loader, reporter} = run
  const path = resolve(file.cwd, name)
  const inputs = [...loader.dependencies].map((input) => reporter.name(input))
  // Make compares names as text, so the target is spelt as it was given.
  const target = asTarget(typedOutput ?? reporter.name(output))
  const rule = [`${target}:`, ...inputs.map(asPrerequisite)].join(' \\\n  ')
  // With an empty rule of its own, an input that has been deleted does not stop Make.
  const emptyRules = inputs.map((input) => `\n${asTarget(input)}:\n`)

  // Make counts the matches again on each run. A folder's time would not do, since each output
  // that is written there changes it, and a file that is moved in keeps its old time.
  const written = [output, path, ...companions.keys()]
  const searches = [
    ...[...loader.missing].map(searchForFile),
    ...[...loader.globbed].flatMap(([folder, patterns]) =>
      [...patterns].map((pattern) => searchForGlob(folder, pattern))
    )
  ]
  const conditions = searches.map((search) => {
    const folder = reporter.name(search.folder)
    const pattern = `${quoteFolder(folder)}/${search.pattern}${search.foldersOnly ? '/.' : ''}`
    // Make counts words, and a name with spaces is several.
    const words = matchesOf(search, written).flatMap((match) =>
      `${folder}/${match}`.match(/[^ \t\n]+/g)
    )
    return ` \\\n  $(filter-out ${words.length},$(words $(wildcard ${pattern})))`
  })
  const forcedRule = `${target}: $(if $(strip${[...new Set(conditions)].join('')}),snekdown-new-file)`

  return [path, `${rule}\n${emptyRules.join('')}\n${forcedRule}\n\n.PHONY: snekdown-new-file\n`]
}

/** Default names, such as `Manifest.toml`, count in any letter case. */
function searchForFile(path: string): Search {
  const pattern = widen(basename(path)).replace(
    /[a-z]/gi,
    (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`
  )
  return {folder: dirname(path), pattern, foldersOnly: false}
}

/** Make would match classes and accented letters by its locale, so `*` stands for them. */
function searchForGlob(folder: string, glob: string): Search {
  const pattern = widen(glob.replace(/\/$/, '').replace(/\[.*\]|[^ -~]/g, '*'))
  return {folder, pattern, foldersOnly: glob.endsWith('/')}
}

/** Put `*` for what Make would misread. */
function widen(name: string): string {
  return name.replace(/[^\w.\u00a0-\uffff-]+/g, '*')
}

/** The names that will match once the build's own files are written. */
function matchesOf({folder, pattern, foldersOnly}: Search, written: string[]): string[] {
  const source = pattern.replaceAll('.', '\\.').replaceAll('*', '.*')
  const expression = new RegExp(`^${pattern.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 's')
  const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false
  const names = new Set(namesIn(folder))
  const newFolders = new Set<string>()
  for (const path of written.filter((path) => isInside(folder, path))) {
    const [name = '', ...below] = relative(folder, path).split('/')
    names.add(name)
    if (below.length > 0) newFolders.add(name)
  }
  return [...names]
    .filter((name) => expression.test(name))
    .filter((name) => !foldersOnly || newFolders.has(name) || isFolder(join(folder, name)))
}

function quoteFolder(name: string): string {
  return name.replace(/[\p{Cc}()#$:;=%\\*[]/gu, '?').replaceAll(' ', '\\ ')
}

function asPrerequisite(name: string): string {
  return quote(name).replaceAll('|', '\\|')
}

function asTarget(name: string): string {
  return quote(name).replaceAll('%', '\\%')
}

function quote(name: string): string {
  return (
    name
      .replace(/[ #:*?[]/g, '\\$&')
      .replaceAll('$', '$$$$')
      // Make has no escape for these, and would read what follows as a recipe or a variable.
      .replace(/[\p{Cc};=]/gu, '?')
  )
}
