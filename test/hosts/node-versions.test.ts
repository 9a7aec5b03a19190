import {cpSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, inject} from 'vitest'
import {testNeeding} from '../support/browser.ts'
import {repository} from '../support/project.ts'
import {run} from './support/processes.ts'
import {emptyFolder, type Site} from './support/site.ts'

const {engines} = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
const outputs = ['a.html', 'a.pdf', 'a.typ', 'a.epub', 'a.docx', 'a.odt', 'a.tex', 'a.json', 'a.md']

let user: Site

beforeAll(async () => {
  user = emptyFolder()
  user.write('package.json', '{}')
  const optional = ['@viz-js/viz']
  await run('npm', ['install', inject('tarball'), ...optional], user.folder)
  cpSync(join(repository, 'examples/thesis'), user.path('thesis'), {recursive: true})
})

describe.each([
  ['SNEKDOWN_OLDEST_NODE', `v${engines.node.replace('>=', '')}\n`],
  ['SNEKDOWN_NEWEST_NODE', 'v24.']
])('the packed command on the Node that %s names', (variable, version) => {
  const node = process.env[variable]
  const test = testNeeding(() => !node && variable)
  const snekdown = (...args) =>
    run(node, ['node_modules/remark-snekdown/dist/cli.cjs', ...args], user.folder, {
      SNEKDOWN_CACHE_DIR: user.path(`${variable}-cache`)
    })

  test('starts, and prints nothing but its version', async () => {
    expect(await run(node, ['--version'], user.folder)).toContain(version)
    expect(await snekdown('--version')).toMatch(/^snekdown [\d.]+\n$/)
  })

  test('builds the example thesis in every format', async () => {
    const render = (output, ...flags) =>
      snekdown('render', 'thesis/main.md', `${variable}/${output}`, ...flags)
    for (const output of outputs) {
      expect(await render(output)).not.toMatch(/Warning:/)
      expect(statSync(user.path(`${variable}/${output}`)).size).toBeGreaterThan(10_000)
    }
    await render('site', '-f', 'site')
    expect(user.read(`${variable}/site/index.html`)).toContain('<nav')
  })
})
