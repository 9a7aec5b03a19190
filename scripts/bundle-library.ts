// What tsdown needs to make the modules of either npm package.
import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {hostCss, mathFontCss, mathFontFile} from '@snekdown/host-shared'
import {elementsCss, fonts} from '@snekdown/writer-html/themes'
import {globSync} from 'tinyglobby'
import type {UserConfig} from 'tsdown'
import {browserScripts} from './browser-scripts.ts'
import {conditional, repository} from './entries.ts'
import {symbolValues, withoutSymbolImports} from './inline-symbols.ts'

/** Keys the cache, so that no build reads what different code has written. */
function sourceHash(): string {
  const hash = createHash('sha256')
  const paths = globSync('packages/{*,*/*}/src/**', {cwd: repository, ignore: '**/node_modules/**'})
  for (const path of paths.sort()) hash.update(readFileSync(join(repository, path)))
  return hash.digest('hex').slice(0, 16)
}

export const define = {SNEKDOWN_BUILD: JSON.stringify(sourceHash())}

/** Under the condition `snekdown`, the light package's `exports` lead to its sources. */
export const conditionNames = ['snekdown', 'import', 'node', 'default']

export function libraryBundle(packageName: string, entry: Record<string, string>): UserConfig {
  return {
    entry,
    plugins: [
      browserScripts,
      withoutSymbolImports,
      {
        // The chunk of the bundler's helpers starts with this unused import, which no browser has.
        name: 'no-bare-node-module',
        generateBundle(_options, bundle) {
          for (const chunk of Object.values(bundle)) {
            if (chunk.type === 'chunk')
              chunk.code = chunk.code.replace(/^import "node:module";\n/, '')
          }
        }
      },
      {
        name: 'style.css',
        generateBundle() {
          const font = join(repository, 'node_modules/@fontsource/stix-two-math')
          const files = {
            'style.css': elementsCss.trimStart() + hostCss(fonts.math),
            'math-font.css': mathFontCss,
            [mathFontFile]: readFileSync(join(font, 'files/stix-two-math-latin-400-normal.woff2')),
            'stix-two-math-license.txt': readFileSync(join(font, 'LICENSE'))
          }
          for (const [fileName, source] of Object.entries(files)) {
            this.emitFile({type: 'asset', fileName, source})
          }
        }
      }
    ],
    fixedExtension: false,
    dts: !process.env.SNEKDOWN_NO_TYPES && {eager: true},
    define: {
      ...define,
      ...symbolValues,
      SNEKDOWN_PACKAGE: JSON.stringify(packageName)
    },
    inputOptions: {resolve: {conditionNames}},
    // An empty `onlyBundle` fails the build if the root's manifest lacks a library.
    // The light package does not list Mermaid, which would clash with a host's older version.
    deps: {
      neverBundle: ['mermaid', ...Object.keys(conditional).map((name) => `#${name}`)],
      onlyBundle: []
    },
    checks: {pluginTimings: false}
  }
}
