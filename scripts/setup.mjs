// Gets a fresh clone ready with nothing but Node and npm: installs the tools, then builds.
import {execSync} from 'node:child_process'
import {existsSync} from 'node:fs'

const cwd = new URL('..', import.meta.url)
const shell = (command) => execSync(command, {cwd, stdio: 'inherit'})

if (!existsSync(new URL('node_modules/.bin/tsdown', cwd))) {
  shell('npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts')
}
shell('npm run --silent build')
