import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'

async function messagesOf(files, options = {}) {
  const {messages} = await render(project(files).options(options))
  return messages.map(
    ({name, ruleId, reason}) => `${name} ${ruleId} ${/ of ([^,]+),/.exec(reason)?.[1]}`
  )
}

test.each([
  ['book.toml', 'mdBook'],
  ['_toc.yml', 'Jupyter Book'],
  ['myst.yml', 'MyST'],
  ['_bookdown.yml', 'bookdown'],
  ['mkdocs.yml', 'MkDocs'],
  ['conf.py', 'Sphinx']
])('%s is refused as the input', async (input, tool) => {
  const result = await render(project({[input]: '[[unknown]] [^a]'}).options({input}))
  expect(result.ok).toBe(false)
  expect(result.messages).toMatchObject([
    {ruleId: 'project-unsupported', reason: expect.stringContaining(tool)}
  ])
})

test('so it is with a dialect of Markdown', async () => {
  for (const name of ['snekdown', 'pandoc']) {
    const messages = await messagesOf({'book.toml': 'a'}, {input: 'book.toml', dialects: [name]})
    expect(messages.join()).toContain('project-unsupported')
  }
})

const samples = [
  ['MyST', '```{figure} a.png\n```', 1],
  ['MyST', ':::{note}\nA\n:::', 1],
  ['MyST', 'See {ref}`a`.', 5],
  ['MyST', '(a)=\n# A', 1],
  ['bookdown', 'See \\@ref(fig:a).', 5],
  ['bookdown', '# (PART) A', 3],
  ['mdBook', '{{#include a.rs}}', 1],
  ['MkDocs', '!!! note\n\n    A', 1]
]

test.each(samples)('%s: %j warns once, in any file', async (tool, text, column) => {
  const files = {'main.md': '<[a.md]', 'a.md': `A\n\n${text}\n\n${text.replace('A', 'B')}`}
  const expected = `a.md:3:${column} syntax-unsupported ${tool}`
  const own = (all) => all.filter((message) => message.includes('syntax-unsupported'))
  expect(await messagesOf(files)).toEqual([expected])
  for (const name of ['pandoc', 'quarto']) {
    expect(own(await messagesOf(files, {input: 'a.md', dialects: [name]}))).toEqual([expected])
  }
  expect(await messagesOf(files, {dialects: ['snekdown']})).toEqual([])
})

test('syntax in code, in a comment or outside the imported section does not warn', async () => {
  const all = samples.map(([, text]) => text).join('\n\n')
  const text = `\`\`\`\`md\n${all}\n\`\`\`\`\n\n\`\\@ref(fig:a)\`\n\n<!--\n${all}\n-->\n\n<[a.md][section=a]`
  expect(await messagesOf({'main.md': text, 'a.md': `# A\n\nA\n\n# B\n\n${all}`})).toEqual([])
})

test('a chunk of R warns, except in Quarto', async () => {
  const files = {'main.md': '```{r a}\n1\n```'}
  expect(await messagesOf(files)).toEqual(['main.md:1:1 syntax-unsupported R Markdown'])
  expect((await messagesOf(files, {dialects: ['quarto']})).join()).not.toContain('unsupported')
})
