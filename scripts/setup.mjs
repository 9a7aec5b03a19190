// Gets a fresh clone ready with nothing but Node and npm: installs the tools, then builds.
import {execSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'

const cwd = new URL('..', import.meta.url)
const has = (path) => existsSync(new URL(path, cwd))
const read = (path) => readFileSync(new URL(path, cwd), 'utf8')

// npm passes its flags on to scripts, and these would keep the tools out of the clone.
const inherited = /^npm_config_(?:global|location|omit|production|dry_run)$|^NODE_ENV$/i
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !inherited.test(name))
)
// To standard error, since `npm pack` prints its result on standard output.
const shell = (command) => execSync(command, {cwd, env, stdio: ['ignore', 2, 2]})

const installed = 'node_modules/.pnpm/lock.yaml'

// npm's own install, as for a git URL, does not link the packages of the workspace.
if (!has(installed) || read(installed) !== read('pnpm-lock.yaml')) {
  shell(
    'npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false --config.update-notifier=false'
  )
}
if (!process.argv.includes('--no-build')) {
  shell(`npm run --silent build -- ${process.argv.includes('--light') ? '--light' : ''}`)
}
