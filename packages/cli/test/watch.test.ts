import {renameSync, rmSync, symlinkSync} from 'node:fs'
import {setTimeout as sleep} from 'node:timers/promises'
import {watch} from '@snekdown/build'
import {expect, onTestFinished, test} from 'vitest'
import {project} from '../../../test/support/project.ts'
import {eventually, names, posixTest, watching} from './support.ts'

const svg = (id) => `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1" id="${id}"/>`

test('each kind of dependency causes a rebuild, even one that was absent', async () => {
  const site = project({
    'main.md': '<[a/part.md]\n\n[[name]] ~TERM [^key]\n\n[[BIB]]',
    'a/part.md': ''
  })
  const {page} = await watching(site)
  for (const [name, content, expected] of [
    ['a/part.md', 'Edited\n\n<[more.md][optional]\n\n![](a.svg)', 'Edited'],
    ['a/more.md', 'Added later', 'Added later'],
    ['a/more.md', 'Then edited', 'Then edited'],
    ['style.css', '.mine{color:red}', '.mine'],
    ['manifest.toml', 'name = "Lower case"', 'Lower case'],
    ['Glossary.toml', '[TERM]\nlong = "Long form"', 'Long form'],
    ['Bibliography.toml', '[key]\ntype = "misc"\ntitle = "A work"', 'A work'],
    ['a/a.svg', svg('one'), 'data:image/svg']
  ]) {
    site.write(name, content)
    await eventually(page).toContain(expected)
  }
  const before = page()
  site.write('a/a.svg', svg('two'))
  await eventually(page).not.toBe(before)
})

test('edits of prose in two files add up, and an edit of a setting keeps them', async () => {
  const site = project({'main.md': 'First "words".\n\n<[part.md]', 'part.md': 'Second words.'})
  const values = await builds(site, {debounce: 1})
  for (const [name, text, page] of [
    ['part.md', 'Second words.\n\nThird.', 'First "words".</p>\n<p>Second words.</p>\n<p>Third.'],
    ['main.md', 'My "words".\n\n<[part.md]', 'My "words".</p>\n<p>Second words.</p>\n<p>Third.'],
    ['part.md', 'Second words.', 'My "words".</p>\n<p>Second words.'],
    ['Manifest.toml', '[features]\nsmart_punctuation = true', 'My “words”.</p>\n<p>Second words.']
  ]) {
    site.write(name, text)
    await eventually(() => values.at(-1)).toBe(`<p>${page}</p>\n`)
  }
})

test('an error is reported, the old output stays, and watching goes on', async () => {
  const site = project({'main.md': 'Good'})
  const {page, log} = await watching(site)
  site.write('main.md', '<[new/folder/part.md]')
  await eventually(log).toContain('main.md:1:1: error: Cannot find')
  expect(page()).toContain('Good')
  site.write('new/folder/part.md', 'Found')
  await eventually(page).toContain('Found')
})

test('the entry may be missing at first, and saved by rename again and again', async () => {
  const site = project()
  const {page} = await watching(site)
  for (const text of ['First', 'Again', 'Third']) {
    site.write('.main.md.swap', text)
    renameSync(site.path('.main.md.swap'), site.path('main.md'))
    await eventually(page).toContain(`<p>${text}</p>`)
  }
})

test('matches of a pattern come and go, and their folder may be replaced', async () => {
  const site = project({'main.md': '<[parts/**/*.md]', 'parts/1.md': 'Alpha'})
  const {page} = await watching(site, '--fragment')
  site.write('parts/deep/2.md', 'Beta')
  await eventually(page).toBe('<p>Alpha</p>\n<p>Beta</p>\n')
  rmSync(site.path('parts/1.md'))
  await eventually(page).toBe('<p>Beta</p>\n')
  rmSync(site.path('parts'), {recursive: true})
  site.write('parts/3.md', 'Gamma')
  await eventually(page).toBe('<p>Gamma</p>\n')
})

posixTest('an import is followed through a link, and Ctrl-C ends watching', async () => {
  const site = project({'main.md': '<[link.md]', 'real/part.md': 'Old'})
  symlinkSync('real/part.md', site.path('link.md'))
  const {page, child, ended} = await watching(site)
  site.write('real/part.md', 'Newer')
  await eventually(page).toContain('Newer')
  child.kill('SIGINT')
  expect(await ended).toEqual([null, 'SIGINT'])
  expect(names(site)).toEqual(['link.md', 'main.html', 'main.md', 'real'])
})

async function builds(site, options) {
  const values = []
  const onBuild = ({value}) => values.push(value)
  const watcher = await watch(site.options({fragment: true, debounce: 0, onBuild, ...options}))
  onTestFinished(() => watcher.close())
  return values
}

test('an edit in the middle of a build is not lost', async () => {
  const site = project({'main.md': '<[part.md]', 'part.md': 'Old'})
  const edits = ['Newer']
  const onProgress = (stage) => stage === 'render' && edits[0] && site.write('part.md', edits.pop())
  const values = await builds(site, {onProgress})
  await eventually(() => values).toEqual(['<p>Old</p>\n', '<p>Newer</p>\n'])
})

test("the build's own files and unrelated ones cause no rebuild", async () => {
  const site = project({'main.md': '<[parts/*.md]', 'parts/a.md': 'A'})
  const values = await builds(site, {output: 'parts/all.html', depfile: 'parts/all.d'})
  for (const name of ['notes.txt', 'parts/.a.md.swp', 'parts/a.md~']) site.write(name, '')
  await sleep(300)
  expect(values).toHaveLength(1)
})

test('edits within the debounce make one build', async () => {
  const site = project({'main.md': 'A'})
  const values = await builds(site, {debounce: 2000})
  for (const text of ['B', 'CC', 'DDD']) {
    site.write('main.md', text)
    await sleep(40)
  }
  await eventually(() => values).toEqual(['<p>A</p>\n', '<p>DDD</p>\n'])
})

test('a build runs during the debounce, and writes nothing before its end', async () => {
  const site = project({'main.md': 'A'})
  const stages = []
  const values = await builds(site, {debounce: 600_000, onProgress: (stage) => stages.push(stage)})
  site.write('main.md', 'BB')
  await eventually(() => stages).toEqual(['read', 'render', 'read', 'render'])
  await sleep(300)
  expect(values).toEqual(['<p>A</p>\n'])
  expect(site.read('main.html')).toBe('<p>A</p>\n')
})

test('a result that an edit has overtaken is dropped', async () => {
  const site = project({'main.md': 'A'})
  const edits = []
  const onProgress = (stage) => stage === 'render' && edits[0] && site.write('main.md', edits.pop())
  const values = await builds(site, {debounce: 1, onProgress})
  edits.push('CCC')
  site.write('main.md', 'BB')
  await eventually(() => values).toEqual(['<p>A</p>\n', '<p>CCC</p>\n'])
})

test('a watcher listens for signals until it is closed, so that Node drops none', async () => {
  const site = project({'main.md': 'Text'})
  const listeners = () => process.listeners('SIGTERM').filter(({name}) => name === 'passOn').length
  const watcher = await watch(site.options())
  for (let turn = 0; turn < 100; turn++) await new Promise(setImmediate)
  expect(listeners()).toBe(1)
  await watcher.close()
  await eventually(listeners).toBe(0)
})
