import {spawnSync} from 'node:child_process'
import {readdirSync} from 'node:fs'
import {basename, join} from 'node:path'
import {expect, test} from 'vitest'
import {bundleForBrowser} from './support/bundle.ts'
import {project, repository} from './support/project.ts'

/** In kilobytes, gzipped. Any other extension has 55. docs/programs/browser.md gives the reasons. */
const budgets = {
  index: 200,
  math: 95,
  bibliography: 95,
  blocks: 56,
  images: 56,
  tables: 56,
  structure: 60,
  imports: 62,
  results: 66,
  inline: 70,
  crossref: 75
}
const unified = ['unified', 'vfile', 'vfile-message']

test.each(['index', ...readdirSync(join(repository, 'packages/extensions'))])(
  'the first load of %s is within its budget',
  async (name) => {
    const entry = `export {default} from './dist/${name}.js'`
    const bundle = await bundleForBrowser(entry, repository, {external: unified})
    expect(bundle.firstLoadKilobytes).toBeLessThanOrEqual(budgets[name] ?? 55)
  }
)

test('a bundle waits for YAML, HTML and TeX only when a document needs them', async () => {
  const script = String.raw`
    import {unified} from 'unified'
    import parse from 'remark-parse'
    import rehype from 'remark-rehype'
    import stringify from 'rehype-stringify'
    import snekdown from './dist/index.js'
    const processor = (files) => unified().use(parse).use(snekdown, {files}).use(rehype).use(stringify)
    console.log(String(processor({}).processSync('a --> :snake: $$ a/b $$')))
    const files = {'a.md': '---\ntitle: T\n---\n\n<b id="b">x</b>\n\n$$$[tex]\n\\sqrt2\n$$$'}
    console.log(String(await processor(files).process('<[a.md]')))
    console.log(String(await processor({}).process('---\ntitle: Tides\n---\n\n[[title]]')))`
  // The DOM that a browser's bundle decodes character references with is not here.
  const {outputFiles} = await bundleForBrowser(script, repository, {conditions: ['worker']})
  const files = Object.fromEntries(outputFiles.map(({path, text}) => [basename(path), text]))
  const site = project({...files, 'package.json': '{"type": "module"}'})
  const {stdout, stderr} = spawnSync(process.execPath, [site.path('stdin.js')], {encoding: 'utf8'})
  expect(stdout, stderr).toMatch(/⟶ 🐍.*<mfrac>.*<msqrt>.*<p>Tides/s)
})
