import {execFileSync} from 'node:child_process'
import {symlinkSync, writeFileSync} from 'node:fs'
import {render} from '@snekdown/build'
import {describe, expect, test} from 'vitest'
import {limitWords} from './support/limits.ts'
import {project} from './support/project.ts'

const env = {NODE_OPTIONS: '--max-old-space-size=512'}
const chain = (count, text) =>
  Object.fromEntries(
    Array.from({length: count + 1}, (_, n) => [
      n ? `${n}.md` : 'main.md',
      n < count ? text(`<[${n + 1}.md]\n`) : 'x'
    ])
  )

function expectRefused(folder, rule, args = []) {
  folder.write('out.html', 'old')
  const {status, stderr} = folder.run(['render', 'main.md', 'out.html', ...args], {
    env,
    timeout: 100_000
  })
  expect(stderr).toMatch(new RegExp(`^\\S+:\\d+:\\d+: error: .*${rule}`))
  expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+\)$/m)
  expect(status).toBe(1)
  expect(folder.read('out.html')).toBe('old')
}

describe('under a small heap, the command names the limit for', () => {
  test.each([
    [
      'ten files that each import the next ten times',
      chain(10, (line) => line.repeat(10)),
      'expansions'
    ],
    ['a long chain of imports', chain(100, (line) => line), 'depth'],
    [
      'a large file imported often',
      {'main.md': '<[a.md]\n'.repeat(999), 'a.md': '*a* b\n\n'.repeat(15_000)},
      'sourceBytes'
    ],
    [
      'quotes that nest through imports',
      chain(60, (line) => `${'> '.repeat(150)}${line}`),
      'nesting'
    ],
    ['10,000 nested quotes', {'main.md': `${'>'.repeat(10_000)} a`}, 'nesting'],
    ['10,000 nested lists', {'main.md': `${'1. '.repeat(10_000)}a`}, 'nesting'],
    [
      '10,000 nested emphases',
      {'main.md': `${'*a '.repeat(10_000)}b${' c*'.repeat(10_000)}`},
      'nesting'
    ],
    [
      '2,000 lists nested by indenting',
      {'main.md': Array.from({length: 2000}, (_, n) => `${'  '.repeat(n)}- a\n`).join('')},
      'nesting'
    ],
    ['10,000 nested colours', {'main.md': `${'§[red]'.repeat(10_000)}a`}, 'nesting'],
    [
      '10,000 nested math brackets',
      {'main.md': `$$ ${'('.repeat(10_000)}a${')'.repeat(10_000)} $$`},
      'nesting'
    ],
    [
      'a value that is inserted often',
      {'main.md': `[[set:a]][value=${'x'.repeat(100_000)}]\n\n${'[[a]]\n\n'.repeat(5000)}`},
      'sourceBytes'
    ]
  ])('%s', (_, files, limit) => expectRefused(project(files), limitWords[limit]))
})

describe('an import is refused if it is', () => {
  test('binary', () => {
    expectRefused(project({'main.md': '<[a.md]', 'a.md': Buffer.from([1, 0, 2])}), 'file-binary')
  })

  test('a folder', () => {
    expectRefused(project({'main.md': '<[a]', 'a/b.md': ''}), 'is a folder')
  })

  test('a named pipe', () => {
    const folder = project({'main.md': '<[pipe.md]'})
    execFileSync('mkfifo', [folder.path('pipe.md')])
    expectRefused(folder, 'is a pipe')
  })

  test('missing, on line 3 of an imported file', () => {
    const folder = project({'main.md': '<[a.md]', 'a.md': 'a\n\n<[gone.md]'})
    expectRefused(folder, 'file-missing')
    expect(folder.run(['check', 'main.md']).stderr).toMatch(/^a\.md:3:1: /)
  })
})

describe('nothing outside the root is read', () => {
  function besideSecret(main, manifest = '') {
    const folder = project({'Manifest.toml': manifest})
    const secret = folder.path('../secret.md')
    writeFileSync(secret, 'SECRET')
    symlinkSync(secret, folder.path('link.md'))
    symlinkSync(folder.path('..'), folder.path('up'))
    folder.write('main.md', main.replace('ABSOLUTE', secret))
    return folder
  }

  test.each([
    '../secret.md',
    '..\\secret.md',
    'ABSOLUTE',
    'link.md',
    'up/secret.md',
    '../s*.md',
    'l*.md',
    '*/secret.md',
    '../secret.md][type=code',
    '../secret.md][optional'
  ])('by <[%s]', (path) => expectRefused(besideSecret(`<[${path}]`), 'outside-root'))

  test.each(['file://ABSOLUTE', '%2e%2e/secret.md'])('by the URL %s', (url) => {
    expectRefused(besideSecret(`<[${url}]`), 'file-missing')
  })

  test('by a manifest, which cannot widen the root', () => {
    const manifest = 'root = ".."\n[imports]\nincluded_stylesheets = ["../secret.md"]'
    expectRefused(besideSecret('a', manifest), 'outside-root')
  })

  test('and the message names it in full when the root is elsewhere', () => {
    const here = project({'a.md': ''})
    const there = project({'main.md': `<[${here.path('a.md')}]`})
    const {stderr} = here.run(['check', there.path('main.md')])
    expect(stderr).toContain(`\`${here.path('a.md')}\` is outside`)
  })

  test('unless `--root` widens it', () => {
    const {stdout} = besideSecret('<[link.md]').run([
      'render',
      'main.md',
      '--stdout',
      '--root',
      '..'
    ])
    expect(stdout).toContain('SECRET')
  })
})

test('a link to a file that is gone is named as such', async () => {
  const folder = project({'main.md': '<[part.md]'})
  symlinkSync('gone.md', folder.path('part.md'))
  const {messages} = await render(folder.options())
  expect(messages[0].reason).toBe('Cannot find `part.md`. It is a link that leads to no file')
})
