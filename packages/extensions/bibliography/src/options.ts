import {
  assetsOf,
  defineExtension,
  type Extension,
  flag,
  isTable,
  isUrl,
  type OptionShape,
  type Run,
  readData,
  resolve,
  type Task,
  text
} from '@snekdown/core'
import {cslWork} from './csl/read.ts'
import {libraryOf} from './library.ts'

export interface BibliographyOptions {
  /**
   * Read `[see @a, p. 3; @b]` and `@a`.
   * @default the setting `features.at_citations`
   */
  atSign?: boolean | undefined
  /** More works: paths from the working directory, URLs, and items of CSL JSON. */
  sources?: readonly (string | object)[] | undefined
  /**
   * A style's name, or the path of its file from the working directory.
   * @default the setting `style.csl`
   */
  csl?: string | undefined
}

export const bibliographyOptions: OptionShape<BibliographyOptions> = {
  atSign: flag,
  sources: {
    expected: 'a list of paths and CSL JSON items',
    read: (value) =>
      Array.isArray(value) && value.every((one) => typeof one === 'string' || isTable(one))
        ? value
        : undefined
  },
  csl: text
}

/** The works and the style that options give, whatever the syntax of citations. */
export function sourcesExtension({sources = [], csl}: BibliographyOptions = {}): Extension {
  return defineExtension({
    name: 'citation-sources',
    reuse: {},
    transform: (run) => ({
      configure() {
        if (!csl) return
        const value = /[./\\]/.test(csl) && !isUrl(csl) ? resolve(run.file.cwd, csl) : csl
        run.settings.set('style.csl', {value, layer: 'options', site: {source: run.entry}})
      },
      expand: () => addSources(run, sources)
    })
  })
}

function* addSources(run: Run, sources: readonly (string | object)[]): Task {
  const site = {source: run.entry}
  for (const given of sources) {
    if (isTable(given)) {
      const work = cslWork(run, given, site)
      if (work) libraryOf(run).add(work)
    } else if (typeof given === 'string') {
      try {
        const location = isUrl(given) ? given : run.loader.locate(given, [resolve(run.file.cwd)])
        const data = readData(run, yield* run.loader.loadText(location))
        if (data) assetsOf(run).bibliography.push(data)
      } catch (error) {
        run.reportProblem(error, site)
      }
    }
  }
}
