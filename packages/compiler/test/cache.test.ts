import {spawn} from 'node:child_process'
import {readdirSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {command, project} from '../../../test/support/project.ts'
import {Cache} from '../src/cache/cache.ts'
import {clearCache} from '../src/cache/folder.ts'

const long = Array.from({length: 2000}, (_, n) => `Paragraph ${n} ${'word '.repeat(40)}`).join(
  '\n\n'
)

test('tells keys apart by where their parts end', () => {
  const cache = new Cache(project().cache)
  cache.set('piece', ['ab', 'c'], 'value')
  expect(String(cache.get('piece', ['ab', 'c']))).toBe('value')
  expect(cache.get('piece', ['a', 'bc'])).toBeUndefined()
})

test('stays within its size', () => {
  const folder = project().cache
  const cache = new Cache(folder, 100_000)
  for (let n = 0; n < 50; n++) cache.set('piece', [String(n)], 'x'.repeat(10_000))
  cache.close()
  const total = readdirSync(folder).reduce(
    (sum, name) => sum + statSync(join(folder, name)).size,
    0
  )
  expect(total).toBeGreaterThan(50_000)
  expect(total).toBeLessThanOrEqual(100_000)
})

test('clearing it leaves other files in its folder', () => {
  const folder = project().cache
  new Cache(folder).set('piece', ['a'], 'value')
  writeFileSync(join(folder, 'notes.txt'), '')
  expect(clearCache(folder)).toBe(1)
  expect(readdirSync(folder)).toEqual(['notes.txt'])
})

test('a folder that cannot be written does not fail a build', () => {
  const folder = project({'main.md': long, file: ''})
  const env = {SNEKDOWN_CACHE_DIR: folder.path('file/cache')}
  expect(folder.run(['render', 'main.md'], {env})).toMatchObject({status: 0, stderr: ''})
})

test('other options do not get what was parsed before', async () => {
  const {render} = await import('@snekdown/build')
  const folder = project({'main.md': `_a_ ${long}`.slice(0, 20_000)})
  expect((await render(folder.options())).value).toContain('<u>a</u>')
  expect((await render(folder.options({inline: {underline: false}}))).value).toContain('<em>a</em>')
  expect((await render(folder.options({inline: false}))).value).toContain('<em>a</em>')
})

test('two builds can fill it at once', async () => {
  const folder = project({'main.md': long})
  const env = {...process.env, SNEKDOWN_CACHE_DIR: folder.cache}
  const build = (output) =>
    new Promise((resolve) => {
      spawn(process.execPath, [command, 'render', 'main.md', output, '--fragment'], {
        cwd: folder.folder,
        env
      }).on('exit', resolve)
    })

  expect(await Promise.all([build('a.html'), build('b.html')])).toEqual([0, 0])
  expect(await build('c.html')).toBe(0)
  expect(new Set(['a.html', 'b.html', 'c.html'].map(folder.read)).size).toBe(1)
})
