import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {check, init} from '@snekdown/build'
import {format, type Options, resolveConfig} from 'prettier'
import {expect, test} from 'vitest'
import {project, repository} from '../../../../test/support/project.ts'

const text = '*   *a*\n\n$$$[tex]\nx\n$$$\n'

function runPrettier(cwd: string): void {
  const command = join(repository, 'node_modules/prettier/bin/prettier.cjs')
  const {status, stderr} = spawnSync(process.execPath, [command, '--write', '.'], {
    cwd,
    encoding: 'utf8'
  })
  expect([status, stderr]).toEqual([0, ''])
}

test.each([
  ['.prettierrc', '{\n  "semi": false\n}\n'],
  ['.prettierrc', 'semi: false # mine'],
  [
    '.prettierrc.json',
    '{"semi": false, "overrides": [{"files": "*.md", "options": {"requirePragma": false}}]}'
  ],
  [
    '.prettierrc.yaml',
    'semi: false\r\noverrides:\r\n  - files: a.js\r\n    options: {semi: true}\r\n'
  ],
  ['.prettierrc.toml', 'semi = false'],
  ['package.json', '{"name": "a", "prettier": {"semi": false}}'],
  ['../.prettierrc', 'semi: false']
])('`init` keeps the options of %s, and adds its own once', async (name, config) => {
  const site = project({[name]: config})
  init(site.folder)
  const resolved = (file: string) => resolveConfig(site.path(file), {useCache: false})
  expect(await resolved('parts/a.md')).toEqual({semi: false, requirePragma: true})
  expect(await resolved('b.js')).toEqual({semi: false})
  expect(init(site.folder)).toMatchObject({created: [], changed: []})
})

test('after `init`, plain Prettier changes no Markdown, also from the folder above', () => {
  const site = project({'book/parts/a.md': text, '.prettierignore': 'dist\n'})
  expect(site.run(['init', 'book']).status).toBe(0)
  runPrettier(site.folder)
  expect(site.read('book/parts/a.md')).toBe(text)
})

test('a config that is a script stays as it is, and the ignore file grows', () => {
  const script = 'export default {};\n'
  const site = project({'a.md': text, 'prettier.config.mjs': script, '.prettierignore': 'dist'})
  expect(site.run(['init']).stdout).toContain('Added to .prettierignore')
  runPrettier(site.folder)
  expect(site.read('.prettierignore')).toMatch(/^dist\n#.*\n\*\.md\n/)
  expect([site.read('a.md'), site.read('prettier.config.mjs')]).toEqual([text, script])
})

test('where the package is installed, `init` turns the plugin on', () => {
  const site = project({'a.md': text, 'package.json': '{}\n'})
  site.install()
  site.run(['init'])
  runPrettier(site.folder)
  expect(site.read('a.md')).toBe(text.replace('*   ', '- '))
})

const long = 'caption="one two three four five six seven eight nine ten eleven twelve thirteen"'

test.each<[string, Options, string]>([
  ['$$$[tex]\nx\n$$$', {}, '1:1 prettier-damage'],
  ['a\n$$$[id=b]\nx\n\ny\n$$$', {}, '3:1 prettier-damage'],
  ['[id=t caption=A]\n| a | b |\n|-|-|', {}, '1:1 caption-detached'],
  ['[by=A]> There is a tide\n> in the affairs of men.', {}, '1:1 prettier-damage'],
  ['[[begin:note]]\n- a\n[[end:note]]', {}, '4:3 prettier-damage'],
  ['<[*.md]\n<[a*.md][optional]', {}, '1:1 prettier-damage'],
  ['[id=t caption=A]\n| a | b\n| c | d', {proseWrap: 'never'}, '1:1 prettier-damage'],
  [
    `![a](https://example.org/a.png)[id=a ${long.replace('caption', 'alt')}]`,
    {proseWrap: 'always'},
    '1:1 prettier-damage'
  ]
])('what plain Prettier makes of %j warns, and names it', async (typed, options, wanted) => {
  const site = project({'main.md': typed, 'part.md': 'a'})
  expect((await check(site.options())).messages).toEqual([])
  site.write('main.md', await format(typed, {parser: 'markdown', ...options}))
  const {messages} = await check(site.options())
  const named = messages.filter(({reason}) => reason.includes('Prettier'))
  expect(named.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)).toEqual([wanted])
})

test.each(['$$ [a, b] $$', 'So $$\nx\n$$', '[by=A]> One.\n\n> Two.', '```\n$$\nx\n$$\n```'])(
  '%j is no trace of Prettier',
  async (value) => {
    expect((await check(project().options({value}))).messages).toEqual([])
  }
)
