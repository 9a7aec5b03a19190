import {cpSync, existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {beforeAll, describe, expect, inject, test} from 'vitest'
import {repository} from '../support/project.ts'
import {run} from './support/processes.ts'
import {emptyFolder, type Site} from './support/site.ts'

const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
const entries = Object.keys(manifest.exports).map((path) => manifest.name + path.slice(1))
const modules = entries.filter((name) => !/\.(?:css|json)$/.test(name))
const tool = (name) => join(repository, 'node_modules/.bin', name)

/** What a clone would hold, with the changes that are not committed yet. */
async function freshCopy() {
  const copy = emptyFolder()
  const listing = await run('git', ['ls-files', '-zco', '--exclude-standard'], repository)
  for (const name of listing.split('\0').filter(Boolean)) {
    if (existsSync(join(repository, name))) cpSync(join(repository, name), copy.path(name))
  }
  return copy
}

async function gitUrl() {
  const {folder} = await freshCopy()
  const git = (...args) =>
    run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], folder)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--message', 'Copy')
  return `git+${pathToFileURL(folder)}`
}

describe.each([
  ['the tarball', () => inject('tarball')],
  ['a git URL', gitUrl]
])('installed from %s', (_name, source) => {
  let user: Site

  beforeAll(async () => {
    user = emptyFolder()
    user.write('package.json', '{"type": "module"}')
    const types = `@types/node@${manifest.devDependencies['@types/node']}`
    // The types of the Prettier plugin build on Prettier's own.
    await run('npm', ['install', await source(), types, 'prettier@3'], user.folder)
  })

  test('the command renders a document', async () => {
    user.write('main.md', '# Title\n\n<[part.md]')
    user.write('part.md', 'a --> $$ x^2 $$ :snake:\n\n```js\nlet a\n```')
    await run('npx', ['--no', 'snekdown', 'render', 'main.md', 'out.html'], user.folder, {
      SNEKDOWN_CACHE_DIR: user.path('cache')
    })
    expect(user.read('out.html')).toMatch(/a ⟶ <math.*🐍.*hljs-keyword/s)
  })

  test('every entry point imports', async () => {
    user.write(
      'entries.js',
      `import {readFileSync} from 'node:fs'
      for (const name of ${JSON.stringify(entries)}) {
        const isModule = ${JSON.stringify(modules)}.includes(name)
        const content = isModule ? await import(name) : readFileSync(new URL(import.meta.resolve(name)))
        if (Object.keys(content).length > 0) console.log(name)
      }`
    )
    const output = await run(process.execPath, ['entries.js'], user.folder)
    expect(output.trim().split('\n')).toEqual(entries)
  })

  test('a strict TypeScript project gets typed options and nodes', async () => {
    cpSync(new URL('fixtures/consumer.ts', import.meta.url), user.path('consumer.ts'))
    user.write(
      'all.ts',
      modules.map((name, index) => `export * as m${index} from '${name}'\n`).join('')
    )
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: false,
      module: 'nodenext',
      types: ['node'],
      noEmit: true
    }
    user.write('tsconfig.json', JSON.stringify({compilerOptions}))
    expect(await run(tool('tsc'), [], user.folder)).toBe('')
  })
})

test('installed globally, the command names an install that it then finds', async () => {
  const user = emptyFolder()
  const env = {npm_config_prefix: user.path('global'), SNEKDOWN_CACHE_DIR: user.path('cache')}
  const render = () => run(user.path('global/bin/snekdown'), ['render', 'a.md'], user.folder, env)
  await run('npm', ['install', '--global', inject('tarball')], user.folder, env)
  user.write('a.md', '$$ x $$')
  user.write('Manifest.toml', 'include-math-jax = true')

  const [, args] = /`npm (install --global .*?)`/.exec(await render())
  await run('npm', args.split(' '), user.folder, env)
  expect(await render()).toBe('')
  expect(user.read('a.html')).toContain('snekdownMathJax')
})

test('publint finds nothing', async () => {
  expect(await run(tool('publint'), ['run', inject('tarball'), '--strict'], repository)).toContain(
    'All good'
  )
})

test('are-the-types-wrong finds nothing', async () => {
  const flags = [
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--exclude-entrypoints',
    'style.css',
    'math-font.css'
  ]
  expect(await run(tool('attw'), [inject('tarball'), ...flags], repository)).toContain(
    'remark-snekdown/astro'
  )
})

describe('on a fresh clone', () => {
  test('`npm start` renders the example report', async () => {
    const clone = await freshCopy()
    const env = {SNEKDOWN_CACHE_DIR: clone.path('cache'), SNEKDOWN_NO_TYPES: '1'}
    expect(await run('npm', ['start'], clone.folder, env)).toContain('examples/report/main.html')
    expect(clone.read('examples/report/main.html')).toContain('class="snek-toc"')
  })

  test('`npm test` runs tests', async () => {
    const {folder} = await freshCopy()
    const output = await run('npm', ['test', '--', 'test/mdx.test.ts'], folder, {
      SNEKDOWN_NO_TYPES: '1'
    })
    expect(output).toMatch(/Test Files +1 passed/)
  })
})
