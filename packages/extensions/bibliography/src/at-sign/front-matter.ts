// The keys of front matter that go with `[@key]` in Pandoc and in rehype-citation.
import {type Run, readFrontMatter} from '@snekdown/core'
import {listUncited} from '../uncited.ts'

/** Take the style from `csl`, unless an option has chosen one. */
export function readStyleKey(run: Run): void {
  const file = readFrontMatter(run)
  const value = file?.data.csl
  if (!file || typeof value !== 'string') return
  run.settings.set('style.csl', {value, layer: 'frontMatter', site: file.siteOf(['csl'])})
}

/** List the works of `nocite`, such as `@a, @b`, or all for `@*`. */
export function listNocite(run: Run): void {
  const file = readFrontMatter(run)
  for (const name of ['nocite', 'noCite']) {
    const keys: string[] = String(file?.data[name] ?? '').match(/[^\s,;@[\]]+/g) ?? []
    if (file) listUncited(run, keys.includes('*') ? 'all' : keys, file.siteOf([name]))
  }
}
