// The command holds its small dependencies, since loading a few hundred modules would take longer
// than rendering a page does.
import {readdirSync, readFileSync} from 'node:fs'
import {relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Rolldown, UserConfig} from 'tsdown'
import {browserScripts} from './browser-scripts.ts'
import {conditionNames, define} from './bundle-library.ts'

/** Loaded by most renders. All others stay packages of their own. */
const light =
  /^(?:highlight\.js\/lib\/core|micromark|mdast-util|hast-util|hastscript|parse5|web-namespaces|diff|@noble\/hashes|unist-util|vfile|pathe|fastest-levenshtein|image-meta|color-name|character-entities|entities|decode-named-character-reference|stringify-entities|property-information|(?:comma|space)-separated-tokens|html-void-elements|@ungap\/structured-clone|ccount|devlop|escape-string-regexp|fault|format|longest-streak|markdown-table|trim-lines|zwitch)(?:$|[-/])/

/** Every build needs these and what they import, and one file loads sooner than forty small ones. */
const common =
  /node_modules\/(?:micromark|mdast-util|unist-util|vfile|pathe)|packages\/(?:core|model|syntax-kit|preset)\//

/** By the path within the repository, which may itself lie in a `node_modules`. */
const isCommon = (id: string): boolean => common.test(relative('.', id).replaceAll('\\', '/'))

/** Libraries of many modules that load at their first use. Each becomes one file. */
const vendored = ['js-yaml', 'parse5']

const eachVendored = (entryOf: (name: string) => [string, string]): Record<string, string> =>
  Object.fromEntries(vendored.map(entryOf))

export const commandBundle: UserConfig = {
  entry: {
    cli: 'packages/cli/src/index.ts',
    ...eachVendored((name) => [`command-${name}`, fileURLToPath(import.meta.resolve(name))])
  },
  // Node starts CommonJS sooner than a module.
  format: 'cjs',
  dts: false,
  // Less text to scan at each start. Functions keep their names, for stack traces.
  minify: {compress: true, mangle: {keepNames: true}},
  // As in a browser, these large parts load only for a document that needs them.
  alias: {
    '#readers': resolve('packages/extensions/bibliography/src/readers/browser.ts'),
    '#tex': resolve('packages/extensions/math/src/load-tex/browser.ts'),
    '#cells': resolve('packages/extensions/results/src/load-cells/browser.ts')
  },
  inputOptions: {resolve: {conditionNames}},
  define: {
    ...define,
    SNEKDOWN_VENDORED: JSON.stringify(eachVendored((name) => [name, `./command-${name}.cjs`])),
    // Only code that runs from the sources calls it.
    'import.meta.resolve': 'undefined'
  },
  deps: {alwaysBundle: [light, /^@snekdown\//], onlyBundle: false},
  outputOptions: {
    chunkFileNames: 'command-[name]-[hash].cjs',
    codeSplitting: {groups: [{name: 'common', test: isCommon}]},
    comments: false,
    exports: 'named'
  },
  plugins: [browserScripts, licenses('command-licenses.txt')],
  checks: {legacyCjs: false, pluginTimings: false}
}

/** The licences of the bundled packages ask that their text travels with them. */
export function licenses(fileName: string): Rolldown.Plugin {
  return {
    name: 'licenses',
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? []
      )
      const notices = [...new Set(folders)].sort().map((folder) => {
        const {name, license, author} = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
        const text = file
          ? readFileSync(`${folder}/${file}`, 'utf8')
          : `${license ?? 'MIT'}, ${author}`
        return `# ${name}\n\n${text.trim()}\n`
      })
      this.emitFile({type: 'asset', fileName, source: notices.join('\n')})
    }
  }
}
