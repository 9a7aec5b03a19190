import type {Run, Site, Source} from '@snekdown/core'

/** A file that the document can do without, so that its absence is a warning. */
export function readOptional(run: Run, name: string | undefined, site: Site): Source | undefined {
  try {
    const path = name && run.loader.locate(name.replace(/^\//, ''), run.foldersFor(site.source))
    return path ? run.loader.readText(path) : undefined
  } catch (error) {
    return run.reportUnusable(error, site)
  }
}
