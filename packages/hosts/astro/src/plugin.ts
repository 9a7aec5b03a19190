import {fitImages} from '@snekdown/host-shared'
import remarkSnekdown, {type Options} from '@snekdown/remark'
import type {Root} from 'mdast'
import {type Plugin, type Processor, unified} from 'unified'
import type {VFile} from 'vfile'
import type {Ledger} from './ledger.ts'
import {logLinesOf} from './messages.ts'
import type {Logger} from './types.ts'
import type {Watcher} from './watcher.ts'

interface Site {
  logger: Logger
  dev: boolean
  watcher: Watcher
  ledger: Ledger
}

type Transform = (tree: Root, file: VFile) => Root | Promise<Root>

/** The preset, telling Astro what each page has read and what is wrong with it. */
export function remarkPluginFor({
  logger,
  dev,
  watcher,
  ledger
}: Site): Plugin<[{options: Options}], Root> {
  return function remarkSnekdownInAstro({options}) {
    const transform = remarkSnekdown.call(this, options) as Transform
    const punctuation = punctuationOf(this)

    return async (tree, file) => {
      let result = tree
      try {
        result = await transform(tree, file)
      } catch (error) {
        // Mistakes in the document are among the messages, all of them.
        if (!file.messages.some((message) => message === error)) throw error
      }

      const {errors, warnings, notes} = logLinesOf(file)
      for (const line of notes) logger.info(line)
      for (const line of warnings) logger.warn(line)
      for (const line of errors) logger.error(line)
      ledger.record(file, errors.length > 0)
      watcher.record(file)

      if (errors.length > 0) {
        if (!dev) throw Object.assign(new Error(errors.join('\n')), {stack: ''})
        // An error that is thrown in a collection would take all its pages down.
        result.children.unshift({type: 'code', value: errors.join('\n')})
      }
      fitImages(result)
      addToFrontMatter(file)
      await punctuation.run(result, file)
      return result
    }
  }
}

/** For layouts, as `frontmatter.snekdown` or `remarkPluginFrontmatter.snekdown`. No path goes there. */
function addToFrontMatter({data}: VFile): void {
  const {frontmatter} = (data.astro ?? {}) as {frontmatter?: object}
  if (!frontmatter || !data.snekdown) return
  const {metadata, contents, works, terms} = data.snekdown
  Object.assign(frontmatter, {snekdown: {metadata, contents, works, terms}})
}

/** Astro sets its smart quotes before any plugin runs, so imported text needs another pass. */
function punctuationOf({attachers}: Processor): Processor {
  return unified().use(attachers.filter(([plugin]) => plugin.name === 'remarkSmartypants'))
}
