// Files that the content of a page links to, or that a browser asks for as it prints one.
import {
  assetsOf,
  coreRules,
  decodeUrl,
  Problem,
  resolve,
  runTask,
  type Site,
  splitUrl
} from '@snekdown/core'
import {jobOf, type PreparedDocument} from '../document.ts'

/** The absolute path that a relative URL of the document leads to. */
export function pathOfUrl(url: string, {folder}: PreparedDocument): string {
  return resolve(folder, decodeUrl(splitUrl(url)[0]))
}

export function isHiddenFile(document: PreparedDocument, path: string): boolean {
  return jobOf(document).run.loader.isHidden(path)
}

/** A file that is to be copied into a site. Throws a `Problem` if it must not be. */
export function readForSite(document: PreparedDocument, path: string): Uint8Array {
  const refusal = (reason: string): Problem => new Problem(coreRules['content-unsafe'], reason)
  if (document.isSafe) throw refusal('A safe site gets no copies of files')
  if (isHiddenFile(document, path)) throw refusal('A site gets no hidden files')
  return jobOf(document).run.loader.read(path)
}

/** Throws a `Problem`. */
export function readText(document: PreparedDocument, path: string): string {
  return jobOf(document).run.loader.readText(path).text
}

/** A file by its URL from the root. Throws a `Problem`. */
export function readFromRoot(
  document: PreparedDocument,
  url: string
): {path: string; bytes: Uint8Array} {
  const {loader} = jobOf(document).run
  const path = loader.locate(url, [loader.root])
  return {path, bytes: loader.read(path)}
}

/** Throws a `Problem`, also if the network is off. */
export async function readRemote(
  document: PreparedDocument,
  url: string
): Promise<{bytes: Uint8Array; mediaType?: string | undefined}> {
  return runTask(jobOf(document).run.loader.fetch(url))
}

/** The paths that were looked for in vain so far, each of which has had its message. */
export function missingFiles(document: PreparedDocument): Set<string> {
  return new Set(jobOf(document).run.loader.missing)
}

/** Where each image's URL was first used. */
export function imageSites(document: PreparedDocument): ReadonlyMap<string, Site> {
  return assetsOf(jobOf(document).run).images
}
