import {fileURLToPath} from 'node:url'
import {resolve} from '@snekdown/core'
import {withDiagrams} from '@snekdown/host-shared'
import type {Options as PresetOptions} from '@snekdown/remark'
import {Ledger} from './ledger.ts'
import {remarkPluginFor} from './plugin.ts'
import {addRemarkPlugin} from './processor.ts'
import {integrationName} from './starlight.ts'
import {lineNumbers, stylesheetPlugin} from './styles.ts'
import type {Config, Integration} from './types.ts'
import {pageUrls} from './urls.ts'
import {Watcher} from './watcher.ts'

export interface Options extends PresetOptions {
  /** Add `style.css` and `math-font.css` to every page. @default true */
  stylesheet?: boolean | undefined
}

/** Snekdown in the `.md` and `.mdx` files of an Astro site. */
export default function snekdown({stylesheet = true, ...options}: Options = {}): Integration {
  let watcher: Watcher | undefined
  let ledger: Ledger | undefined
  let finalConfig: Config | undefined
  let pages: string[] = []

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
          ...withDiagrams(options, ...lineNumbers(config)),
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
        const styles = stylesheetPlugin((path) => pages.includes(path))
        if (stylesheet) setup.updateConfig({vite: {plugins: [styles]}})
      },
      'astro:routes:resolved'({routes}) {
        const root = finalConfig ? fileURLToPath(finalConfig.root) : '.'
        const own = routes.filter(({type, origin}) => type === 'page' && origin !== 'internal')
        pages = own.map(({entrypoint}) => resolve(root, entrypoint))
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
