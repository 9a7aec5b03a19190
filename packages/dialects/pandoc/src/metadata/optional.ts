import {isInside, type Run, resolve, type Site, type Source} from '@snekdown/core'

/** A file that the document can do without, so that its absence is a warning. */
export function readOptional(run: Run, name: string | undefined, site: Site): Source | undefined {
  try {
    const path = name && run.loader.locate(name.replace(/^\//, ''), run.foldersFor(site.source))
    return path ? run.loader.readText(path) : undefined
  } catch (error) {
    return run.reportUnusable(error, site)
  }
}

/** The path of a file that need not be there. */
export function findOptional(run: Run, name: string, {source}: Site): string | undefined {
  return run
    .foldersFor(source)
    .map((folder) => resolve(folder, name))
    .find((path) => isInside(run.loader.root, path) && run.loader.kind(path) === 'file')
}
