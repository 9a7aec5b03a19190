import {once} from 'node:events'
import {readdirSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {Cache} from '@snekdown/compiler'
import {expect, onTestFinished, test} from 'vitest'
import {pdfTest} from '../../../test/support/browser.ts'
import {project} from '../../../test/support/project.ts'
import {names, posixTest, shell, start} from './support.ts'

const long = `${'word '.repeat(100_000)}end`

test('the default output stands beside the input', () => {
  const site = project({'book/one.two.md': 'Text'})
  expect(site.run(['render', 'book/one.two.md']).status).toBe(0)
  expect(site.read('book/one.two.html')).toMatch(/^<!doctype html>/)
})

test('standard input imports from the working directory and goes to standard output', () => {
  const site = project({'part.md': 'Part'})
  const input = Buffer.from('\uFEFFé\n\n<[part.md]', 'utf16le')
  const {stdout} = site.run(['render', '-', '--fragment'], {input, encoding: 'buffer'})
  expect(String(stdout)).toBe('<p>é</p>\n<p>Part</p>\n')
  expect(names(site)).toEqual(['part.md'])

  site.run(['render', '-', 'out.html', '--fragment'], {input: 'Text'})
  expect(site.read('out.html')).toBe('<p>Text</p>\n')
})

test.each(['--stdout', '-', '/dev/stdout'])('%s prints all, and writes no file', (output) => {
  const site = project({'main.md': long})
  expect(site.run(['render', 'main.md', output, '--fragment']).stdout).toBe(`<p>${long}</p>\n`)
  expect(names(site)).toEqual(['main.md'])
})

test('a reader that leaves early is no error', async () => {
  const {child, ended, log} = start(project({'main.md': long}), ['render', 'main.md', '--stdout'])
  child.stdout.once('data', () => child.stdout.destroy())
  expect([await ended, log()]).toEqual([[0, null], ''])
})

posixTest('standard output may be appended to', () => {
  const site = project({'main.md': 'Text', 'all.html': 'Old\n'})
  shell(site, 'snekdown render main.md /dev/fd/1 --fragment >> all.html')
  expect(site.read('all.html')).toBe('Old\n<p>Text</p>\n')
})

pdfTest('a PDF passes through a pipe whole', () => {
  const site = project({'main.md': 'Café'})
  const {stdout} = shell(site, 'snekdown render main.md -f pdf --stdout | pdftotext - -')
  expect(stdout).toContain('Café')
})

test('--root widens what may be read', () => {
  const site = project({'book/main.md': '<[../shared.md]', 'shared.md': 'Shared'})
  const run = (...more) =>
    site.run(['render', 'main.md', '--stdout', ...more], {cwd: site.path('book')})
  expect(run()).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('outside-root')
  })
  expect(run('--root', '..').stdout).toContain('<p>Shared</p>')
})

test('--safe leaves scripts out', () => {
  const site = project({'main.md': '<script>run()</script>\n\nKept'})
  const page = (...more) => site.run(['render', 'main.md', '--stdout', ...more]).stdout
  expect(page()).toContain('<script>run()')
  const safe = page('--safe')
  expect(safe).toContain('Kept')
  expect(safe).not.toContain('<script>run()')
})

test('a URL is fetched with --allow-remote alone', async () => {
  const server = createServer((_, response) => response.end('From afar')).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  const site = project({'main.md': `<[http://127.0.0.1:${server.address().port}/a.md]`})

  const refused = start(site, ['render', 'main.md'])
  expect([await refused.ended, refused.log()]).toEqual([
    [1, null],
    expect.stringContaining('remote-forbidden')
  ])
  await start(site, ['render', 'main.md', '--allow-remote']).ended
  expect(site.read('main.html')).toContain('From afar')
})

test('clear-cache removes entries, and nothing else in their folder', () => {
  const site = project()
  expect(site.run(['clear-cache'])).toMatchObject({status: 0, stderr: ''})
  new Cache(site.cache).set('image', ['key'], 'value')
  writeFileSync(join(site.cache, 'notes.txt'), '')
  expect(site.run(['clear-cache']).stdout).toBe('Removed 1 entry from the cache\n')
  expect(readdirSync(site.cache)).toEqual(['notes.txt'])
})

test('the cache is in SNEKDOWN_CACHE_DIR, and --no-cache leaves it alone', async () => {
  const {default: sharp} = await import('sharp')
  const create = {width: 4, height: 4, channels: 3, background: 'red'}
  const picture = await sharp({create}).png().toBuffer()
  const site = project({'main.md': '![](a.png)[invert]', 'a.png': picture})
  expect(site.run(['render', 'main.md', '--no-cache']).status).toBe(0)
  // The record of outputs is no part of the cache.
  expect(readdirSync(site.cache)).toEqual(['written'])
  site.run(['render', 'main.md'])
  expect(readdirSync(site.cache)).not.toEqual(['written'])
})

test('a plain render loads no server and starts no process', () => {
  const site = project({
    'main.md': '# Title',
    'spy.cjs': "process.on('exit', () => console.log(process.moduleLoadList.join('\\n')))"
  })
  const {stdout} = site.run(['render', 'main.md'], {env: {NODE_OPTIONS: '--require ./spy.cjs'}})
  expect(stdout).toMatch(/^NativeModule fs$/m)
  expect(stdout).not.toMatch(/^NativeModule (?:http|child_process)$/m)
})
