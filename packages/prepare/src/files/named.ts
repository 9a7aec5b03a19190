// Files that settings name: templates, reference files, preambles and covers.
import {coreRules, type Rule, resolve, type Site, type Source, urlFrom} from '@snekdown/core'
import {dirname} from 'pathe'
import {jobOf, type PreparedDocument} from '../document.ts'

/** Reading it may throw a `Problem`. */
export interface NamedFile {
  /** Absolute. */
  path: string
  bytes(): Uint8Array
  text(): Source
  /** The file that a path in this one leads to, if there is any. */
  linked(typed: string): NamedFile | undefined
}

type FileSetting = 'docx.reference' | 'odt.reference' | 'latex.preamble' | 'pdf.template'

/**
 * What `open` makes of the file that a setting names. Nothing if none is named or there is a
 * `Problem`. Safe mode uses no such file, since each can run code or load other things.
 */
export function openNamedFile<Result>(
  document: PreparedDocument,
  key: FileSetting,
  open: (file: NamedFile, typed: string) => Result,
  unsafe: Rule = coreRules['content-unsafe']
): Result | undefined {
  const {run} = jobOf(document)
  const {loader, settings} = run
  const typed = settings.get(key)
  if (!typed) return undefined
  const site = settings.siteOf(key) ?? {source: run.entry}
  if (document.isSafe) return void run.report(unsafe, `\`${key}\` is not used in safe mode`, site)
  return run.attempt(site, () =>
    open(fileAt(loader.locate(typed, run.foldersFor(site.source))), typed)
  )

  function fileAt(path: string): NamedFile {
    return {
      path,
      bytes: () => loader.read(path),
      text: () => loader.readText(path),
      linked(typed) {
        const found = loader.find(typed, [dirname(path)])
        return found && loader.kind(found) === 'file' ? fileAt(resolve(found)) : undefined
      }
    }
  }
}

/** The URL from the entry's folder for a path that was typed at `site`. Throws a `Problem`. */
export function urlOfNamedFile(document: PreparedDocument, typed: string, {source}: Site): string {
  const {run} = jobOf(document)
  return urlFrom(run.folder, run.loader.locate(typed, run.foldersFor(source)))
}
