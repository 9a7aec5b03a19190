import {lstatSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, inject, test} from 'vitest'
import {bundleForBrowser} from '../support/bundle.ts'
import {run} from './support/processes.ts'
import {emptyFolder, type Site} from './support/site.ts'

let user: Site

beforeAll(async () => {
  user = emptyFolder()
  user.write('package.json', '{"type": "module"}')
  await run('npm', ['install', inject('lightTarball')], user.folder)
})

test('`@snekdown/remark` alone takes at most 12 MB', () => {
  const folder = user.path('node_modules')
  const sizes = readdirSync(folder, {recursive: true}).map(
    (name) => lstatSync(join(folder, name)).size
  )
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(12_000_000)
})

test('it loads every entry point, and the libraries that it holds, without waiting', async () => {
  await run(
    'npm',
    ['install', 'unified', 'remark-parse', 'remark-rehype', 'rehype-stringify'],
    user.folder
  )
  user.write('part/a.md', '<img src="b.png">')
  user.write(
    'use.js',
    `import manifest from '@snekdown/remark/package.json' with {type: 'json'}
    import snekdown from '@snekdown/remark'
    import rehypeStringify from 'rehype-stringify'
    import remarkParse from 'remark-parse'
    import remarkRehype from 'remark-rehype'
    import {unified} from 'unified'

    for (const path of Object.keys(manifest.exports).filter((path) => !/\\.\\w+$|toolkit/.test(path))) {
      await import(manifest.name + path.slice(1))
    }
    const raw = {allowDangerousHtml: true}
    const show = (options, value) => console.log(String(unified().use(remarkParse).use(snekdown, options).use(remarkRehype, raw).use(rehypeStringify, raw).processSync(value)))
    show({math: {syntax: 'tex'}}, '---\\ntitle: Tides\\n---\\n[[title]] :snake: $$ \\\\sqrt2 $$\\n\\n<[part/a.md]')
    show({dialects: ['mdtk']}, '{{#if true}}filled{{/if}}')`
  )
  const printed = await run('node', ['use.js'], user.folder)
  for (const part of ['Tides 🐍', '<msqrt>', 'src="part/b.png"', '<p>filled</p>'])
    expect(printed).toContain(part)
})

test('esbuild bundles it for a browser', async () => {
  const entry = "export {default} from '@snekdown/remark'"
  const bundle = await bundleForBrowser(entry, user.folder, {external: ['unified']})
  expect(bundle.firstLoadKilobytes).toBeLessThanOrEqual(200)
})
