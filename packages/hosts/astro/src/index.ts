import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {packageName} from '@snekdown/core'
import {withDiagrams} from '@snekdown/host-shared'
import type {Options as PresetOptions} from '@snekdown/remark'
import {Ledger} from './ledger.ts'
import {remarkPluginFor} from './plugin.ts'
import {addRemarkPlugin} from './processor.ts'
import {integrationName} from './starlight.ts'
import type {Config, Integration} from './types.ts'
import {pageUrls} from './urls.ts'
import {Watcher} from './watcher.ts'

export interface Options extends PresetOptions {
  /** Add `remark-snekdown/style.css` and `math-font.css` to every page. @default true */
  stylesheet?: boolean | undefined
}

/** Snekdown in the `.md` and `.mdx` files of an Astro site. */
export default function snekdown({stylesheet = true, ...options}: Options = {}): Integration {
  let watcher: Watcher | undefined
  let ledger: Ledger | undefined
  let finalConfig: Config | undefined

  return {
    name: integrationName,
    hooks: {
      async 'astro:config:setup'(setup) {
        const {command, config, logger} = setup
        const dev = command === 'dev'
        // Astro keeps one content store for the dev server and one for builds.
        const name = `snekdown-${dev ? 'dev' : 'build'}.jsonl`
        ledger = new Ledger(fileURLToPath(new URL(name, config.cacheDir)))
        watcher = new Watcher(ledger, config.root)

        const folder = fileURLToPath(config.root)
        const inSite = {
          ...withDiagrams(options),
          root: resolve(folder, options.root ?? '.'),
          ...(options.book && {
            book: resolve(folder, options.book),
            urls: pageUrls(() => finalConfig ?? config, dev, options.urls)
          })
        }
        const plugin = remarkPluginFor({logger, dev, watcher, ledger})
        // Astro empties its content store when `urls` or `stamp` has changed.
        await addRemarkPlugin(setup, [
          plugin,
          {options: inSite, urls: options.urls, stamp: ledger.stamp.holder}
        ])
        for (const name of stylesheet ? ['style.css', 'math-font.css'] : []) {
          setup.injectScript('page-ssr', `import '${packageName}/${name}'`)
        }
      },
      'astro:config:done'({config}) {
        finalConfig = config
      },
      'astro:server:setup': (setup) => watcher?.start(setup),
      'astro:build:start'() {
        // Astro 5 only logs an error in a collection, and would publish an empty page.
        const failed = ledger?.failed() ?? []
        if (failed.length > 0) throw new Error(`Fix the errors above, in ${failed.join(', ')}`)
      }
    }
  }
}
