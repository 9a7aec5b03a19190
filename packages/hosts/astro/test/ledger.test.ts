import {rmSync} from 'node:fs'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {Ledger} from '../src/ledger.ts'

test.each([
  ['nothing', false, () => {}],
  ['a file that is saved unchanged', false, (site) => site.write('part.md', 'Text')],
  ['an unrelated file', false, (site) => site.write('notes.txt', '')],
  ['an edit of the same length', true, (site) => site.write('part.md', 'Test')],
  ['a file that goes', true, (site) => rmSync(site.path('part.md'))],
  ['a wanted file, in any letter case', true, (site) => site.write('MANIFEST.toml', '')],
  ['a wanted file in a new folder', true, (site) => site.write('new/a.md', '')],
  ['a new file in a searched folder', true, (site) => site.write('parts/b.md', '')]
])('between two runs of Astro, %s renews the stamp: %s', (_name, renews, change) => {
  const site = project({'part.md': 'Text', 'parts/a.md': 'A'})
  const open = () => new Ledger(site.path('.astro/ledger'))
  const snekdown = {
    dependencies: [site.path('part.md')],
    missing: [site.path('Manifest.toml'), site.path('new/a.md')],
    folders: [site.path('parts')]
  }
  const first = open()
  for (const path of ['one.md', 'two.md']) first.record({path, data: {snekdown}}, false)

  change(site)
  const second = open()
  expect(second.stamp.holder.value !== first.stamp.holder.value).toBe(renews)
  const kept = ['one.md', 'two.md'].map((page) => [page, snekdown])
  expect(second.inputs()).toEqual(renews ? [] : kept)
})
