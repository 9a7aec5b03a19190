import {execFileSync, spawn} from 'node:child_process'
import {once} from 'node:events'
import {delimiter} from 'node:path'
import {stripVTControlCharacters} from 'node:util'

/** A user's shell: nothing of the test runner or the checkout, and no telemetry. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|NODE_ENV|NODE_PATH|INIT_CWD|SNEKDOWN_NO_TYPES|npm_(?:package|lifecycle)_.*|npm_config_(?:local_prefix|user_agent))$/.test(
          name
        )
    )
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith('.bin'))
    .join(delimiter),
  NO_COLOR: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true'
}

/** The sites run on this one. */
export const newestNode = process.env.SNEKDOWN_NEWEST_NODE ?? process.execPath

/** Astro 7 and Fumadocs need Node 22 or later. */
export const isRecentNode =
  Number.parseInt(
    execFileSync(newestNode, ['-p', 'process.versions.node'], {encoding: 'utf8'}),
    10
  ) >= 22

/** A process in a group of its own, so that `stop` ends its children too. */
export function start(program, args, cwd, env = {}) {
  const child = spawn(program, args, {
    cwd,
    env: {...environment, ...env},
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe']
  })
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  child.stderr.on('data', (chunk) => {
    output += chunk
  })
  const closed = once(child, 'close')
  const signal = (name) => {
    try {
      process.kill(-child.pid, name)
    } catch {
      // It has ended already.
    }
  }
  const abandon = () => signal('SIGKILL')
  process.once('exit', abandon)
  closed.finally(() => process.off('exit', abandon)).catch(() => {})

  return {
    closed,
    ended: () => child.exitCode !== null,
    output: () => stripVTControlCharacters(output),
    async stop() {
      signal('SIGTERM')
      const timer = setTimeout(abandon, 10_000)
      await closed
      clearTimeout(timer)
    }
  }
}

export async function attempt(program, args, cwd, env = {}) {
  const running = start(program, args, cwd, env)
  const [status] = await running.closed
  return {status, output: running.output()}
}

/** The output of a command that has to succeed. */
export async function run(program, args, cwd, env = {}) {
  const {status, output} = await attempt(program, args, cwd, env)
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${output}`)
  return output
}
