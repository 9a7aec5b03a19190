// The bundles of `@snekdown/remark`, which `npm pack` builds in packages/preset.
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {UserConfig} from 'tsdown'
import {licenses} from './bundle-command.ts'
import {libraryBundle} from './bundle-library.ts'
import {lightEntries} from './entries.ts'

const outDir = 'packages/preset/dist'
const library = libraryBundle('@snekdown/remark', lightEntries)

const pathOf = (name: string): string => fileURLToPath(import.meta.resolve(name))

/** Temml is copied, since the bundler corrupts the lone surrogates in its patterns. */
const bundled = {
  // The main file of Handlebars hooks into `require`, which a bundle cannot.
  'vendor-handlebars': pathOf('handlebars/dist/cjs/handlebars.js'),
  'vendor-js-yaml': pathOf('js-yaml'),
  'vendor-parse5': pathOf('parse5')
}
/** The package holds the one file that it needs of each of these, and not their megabytes. */
const vendored = ['handlebars', 'js-yaml', 'parse5', 'temml']
const files = Object.fromEntries(vendored.map((name) => [name, `./vendor-${name}.js`]))

const own: UserConfig = {
  ...library,
  copy: [
    'LICENSE',
    {from: pathOf('temml'), to: outDir, rename: 'vendor-temml.js'},
    {from: join(pathOf('temml'), '../../LICENSE'), to: outDir, rename: 'vendor-temml-license.txt'}
  ],
  define: {...library.define, SNEKDOWN_VENDORED: JSON.stringify(files)},
  outputOptions: {paths: files}
}

const vendor: UserConfig = {
  entry: bundled,
  platform: 'browser',
  dts: false,
  minify: true,
  deps: {alwaysBundle: () => true, onlyBundle: false},
  plugins: [licenses('vendor-licenses.txt')]
}

export const lightBundles = [own, vendor]
