import {outputPlanOf, type Site, type Source, type Task} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {MappedText, matchingFiles, rules} from '@snekdown/dialect-shared'
import {extname, isAbsolute, relative} from 'pathe'
import {idOf} from './attributes.ts'
import type {ConrefsOptions} from './options.ts'
import {type Attributed, type Mark, scan} from './scan.ts'

export interface Scanned {
  text: MappedText
  marks: Mark[]
}

export interface Definition {
  file: Scanned
  mark: Attributed
}

export function scanned(
  text: MappedText,
  path: string | undefined,
  options: ConrefsOptions
): Scanned {
  // Source code indents its comments, which does not make them code blocks.
  const isMarkdown = !options.blockPrefixChar || /\.(?:md|markdown)$/i.test(path ?? '.md')
  return {text, marks: scan(text.value, options, isMarkdown)}
}

/** The definitions of the entry and of all sources, by id. */
export function* collectDefinitions(
  entry: Scanned,
  options: ConrefsOptions,
  context: Context
): Task<Map<string, Definition>> {
  const {run} = context
  const definitions = new Map<string, Definition>()
  const siteOf = ({file, mark}: Definition): Site => file.text.siteAt(mark.start)

  function add(file: Scanned): void {
    for (const mark of file.marks) {
      if (mark.kind === 'reference') continue
      const id = idOf(mark.attributes)
      if (id === undefined) continue
      const first = definitions.get(id)
      if (first && mark.inCode) continue
      if (!first || first.mark.inCode) {
        definitions.set(id, {file, mark})
        continue
      }
      const site = siteOf({file, mark})
      const places = [siteOf(first), site].map((each) => run.reporter.describe(each))
      const reason = `The id \`${id}\` is defined twice: at ${places.join(' and at ')}`
      run.report(rules['conref-duplicate'], reason, site)
    }
  }

  add(entry)
  for (const source of yield* readSources(options, context)) {
    add(scanned(MappedText.of(source), source.path, options))
  }
  return definitions
}

/** Each source once, and neither the entry nor the output. */
function* readSources(options: ConrefsOptions, {run, includes, cwd}: Context): Task<Source[]> {
  const {loader, entry} = run
  const {sources = [run.folder], exclusions = []} = options
  const type = (options.type ?? (extname(entry.path ?? '') || 'md')).replace(/^\./, '')
  const site = {source: entry}
  const own = entry.path !== undefined && loader.kind(entry.path) ? entry.path : undefined
  const seen = new Set([own && run.attempt(site, () => loader.confine(own))])
  const read: Source[] = []

  // The folders above the project are no part of a path, or `tmp` could exclude everything.
  const isExcluded = (path: string): boolean =>
    exclusions.some((typed) => {
      const part = typed.replaceAll('\\', '/')
      const isWhole = isAbsolute(part) && path.startsWith(part)
      return part !== '' && (isWhole || `./${relative(cwd, path)}`.includes(part))
    })

  for (const name of sources) {
    try {
      const path = loader.locate(name, [cwd, run.folder])
      const isFolder = loader.kind(path) === 'folder'
      for (const file of isFolder ? yield* matchingFiles(run, `**/*.${type}`, [path]) : [path]) {
        if (isExcluded(file) || file === outputPlanOf(run).planned) continue
        const real = loader.confine(file)
        if (seen.has(real)) continue
        seen.add(real)
        const source = run.attempt(site, () => loader.readText(file))
        if (!source?.text.includes('{:')) continue
        includes.grow(source.text.length, site)
        read.push(source)
      }
    } catch (error) {
      run.reportProblem(error, site)
    }
  }
  return read
}
