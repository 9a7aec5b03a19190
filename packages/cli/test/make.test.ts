import {chmodSync, readdirSync, readFileSync, rmSync, utimesSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from 'vitest'
import {command, project, repository} from '../../../test/support/project.ts'
import {makeTest, shell} from './support.ts'

const [, makefile] = /^```make\n(.*?)^```/ms.exec(
  readFileSync(join(repository, 'docs/command/cli.md'), 'utf8')
)

/** A project with the manual's Makefile. `make` gives the names of the documents that it built. */
function madeProject(files, outputFolder = 'out/') {
  const site = project({
    Makefile: makefile.replaceAll('out/', outputFolder),
    'bin/snekdown': `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"`,
    ...files
  })
  chmodSync(site.path('bin/snekdown'), 0o755)

  /** Disks keep coarse times, so all are set back before the next edit. */
  function age() {
    for (const name of readdirSync(site.folder, {recursive: true}))
      utimesSync(site.path(name), 1e9, 1e9)
  }

  function make() {
    const {stdout, stderr, status} = shell(site, 'PATH="$PWD/bin:$PATH" make -j 2')
    expect([stderr, status]).toEqual(['', 0])
    expect(shell(site, 'make --question').status, 'nothing is left to build').toBe(0)
    age()
    return (stdout.match(/(?<=render )\w+/g) ?? []).sort()
  }

  return {site, make, age}
}

makeTest('the Makefile in the manual rebuilds just what has changed', () => {
  const odd = 'parts/a b#$:%=;[é].md'
  const {site, make} = madeProject({
    'one.md': '<[parts/*.md]',
    'two.md': '<[shared/note.md]',
    'shared/note.md': 'Note',
    [odd]: 'Odd'
  })

  expect(make()).toEqual(['one', 'two'])
  expect(make()).toEqual([])
  site.write(odd, 'Edited')
  expect(make()).toEqual(['one'])
  site.write('parts/new.md', 'New')
  expect(make()).toEqual(['one'])
  rmSync(site.path(odd))
  expect(make()).toEqual(['one'])
  site.write('two.md', 'Alone')
  rmSync(site.path('shared'), {recursive: true})
  expect(make()).toEqual(['two'])
})

for (const out of ['out/', ''])
  makeTest(`a new file that a build would use counts, with outputs in ./${out}`, () => {
    const {site, make, age} = madeProject(
      {
        'one.md': '<[*.txt]\n\n<[my (old) notes/**/*.md]',
        'a.txt': 'First',
        'my (old) notes/part 1.md': 'Part'
      },
      out
    )
    expect(make()).toEqual(['one'])

    for (const [name, text, shown] of [
      ['Manifest.toml', '[metadata]\ntitle = "Titled"', 'Titled'],
      ['STYLE.css', 'p { color: #123456 }', '#123456'],
      ['b é.txt', 'Second', 'Second'],
      ['my (old) notes/part 2.md', 'Third', 'Third'],
      ['my (old) notes/deep/er/part.md', 'Fourth', 'Fourth']
    ]) {
      site.write(name, text)
      // As a file does that is moved here or unpacked.
      age()
      expect([name, make()]).toEqual([name, ['one']])
      expect(site.read(`${out}one.html`)).toContain(shown)
    }

    site.write('unrelated.csv', '')
    site.write('my (old) notes/unrelated.csv', '')
    expect(make()).toEqual([])
  })

makeTest('an output that matches a pattern of its own document is built once', () => {
  const {make} = madeProject({'one.md': '<[**/*.txt]\n\n<[o*/*.txt]', 'old/a.txt': 'Text'})
  expect(make()).toEqual(['one'])
})
