import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, readdirSync} from 'node:fs'
import {expect, onTestFinished} from 'vitest'
import {hasProgram, testNeeding} from '../../../test/support/browser.ts'
import {command} from '../../../test/support/project.ts'

export const posixTest = testNeeding(() => process.platform === 'win32' && 'a POSIX system')
export const makeTest = testNeeding(() => !hasProgram('make') && 'make')

export const names = (site) => readdirSync(site.folder).sort()

export const eventually = (read) => expect.poll(read, {timeout: 60_000, interval: 25})

const environment = (site, more = {}) => ({...process.env, SNEKDOWN_CACHE_DIR: site.cache, ...more})

/** Run a shell script in which `snekdown` is the built command. */
export function shell(site, script, env = {}) {
  const prelude = `snekdown() { "${process.execPath}" "${command}" "$@"; }\n`
  const options = {cwd: site.folder, encoding: 'utf8', env: environment(site, env)}
  return spawnSync('sh', ['-c', prelude + script], options)
}

/** Start the command, and end it with the current test. */
export function start(site, args, nodeArgs = []) {
  const options = {cwd: site.folder, env: environment(site)}
  const child = spawn(process.execPath, [...nodeArgs, command, ...args], options)
  const ended = once(child, 'close')
  let log = ''
  child.stderr.on('data', (chunk) => {
    log += chunk
  })
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await ended
  })
  return {child, ended, log: () => log}
}

/** Watch `main.md`, once its first build has ended. */
export async function watching(site, ...args) {
  const running = start(site, ['watch', 'main.md', '--debounce', '10', ...args])
  await eventually(running.log).toContain('Watching for changes')
  return {
    ...running,
    url: /http:\S+/.exec(running.log())?.[0],
    page: () => (existsSync(site.path('main.html')) ? site.read('main.html') : '')
  }
}
