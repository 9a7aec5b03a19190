import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {convert} from './support/pipeline.ts'

const long = 'word '.repeat(2000)
const files = {
  'Glossary.toml': `[A]\nlong = "${long}"`,
  'Bibliography.toml': `[a]\ntype = "misc"\ntitle = "${long}"`
}
const limits = {sourceBytes: 200_000}

test.each([
  ['[[toc]]', `# ${long}`],
  ['[[lof]]', `![${long}](https://example.com/a.png)[id=a]`],
  ['[[bib]]', '[^a]'],
  ['[[gls]]', '~A'],
  ['[[titlepage]]', `---\ntitle: ${long}\n---`],
  ['~~A', ''],
  ['~A', ''],
  ['[^a]', `---\nstyle:\n  bib_ref_display: "{{title}}"\n---`],
  ['[$a]', `#[id=a] ${long}`],
  ['[link]', `[link]: https://example.com "${long}"`]
])('copies of %s count against the limit', (use, definition) => {
  const times = (count) =>
    convert(`${definition}\n\n${`${use}\n\n`.repeat(count)}`, {files, limits})
  const errors = ({file}) => file.messages.flatMap(({fatal, ruleId}) => (fatal ? ruleId : []))
  expect(errors(times(3))).toEqual([])
  expect(errors(times(100))).toEqual(['limit-exceeded'])
})

test.each(['{{< meta a >}}', '```\n{{< meta a >}}\n```'])('so do copies of %j', async (use) => {
  const source = `---\na: ${long}\n---\n\n${`${use}\n\n`.repeat(100)}`
  const {messages} = await render({
    value: source,
    files: {},
    limits,
    dialects: ['quarto'],
    cache: false
  })
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['limit-exceeded'])
})

test('1,500 lists of 1,500 headings pass the default limit', () => {
  const {messages} = convert('# Heading\n\n[[toc]]\n\n'.repeat(1500))
  // At the first list, so no copy was made.
  expect(messages).toEqual(['main.md:3:1 limit-exceeded'])
})
