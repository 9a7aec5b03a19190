// Packs the VS Code extension as snekdown.vsix, or under the path that is given.
import {execFileSync} from 'node:child_process'
import {copyFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {Rolldown} from 'tsdown'
import {browserScripts} from './browser-scripts.ts'

const repository = fileURLToPath(new URL('..', import.meta.url))
const folder = join(repository, 'packages/editor/vscode')
const output = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'snekdown.vsix')

await Rolldown.build({
  input: join(folder, 'src/extension.ts'),
  output: {file: join(folder, 'dist/extension.cjs'), format: 'cjs'},
  plugins: [browserScripts],
  platform: 'node',
  external: ['vscode']
})
copyFileSync(join(repository, 'LICENSE'), join(folder, 'dist/LICENSE'))
copyFileSync(
  join(folder, 'node_modules/vscode-languageclient/License.txt'),
  join(folder, 'dist/LICENSE-vscode-languageclient')
)

const flags = ['--no-dependencies', '--allow-missing-repository', '--skip-license']
execFileSync('npx', ['--yes', '@vscode/vsce@3', 'package', ...flags, '--out', output], {
  cwd: folder,
  stdio: 'inherit',
  shell: process.platform === 'win32'
})
