import {readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import remarkSnekdown from '@snekdown/remark'
import {unzipSync} from 'fflate'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {png} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {posixTest} from '../../cli/test/support.ts'
import {build, render} from '../src/index.ts'

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text>SECRET</text></svg>'

function withSecrets(source) {
  const site = project({
    'main.md': source,
    '.env': 'SECRET',
    '.private/notes.md': 'SECRET',
    '.private/a.svg': svg,
    '.works.bib': '@misc{a, title={SECRET}}',
    'sub/.notes.md': 'SECRET'
  })
  symlinkSync('.env', site.path('link.txt'))
  symlinkSync('.private', site.path('open'))
  return site
}

const rulesOf = ({messages}) => messages.map(({ruleId}) => ruleId)
const pathsOf = (site, {dependencies}) => dependencies.map((path) => path.replace(site.folder, ''))

test
  .skipIf(process.platform === 'win32')
  .each([
    ['<[.env][type=code]'],
    ['<[%2Eenv][type=code]'],
    ['<[sub/../.env][type=code]'],
    ['<[sub/.notes.md]'],
    ['<[.private/notes.md]'],
    ['<[.private/*.md]'],
    ['<[link.txt][type=code]'],
    ['<[l*.txt][type=code]'],
    ['<[open/notes.md]'],
    ['![A](.private/a.svg)'],
    ['![A](/.private/a.svg)'],
    ['![A](open/a.svg)'],
    ['<[.works.bib]\n\n[^a]\n\n[[bib]]'],
    ['---\nbibliography: .works.bib\n---\n\n[@a]', 'pandoc'],
    ['{{< include .private/notes.md >}}', 'quarto'],
    ['!INCLUDE ".env"', 'markdown-pp'],
    ['{! .env !}', 'mdx-include'],
    ['@include(.private/notes.md)', 'mdtk']
  ])('safe mode refuses %j', async (source, dialect) => {
  const site = withSecrets(source)
  const options = site.options({dialects: dialect && [dialect]})
  expect(pathsOf(site, await render(options))).not.toEqual(['/main.md'])

  const result = await render({...options, safe: true})
  expect(rulesOf(result)).toContain('file-hidden')
  expect(pathsOf(site, result)).toEqual(['/main.md'])
  expect(result.value ?? '').not.toContain('SECRET')
})

posixTest('safe mode does not tell which hidden files exist', async () => {
  const site = withSecrets('<[env]\n\n<[.e*][type=code]\n\n<[.absent]')
  const result = await render(site.options({safe: true}))
  expect(result.messages.join('\n')).not.toContain('.env')
  expect(rulesOf(result).at(-1)).toBe('file-hidden')
})

test('Word does not get a hidden image either', async () => {
  const site = project({'main.md': '![A](.a.png)', '.a.png': await png()})
  const {value} = await render(site.options({safe: true, format: 'docx'}))
  expect(Object.keys(unzipSync(value)).filter((name) => name.includes('media'))).toEqual([])
})

posixTest("the entry's own path may be hidden, but not where it leads", async () => {
  const site = project({'.a/.main.md': '<[part.md]', '.a/part.md': 'Part', '.env': 'SECRET'})
  const options = site.options({safe: true, fragment: true})
  expect((await render({...options, input: '.a/.main.md'})).value).toBe('<p>Part</p>\n')
  symlinkSync('.env', site.path('main.md'))
  expect(rulesOf(await render(options))).toEqual(['file-hidden'])
})

test('a plugin in safe mode reads only what it is given', () => {
  const site = project({'a.md': 'Disk', 'Manifest.toml': '[metadata]\ntitle = "Manifest"'})
  const read = (value, options) => {
    const processor = unified().use(remarkParse).use(remarkSnekdown, options)
    const file = {cwd: site.folder, path: 'main.md', value}
    return JSON.stringify(processor.runSync(processor.parse(file), file))
  }
  expect(() => read('<[a.md]', {safe: true})).toThrow('reads only the `root` or the `files`')
  expect(read('[[title]]', {safe: true})).not.toContain('Manifest')
  expect(read('<[a.md] \n\n[[title]]', {safe: true, root: '.'})).toMatch(/Disk.*Manifest/)
  expect(read('<[a.md]', {safe: true, files: {'a.md': 'Given'}})).toContain('Given')
  expect(read('<[a.md]', {})).toContain('Disk')
})

posixTest('a site copies no hidden file', async () => {
  const links = '[a](.env) [b](.private/notes.md) [c](link.txt) <video src="open/notes.md"></video>'
  const site = withSecrets(`${links} ![Shown](.private/a.svg)`)
  expect(rulesOf(await build(site.options({format: 'site'})))).toEqual(
    Array(4).fill('site-link-missing')
  )
  const copies = readdirSync(site.path('_site/site_files'), {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name)))
  expect(copies.join('')).not.toContain('SECRET')
  expect(site.read('_site/index.html')).toContain('src="data:image/svg+xml')
})
