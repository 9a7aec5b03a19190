// What tsdown needs to make the command: its light dependencies go into a few CommonJS files,
// which `packages/cli/src/launcher.ts` runs from compiled code.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {relative, resolve} from 'node:path'
import type {Rolldown, UserConfig} from 'tsdown'
import {conditional} from './layout.mjs'

/** Loaded by every render. All others stay packages of their own. */
const light =
  /^(?:highlight\.js\/lib\/core|micromark|mdast-util|hast-util-(?:to-html|whitespace)|unist-util|vfile|pathe|github-slugger|fastest-levenshtein|color-name|character-entities|decode-named-character-reference|stringify-entities|property-information|(?:comma|space)-separated-tokens|html-void-elements|@ungap\/structured-clone|ccount|devlop|escape-string-regexp|fault|format|longest-streak|markdown-table|trim-lines|zwitch)(?:$|[-/])/

/** CommonJS, because Node starts that sooner than a module. */
export const launcherBundle: UserConfig = {
  entry: {cli: 'packages/cli/src/launcher.ts'},
  format: 'cjs',
  dts: false,
  checks: {legacyCjs: false},
  logLevel: 'warn'
}

const requireHere = createRequire(import.meta.url)

/** Libraries that load at their first use. As files of the command they get compiled code too. */
const bundled = {
  parse5: 'scripts/html-tokenizer.ts',
  'js-yaml': requireHere.resolve('js-yaml'),
  'smol-toml': requireHere.resolve('smol-toml')
}

const vendored = [...Object.keys(bundled), 'temml']

export const vendoredBundles = Object.entries(bundled).map(
  ([name, entry]): UserConfig => ({
    entry: {[`command-${name}`]: entry},
    format: 'cjs',
    dts: false,
    deps: {alwaysBundle: () => true, onlyBundle: false},
    outputOptions: {comments: false},
    plugins: [licenses(`command-${name}-licenses.txt`)],
    checks: {legacyCjs: false, pluginTimings: false},
    logLevel: 'warn'
  })
)

/** Code that many builds never call. The launcher loads such a file at the first use of an export. */
const lazy = {
  asciimath: /packages\/mathml-asciimath\//,
  tex: /packages\/extensions\/math\/src\/tex\//,
  works: /packages\/extensions\/bibliography\/src\/(?:bibtex|ris|csl)\//,
  dialects: /packages\/dialects\/(?!pandoc|quarto|shared|registry\/src\/index)/,
  highlight: /highlight\.js\/|packages\/assets\/src\/highlight\//,
  entities: /node_modules\/character-entities\//,
  'to-html':
    /node_modules\/(?:hast-util-to-html|property-information|stringify-entities|character-entities-\w+)\//,
  'to-markdown': /node_modules\/(?:mdast-util-to-markdown|markdown-table)\//
}

/** By the path within the repository, which may itself lie in a `node_modules`. */
const matching =
  (pattern: RegExp) =>
  (id: string): boolean =>
    pattern.test(relative('.', id).replaceAll('\\', '/'))

/** Every command needs these, and one file loads sooner than forty small ones. */
const shared =
  /node_modules\/|packages\/(?:core|model|syntax-kit|extensions|preset|compiler)\/(?!src\/(?:threads\/worker|revise))/

/** A module goes to the first group that it matches. */
const groups: Rolldown.CodeSplittingGroup[] = [
  ...Object.entries(lazy).map(([name, pattern]) => ({
    name: `lazy-${name}`,
    test: matching(pattern)
  })),
  {name: 'core', test: matching(shared)}
]

export function commandBundle(define: Record<string, string>): UserConfig {
  return {
    entry: {main: 'packages/cli/src/index.ts', worker: 'packages/compiler/src/threads/worker.ts'},
    format: 'cjs',
    dts: false,
    hash: false,
    // Temml is copied, since the bundler corrupts the lone surrogates in its patterns.
    copy: [
      {from: requireHere.resolve('temml'), to: 'dist', rename: 'command-temml.cjs'},
      {
        from: resolve(requireHere.resolve('temml'), '../../LICENSE'),
        to: 'dist',
        rename: 'command-temml-licenses.txt'
      }
    ],
    alias: Object.fromEntries(
      conditional.map((name) => [`#${name}`, resolve(`packages/core/src/${name}/node.ts`)])
    ),
    define: {
      ...define,
      SNEKDOWN_VENDORED: JSON.stringify(
        Object.fromEntries(vendored.map((name) => [name, `./command-${name}.cjs`]))
      ),
      SNEKDOWN_REQUIRE: 'require',
      SNEKDOWN_WORKER: '"./cli.cjs"',
      'import.meta.url': 'launcherUrl',
      // Only code that runs from the sources calls it.
      'import.meta.resolve': 'undefined'
    },
    deps: {alwaysBundle: (id) => light.test(id), onlyBundle: false},
    inputOptions: {preserveEntrySignatures: 'allow-extension'},
    outputOptions: {
      entryFileNames: 'command-[name].cjs',
      chunkFileNames: 'command-[name]-[hash].cjs',
      codeSplitting: {groups, includeDependenciesRecursively: false},
      comments: false
    },
    plugins: [reusedContext, forLauncher, licenses('command-licenses.txt')],
    checks: {legacyCjs: false, pluginTimings: false},
    logLevel: 'warn'
  }
}

/**
 * mdast-util-from-markdown copies its context for every token, which is an eighth of its time.
 * No handler keeps or changes the copy, so they can all share the context itself.
 */
const reusedContext: Rolldown.Plugin = {
  name: 'reused-context',
  transform: {
    filter: {id: /mdast-util-from-markdown\/lib\/index\.js$/},
    handler(code) {
      const copy =
        /\{\s*\.\.\.context,\s*sliceSerialize: events\[index\]\[2\]\.sliceSerialize\s*\}/g
      if (!copy.test(code))
        this.error('mdast-util-from-markdown has changed: update `reusedContext`')
      const reuse = '(context.sliceSerialize = events[index][2].sliceSerialize, context)'
      return code.replace(copy, reuse)
    }
  }
}

const forLauncher: Rolldown.Plugin = {
  name: 'for-launcher',
  renderChunk(code) {
    if (!code.includes('import(')) return undefined
    const starts = new Set<number>()
    JSON.stringify(this.parse(code), (_key, node) => {
      if (node?.type === 'ImportExpression') starts.add(node.start)
      return typeof node === 'bigint' ? undefined : node
    })
    return code.replace(/import\(/g, (call, at) => (starts.has(at) ? 'importPackage(' : call))
  }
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
