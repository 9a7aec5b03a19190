import {existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {png} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {posixTest} from '../../cli/test/support.ts'
import {pandocTest} from '../../writers/pandoc/test/support.ts'
import {build, clearCache} from '../src/index.ts'

async function built(site, options) {
  const {ok, messages} = await build(site.options(options))
  const reasons = messages.map(({reason}) => reason).join('\n')
  const copy = /A copy of it is at `(.*)`/.exec(reasons)?.[1]
  return {ok, rules: messages.map(({ruleId}) => ruleId), reasons, copy}
}

test.each([
  [{input: '1.md', output: '2.md'}, '2.md'],
  [{input: 'main.html', output: '2.md'}, '2.md'],
  [{input: '1.md', output: 'notes.txt', format: 'md'}, 'notes.txt'],
  [{input: '1.md', depfile: '2.md'}, '2.md'],
  [{input: '1.md', depfile: '1.d'}, '1.d'],
  [{input: '1.md', format: 'site', depfile: '1.d'}, '1.d'],
  [{input: '1.md', format: 'site'}, '_site/index.html'],
  [{input: '1.md'}, '1.html'],
  [{input: '1.md', output: '1.HTM'}, '1.HTM'],
  [{input: '1.md', output: '1.epub'}, '1.epub'],
  [{input: '1.md', output: '1.pdf', settings: {pdf: {engine: 'typst'}}}, '1.pdf'],
  [{input: 'a.mdpp', output: 'c/2.md', dialects: ['markdown-pp']}, 'c/2.md']
])('a file that no build wrote is copied before it is replaced: %j', async (options, name) => {
  const site = project({
    '1.md': 'One',
    'main.html': '<p>Page</p>',
    'a.mdpp': '!INCLUDE "c/*.md"',
    'c/1.md': 'One',
    [name]: 'Precious'
  })
  const {ok, rules, copy} = await built(site, {...options, strict: true})
  expect([ok, rules]).toEqual([true, ['output-replaced']])
  site.write('1.md', 'Changed')
  expect((await built(site, options)).rules).toEqual([])
  expect(site.read(name)).not.toBe('Precious')
  clearCache(site.cache)
  expect(copy.startsWith(site.cache)).toBe(true)
  expect(readFileSync(copy, 'utf8')).toBe('Precious')
})

test("a build's own output is replaced in silence, until someone edits it", async () => {
  const site = project({'main.md': 'One'})
  const again = (text) => {
    site.write('main.md', text)
    return built(site, {output: 'out.md'})
  }
  await again('One')
  clearCache(site.cache)
  expect((await again('Two')).rules).toEqual([])
  site.write('out.md', 'Edited')
  expect(readFileSync((await again('Three')).copy, 'utf8')).toBe('Edited')
})

test("a pattern leaves out the build's own output, and never gives up a chapter", async () => {
  const site = project({'main.md': '<[*.md]', '1.md': 'One', '2.md': 'Two'})
  expect((await built(site, {output: '2.md'})).rules).toEqual(['output-is-input'])
  await built(site, {output: 'all.md'})
  site.write('1.md', 'First')
  expect(await built(site, {output: 'all.md'})).toMatchObject({ok: true, rules: []})
  expect(site.read('all.md')).toBe('First\n\nTwo\n')
})

test('a pattern leaves out the other outputs of its entry too, but not those of another', async () => {
  const site = project({'main.md': '<[*.md]', '1.md': 'One', 'src/2.md': 'Two'})
  await built(site, {input: 'src/2.md', output: '2.md'})
  await built(site, {output: 'all.md'})
  await built(site, {output: 'page.html', fragment: true})
  expect(site.read('page.html').trim()).toBe('<p>One</p>\n<p>Two</p>')
})

pandocTest(
  'the .bib beside a .tex is copied before it is replaced, once it was edited',
  async () => {
    const site = project()
    const again = (title) => {
      site.write('main.md', `[^k]\n\n[[bib]]\n\n[k]:[type=misc title=${title}]`)
      return built(site, {output: 'out.tex'})
    }
    await again('A')
    expect((await again('B')).rules).toEqual([])
    site.write('out.bib', `${site.read('out.bib')}% Precious`)
    expect(readFileSync((await again('C')).copy, 'utf8')).toContain('Precious')
  }
)

test('an image beside the output is copied before it is replaced, once it was edited', async () => {
  const site = project({'main.md': '!(a.png)[invert]', 'a.png': await png()})
  await built(site, {output: 'out.md'})
  site.write(`out_files/${readdirSync(site.path('out_files'))[0]}`, 'Precious')
  expect(readFileSync((await built(site, {output: 'out.md'})).copy, 'utf8')).toBe('Precious')
})

/** A project in which `link` leads to `target`, beside an empty folder `../outside`. */
function linked(files, link, target) {
  const site = project({'main.md': 'Text', ...files})
  mkdirSync(site.path('../outside'))
  symlinkSync(target, site.path(link))
  return {...site, outside: () => readdirSync(site.path('../outside'))}
}

for (const safe of [true, false]) {
  posixTest(`a config's output never leaves the root (safe: ${safe})`, async () => {
    for (const [output, link, target] of [
      ['README.md', 'README.md', '../outside/a.md'],
      ['out/README.md', 'out', '../outside/new'],
      ['out/a/README.md', 'out', '../outside']
    ]) {
      const config = JSON.stringify({build: output, files: ['main.md']})
      const site = linked({'markdown.json': config}, link, target)
      const options = {input: 'markdown.json', dialects: ['markdown-include'], safe}
      expect([(await built(site, options)).rules, site.outside()]).toEqual([['outside-root'], []])
    }
  })
}

posixTest('in safe mode, only an output that the user names leaves the root', async () => {
  const site = linked({}, 'main.html', '../outside/a.html')
  expect([(await built(site, {safe: true})).rules, site.outside()]).toEqual([['outside-root'], []])
  await built(site, {safe: true, output: 'main.html'})
  expect(site.outside()).toEqual(['a.html'])

  const files = {'main.md': '!(a.png)[invert]', 'a.png': await png()}
  const other = linked(files, 'out_files', '../outside')
  const {rules} = await built(other, {safe: true, output: 'out.md'})
  expect([rules, other.outside()]).toEqual([['outside-root'], []])

  const disguised = linked({Makefile: 'all:'}, 'main.html', 'Makefile')
  expect((await built(disguised, {safe: true})).rules).toEqual(['outside-root'])
})

posixTest(
  'in safe mode, a site leaves the root only for a folder that the user names',
  async () => {
    const site = linked({}, '_site', '../outside')
    const options = {safe: true, format: 'site'}
    expect([(await built(site, options)).rules, site.outside()]).toEqual([['outside-root'], []])
    await built(site, {...options, output: '_site'})
    expect(site.outside()).toContain('index.html')

    const other = linked({}, 'index.html', '../outside/a.html')
    const {rules} = await built(other, {...options, output: '.'})
    expect([rules, other.outside()]).toEqual([['outside-root'], []])
  }
)

test.each(['md', 'pandoc', 'typst'])('safe %s output holds no raw block', async (format) => {
  const blocks = ['markdown', 'latex', 'typst'].map((name) => `\`\`\`{=${name}}\nUnsafe\n\`\`\``)
  const site = project({'main.md': blocks.join('\n\n')})
  const {rules} = await built(site, {safe: true, dialects: ['pandoc'], format, output: 'out'})
  expect(rules.filter((rule) => rule === 'content-unsafe')).toHaveLength(3)
  expect(site.read('out')).not.toContain('Unsafe')
})

test('an output named for a format that is not written is refused', async () => {
  const site = project({'main.md': 'Text'})
  expect((await built(site, {output: 'a.PPTX'})).rules).toEqual(['output-format-unknown'])
  expect(existsSync(site.path('a.PPTX'))).toBe(false)
  expect((await built(site, {output: 'a.pptx', format: 'html'})).ok).toBe(true)
  expect((await built(site, {output: 'a.php'})).ok).toBe(true)

  const {status, stderr} = site.run(['render', 'main.md', 'a.rtf'])
  expect([status, stderr]).toEqual([2, expect.stringContaining('writes no `.rtf` files')])
})

test('a link to a path on a drive warns', async () => {
  const site = project({'main.md': '[Report](C:\\Users\\me\\a.pdf)'})
  expect((await built(site, {})).rules).toEqual(['link-dead'])
})

test.each([
  ['a.mdpp', 'Text', 'markdown-pp'],
  ['markdown.json', '{"files": ["a.md"]}', 'markdown-include'],
  ['a.md', '# A\n\n!INCLUDE "b.md"', 'markdown-pp'],
  ['a.md', '#include "b.md"', 'markdown-include'],
  ['a.md', '<!-- #include b.md -->', 'readme-helper'],
  ['a.md', '@include(b.md)', 'mdtk'],
  ['a.md', '{! b.md !}', 'mdx-include'],
  ['a.md', '# A {#sec:a}\n\nAs shown [@knuth], and [see @lamport, p. 3].', 'pandoc'],
  ['a.md', 'Thanks, [@ann].', undefined],
  ['a.md', '`[@a]` `[@b]` `{#c}`\n\n```\n!INCLUDE "b.md"\n```', undefined],
  ['a.md', '[@a](https://a.org) [@b](https://b.org) [@c]\n\n[@c]: https://c.org', undefined]
])('the dialect of %s with %j is %s', async (input, text, dialect) => {
  const site = project({[input]: text, 'b.md': 'B'})
  const {reasons} = await built(site, {input})
  expect(/`--dialect ([\w-]+)` to read/.exec(reasons)?.[1]).toBe(dialect)
  expect((await built(site, {input, dialects: ['snekdown']})).rules).toEqual([])
})

test('an .mdpp file says how to get Markdown, unless the output was chosen', async () => {
  const site = project({'foo.mdpp': 'Text'})
  const options = {input: 'foo.mdpp', output: undefined, dialects: ['markdown-pp'], strict: true}
  expect(await built(site, options)).toMatchObject({ok: true, rules: ['output-not-markdown']})
  expect((await built(site, options)).reasons).toContain('`-f md` gives `foo.md`')
  expect((await built(site, {...options, output: 'foo.html'})).rules).toEqual([])
  expect((await built(site, {...options, format: 'md'})).rules).toEqual([])
  expect(site.read('foo.md')).toBe('Text')
})
