import {spawnSync} from 'node:child_process'
import {readdirSync} from 'node:fs'
import {basename, join} from 'node:path'
import {expect, test} from 'vitest'
import {bundleForBrowser} from './support/bundle.ts'
import {project, repository} from './support/project.ts'

/** In kilobytes, gzipped. Any other extension has 55. */
const budgets = {index: 200, math: 95, bibliography: 95}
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
    const processor = (files) => unified().use(parse).use(snekdown, {files}).use(rehype).use(stringify)
    console.log(String(processor({}).processSync('a --> :snake: $$ a/b $$')))
    const files = {'a.md': '---\ntitle: T\n---\n\n<b id="b">x</b>\n\n$$$[tex]\n\\sqrt2\n$$$'}
    console.log(String(await processor(files).process('<[a.md]')))
    console.log(String(await processor({}).process('---\ntitle: Tides\n---\n\n[[title]]')))`
  const {stdout, stderr} = await runBundled(script)
  expect(stdout, stderr).toMatch(/⟶ 🐍.*<mfrac>.*<msqrt>.*<p>Tides/s)
})

test.each([
  ['{safe: true}', '[a](javascript:b)', '<p>a</p>'],
  ["{settings: {metadata: {language: 'de'}}}", '![A](a.png)[id=a]\n\n[$a]', 'Abbildung'],
  ['{}', '<table id="t"><caption>A</caption><tr><td>b</td></tr></table>\n\n[$t]', 'Table'],
  [`{files: {'Manifest.toml': '[metadata]\\ntitle = "Tides"'}}`, '[[title]]', 'Tides'],
  ["{files: {'a/b.md': 'Ebb'}}", '<[a/*.md]', 'Ebb']
])('a bundle loads what %s needs for %j', async (options, typed, expected) => {
  const {stdout, stderr} = await runBundled(`
    const options = {files: {}, ...${options}}
    const processor = unified().use(parse).use(snekdown, options).use(rehype).use(stringify)
    console.log(String(await processor.process(${JSON.stringify(typed)})))`)
  expect(stdout, stderr).toContain(expected)
})

test('a bundle writes Markdown without waiting', async () => {
  const {stdout, stderr} = await runBundled(`
    const processor = (options) => unified().use(parse).use(snekdown, options).use(toMarkdown)
    console.log(String(processor().processSync('$$ a/b $$ _c_')))
    console.log(String(processor({syntaxOnly: true}).processSync('#[id=a] _B_')))`)
  expect(stdout, stderr).toBe('$`\\frac{a}{b}`$ <ins>c</ins>\n\n#[id=a] _B_\n\n')
})

async function runBundled(body) {
  const script = `
    import {unified} from 'unified'
    import parse from 'remark-parse'
    import rehype from 'remark-rehype'
    import toMarkdown from 'remark-stringify'
    import stringify from 'rehype-stringify'
    import snekdown from './dist/index.js'
    ${body}`
  // The DOM that a browser's bundle decodes character references with is not here.
  const {outputFiles} = await bundleForBrowser(script, repository, {conditions: ['worker']})
  const files = Object.fromEntries(outputFiles.map(({path, text}) => [basename(path), text]))
  const site = project({...files, 'package.json': '{"type": "module"}'})
  return spawnSync(process.execPath, [site.path('stdin.js')], {encoding: 'utf8'})
}
