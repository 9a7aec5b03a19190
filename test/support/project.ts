import {spawnSync} from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

/** The built command. `npm test` builds it first. */
export const command = join(repository, 'dist/cli.cjs')

/** A folder that holds `files`, with a cache of its own, until the current test ends. */
export function project(files = {}) {
  const base = realpathSync(mkdtempSync(join(tmpdir(), 'snekdown-test-')))
  const folder = join(base, 'project')
  const cache = join(base, 'cache')
  const path = (name) => join(folder, name)
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), {recursive: true})
    writeFileSync(path(name), content)
  }

  mkdirSync(folder)
  for (const [name, content] of Object.entries(files)) write(name, content)
  onTestFinished(() => rmSync(base, {recursive: true, force: true}))

  return {
    folder,
    cache,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    /** Lets scripts in the folder import the built package, and all that the tests can. */
    install() {
      mkdirSync(path('node_modules/@snekdown'), {recursive: true})
      // The light package is a part of the whole one, under the same paths.
      for (const name of ['remark-snekdown', '@snekdown/remark'])
        symlinkSync(repository, path(`node_modules/${name}`), 'junction')
      symlinkSync(join(repository, 'node_modules'), join(base, 'node_modules'), 'junction')
    },
    /** Options for `build` and `render`. */
    options: (more = {}) => ({cwd: folder, cache, input: 'main.md', ...more}),
    run: (args, {env = {}, ...more} = {}) =>
      spawnSync(process.execPath, [command, ...args], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
        env: {...process.env, SNEKDOWN_CACHE_DIR: cache, ...env},
        ...more
      })
  }
}
