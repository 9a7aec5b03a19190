import {chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'
import {names, posixTest, shell, start} from './support.ts'

const files = {'main.md': '<[part.md]', 'part.md': 'Part', 'style.css': 'p {}', 'main.html': 'Old'}

function expectRefusal(site, args, ending) {
  const before = names(site)
  const {status, stderr} = site.run(['render', 'main.md', ...args])
  expect(stderr).toMatch(/^[^\n]+\n$/)
  expect(stderr).toContain(ending)
  expect([status, names(site)]).toEqual([1, before])
  for (const [name, content] of Object.entries(files)) expect(site.read(name)).toBe(content)
}

test.each(['main.md', './x/../part.md', 'style.css', '--depfile part.md'])(
  'the input in `%s` is not overwritten',
  (args) => expectRefusal(project(files), ['-f', 'html', ...args.split(' ')], '(output-is-input)')
)

posixTest('nor is an input under another name', () => {
  const site = project(files)
  symlinkSync('part.md', site.path('soft.html'))
  linkSync(site.path('part.md'), site.path('hard.html'))
  symlinkSync('.', site.path('here'))
  for (const output of ['soft.html', 'hard.html', 'here/part.md']) {
    expectRefusal(site, [output, '-f', 'html'], 'the input `part.md`')
  }
  expect(shell(site, 'snekdown render - part.md -f html < part.md').status).toBe(2)
  expect(site.read('part.md')).toBe('Part')
})

posixTest('an unwritable output or depfile is one line, and loses nothing', () => {
  const site = project({...files, 'folder/a': ''})
  symlinkSync('loop', site.path('loop'))
  expectRefusal(site, ['folder'], 'it is a folder (output-unwritable)')
  expectRefusal(site, ['part.md/a.html'], 'is a file, not a folder (output-unwritable)')
  expectRefusal(site, ['loop'], 'in a circle (output-unwritable)')
  expectRefusal(site, ['a'.repeat(300)], '(output-unwritable)')
  expectRefusal(site, ['--depfile', 'folder'], '(output-unwritable)')
  expectRefusal(site, ['--depfile', 'main.html'], '(output-unwritable)')
})

posixTest('a write that fails half-way leaves the old output', () => {
  const site = project({...files, 'part.md': 'word '.repeat(10_000)})
  const {status, stderr} = shell(site, 'ulimit -f 4; snekdown render main.md')
  expect(stderr).toBe(
    'main.html: error: Cannot write this file: file too large (output-unwritable)\n'
  )
  expect([status, site.read('main.html')]).toEqual([1, 'Old'])
  expect(names(site)).toEqual(Object.keys(files).sort())
})

posixTest('an output keeps its mode, and a link stays a link', () => {
  const site = project(files)
  chmodSync(site.path('main.html'), 0o640)
  symlinkSync('main.html', site.path('link.html'))
  symlinkSync('new/page.html', site.path('dangling.html'))
  for (const link of ['link.html', 'dangling.html']) {
    site.run(['render', 'main.md', link, '--fragment'])
    expect(lstatSync(site.path(link)).isSymbolicLink()).toBe(true)
    expect(site.read(link)).toBe('<p>Part</p>\n')
  }
  expect(statSync(site.path('main.html')).mode & 0o777).toBe(0o640)
})

posixTest('a pipe is written to, not replaced', () => {
  const site = project(files)
  const {stdout} = shell(
    site,
    'mkfifo pipe; cat pipe & snekdown render main.md pipe --fragment; wait'
  )
  expect([stdout, lstatSync(site.path('pipe')).isFIFO()]).toEqual(['<p>Part</p>\n', true])
})

test('an output may have the longest name, in folders that are not there yet', () => {
  const site = project(files)
  const output = `a/b/${'n'.repeat(250)}.html`
  site.run(['render', 'main.md', output, '--fragment'])
  expect(site.read(output)).toBe('<p>Part</p>\n')
})

/** Build, and have a signal arrive when half of the output is on disk. */
async function interrupted(signal) {
  const site = project({
    ...files,
    'interrupt.cjs': `const fs = require('node:fs')
      const write = fs.writeFileSync
      fs.writeFileSync = (path, content, options) => {
        if (!path.includes('main.html')) return write(path, content, options)
        write(path, content.slice(0, 5), options)
        process.kill(process.pid, '${signal}')
        write(path, content)
      }
      require('node:module').syncBuiltinESMExports()`
  })
  const before = names(site)
  const {ended} = start(site, ['render', 'main.md', '--fragment'], ['--require', './interrupt.cjs'])
  expect(await ended).toEqual([null, signal])
  return {page: site.read('main.html'), left: names(site).filter((name) => !before.includes(name))}
}

posixTest('a build that is killed as it writes leaves the old output whole', async () => {
  expect((await interrupted('SIGKILL')).page).toBe('Old')
})

posixTest('Ctrl-C as it writes leaves a whole output and no temporary file', async () => {
  expect(await interrupted('SIGINT')).toEqual({page: '<p>Part</p>\n', left: []})
})

test.skipIf(process.platform === 'win32').each(['site', 'html'])(
  'the next build removes what a kill left of %s',
  async (format) => {
    const site = project({
      'main.md': '# One\n\n[Data](old/data.csv)\n\n# Two\n\n# Three',
      'old/data.csv': '1',
      'kill.cjs': `const fs = require('node:fs')
      const rename = fs.renameSync
      fs.renameSync = (from, to) => to.includes('/out/') ? process.kill(process.pid, 'SIGKILL') : rename(from, to)
      require('node:module').syncBuiltinESMExports()`
    })
    const args = ['render', 'main.md', format === 'site' ? 'out' : 'out/index.html', '-f', format]
    const temporary = () =>
      readdirSync(site.path('out'), {recursive: true}).filter((name) => name.endsWith('.tmp'))
    await start(site, args, ['--require', './kill.cjs']).ended
    expect(temporary()).not.toEqual([])

    // One is a running build's, and the other is the user's.
    const kept = [`index.html.snekdown-${process.pid}-a.tmp`, 'notes.1-a.tmp']
    for (const name of kept) site.write(`out/${name}`, '')
    site.write('main.md', '# Other')
    expect(site.run(args).status).toBe(0)
    expect(temporary().sort()).toEqual(kept)
  }
)
