import {createHash} from 'node:crypto'
import {existsSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import {check} from '@snekdown/build'
import {expect, test} from 'vitest'
import {site, svg} from './support.ts'

const copyIn = ({reason}) => readFileSync(/at `(.*)`/.exec(reason)[1], 'utf8')

test('a rebuild removes the files that it wrote and no longer needs, and no others', async () => {
  const built = await site('# A\n\n# B\n\n![Dot](dot.svg)\n\n# C', {
    'dot.svg': svg,
    '_site/CNAME': 'example.org',
    '_site/about.html': 'Mine',
    '_site/site_files/mine.css': 'Mine'
  })
  built.write('_site/c.html', 'Edited')
  built.write('main.md', '# A\n\n# D')
  rmSync(built.cache, {recursive: true, force: true})

  expect(await built.again()).toEqual([])
  expect(built.pages()).toEqual(['about.html', 'c.html', 'd.html', 'index.html'])
  expect(built.names()).toEqual(expect.arrayContaining(['CNAME', 'site_files/mine.css']))
  expect(existsSync(built.path('_site/site_files/images'))).toBe(false)
})

test('a file of the user is copied before it is replaced', async () => {
  const built = await site('# A')
  built.write('_site/index.html', 'Edited')
  built.write('_site/b.html', 'Mine')
  built.write('main.md', '# A\n\n# B')

  expect((await built.again()).map(copyIn).sort()).toEqual(['Edited', 'Mine'])
  expect(await built.again()).toEqual([])
})

test('a failed build leaves the old site whole, and `check` finds it out of date', async () => {
  const built = await site('# A\n\n# B\n\nOld')
  const against = () => check(built.options({format: 'site', against: '_site'}))
  const before = built.names().map(built.text)
  expect((await against()).ok).toBe(true)

  built.write('main.md', '# A\n\n<[gone.md]')
  await built.again()
  expect(built.names().map(built.text)).toEqual(before)
  built.write('main.md', '# A\n\n# B\n\nNew')
  expect((await against()).ok).toBe(false)
})

test('a page does not overwrite an input', async () => {
  const {messages, read} = await site('# A\n\n# B\n\n<[b.html]', {'b.html': 'Mine'}, {output: '.'})
  expect([messages, read('b.html')]).toEqual([['b.html output-is-input'], 'Mine'])
})

test('a list of files that came with the project removes nothing but the parts of a site', async () => {
  const built = await site('# A', {'up.html': 'Mine', 'far/a': 'Mine', '_site/notes.txt': 'Mine'})
  symlinkSync(built.path('far'), built.path('_site/site_files/far'), 'junction')
  const hash = createHash('sha256').update('Mine').digest('hex')
  const names = ['../up.html', 'notes.txt', 'site_files/far/a', 'site_files/../../far/a']
  const files = Object.fromEntries(names.map((name) => [name, hash]))
  built.write('_site/.snekdown-site.json', JSON.stringify({files}))

  await built.again()
  expect(['up.html', 'far/a', '_site/notes.txt'].map(built.read)).toEqual(['Mine', 'Mine', 'Mine'])
})

test("an import's pattern does not match the copies in a site", async () => {
  const built = await site('[Data](a.csv)\n\n<[**/*.csv][type=table]', {'a.csv': 'a,b\n1,2'})
  await built.again()
  expect(built.all('index.html', 'table')).toHaveLength(1)
})
