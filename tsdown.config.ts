import {createHash} from 'node:crypto'
import {readdirSync, readFileSync} from 'node:fs'
import {defineConfig} from 'tsdown'
import {elementsCss} from './packages/build/src/themes/elements.ts'
import {commandBundle, launcherBundle} from './scripts/bundle-command.ts'

const extensions = [
  'arrows',
  'bibliography',
  'blocks',
  'colors',
  'crossref',
  'glossary',
  'images',
  'imports',
  'inline',
  'math',
  'metadata',
  'placeholders',
  'templates'
]

/** Keys the cache, so that no build reads what different code has written. */
function sourceHash(): string {
  const hash = createHash('sha256')
  const visit = (folder: string): void => {
    for (const entry of readdirSync(folder, {withFileTypes: true})) {
      const path = `${folder}/${entry.name}`
      if (entry.isFile()) hash.update(readFileSync(path))
      else if (entry.isDirectory() && !['node_modules', 'test'].includes(entry.name)) visit(path)
    }
  }
  visit('packages')
  return hash.digest('hex').slice(0, 16)
}

const define = {SNEKDOWN_BUILD: JSON.stringify(sourceHash())}

const library = defineConfig({
  entry: {
    index: 'packages/preset/src/index.ts',
    ...Object.fromEntries(
      extensions.map((name) => [name, `packages/extensions/${name}/src/index.ts`])
    ),
    dialects: 'packages/dialects/src/index.ts',
    astro: 'packages/astro/src/index.ts',
    next: 'packages/next/src/index.ts',
    'next-loader': 'packages/next/src/loader.ts',
    sanitize: 'packages/sanitize/src/index.ts',
    build: 'packages/build/src/index.ts',
    'diagram-worker': 'packages/build/src/diagrams/worker.ts',
    rehype: 'packages/build/src/rehype/index.ts',
    'parse-worker': 'packages/build/src/threads/worker.ts',
    'platform-node': 'packages/core/src/platform/node.ts',
    'platform-browser': 'packages/core/src/platform/browser.ts'
  },
  plugins: [
    {
      name: 'style.css',
      generateBundle() {
        this.emitFile({type: 'asset', fileName: 'style.css', source: elementsCss.trimStart()})
      }
    }
  ],
  fixedExtension: false,
  dts: !process.env.SNEKDOWN_NO_TYPES,
  define: {...define, SNEKDOWN_WORKER: '"./parse-worker.js"'},
  deps: {neverBundle: ['#platform']},
  checks: {pluginTimings: false},
  logLevel: 'warn'
})

export default [library, launcherBundle, commandBundle(define)]
