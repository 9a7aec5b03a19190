import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'

async function cite(source, {files, ...options}) {
  const {value, messages} = await render(project({'main.md': source, ...files}).options(options))
  return {
    items: String(value).match(/(?<=<li id="bib-.*<em>)\w+/g),
    messages: messages.map(({name, ruleId}) => `${name} ${ruleId}`)
  }
}

const chapter = (names, citation) =>
  `---\ntitle: One\nbibliography: ${names}\n---\n\nx${citation}\n`
const works = {
  'one/a.bib': '@misc{a, title = {Apples}}',
  'one/b.yaml': 'references:\n- {id: b, title: Beans}'
}

test.each([
  [['snekdown'], '<[one/text.md]\n\n[[bib]]', '[^a][^b]'],
  [['pandoc', 'snekdown'], '<[one/text.md]', '[@a; @b]'],
  [['quarto'], '{{< include one/text.md >}}', '[@a; @b]'],
  [['markdown-pp', 'snekdown'], 'A\n\n!INCLUDE "one/text.md"\n\n[[bib]]', '[^a][^b]'],
  [['markdown-pp', 'pandoc'], 'A\n\n!INCLUDE "one/text.md"', '[@a; @b]'],
  [['markdown-include', 'snekdown'], '#include "one/text.md"\n\n[[bib]]', '[^a][^b]'],
  [['mdx-include', 'snekdown'], '{!one/text.md!}\n\n[[bib]]', '[^a][^b]'],
  [['mdtk', 'snekdown'], '@include(one/text.md)\n\n[[bib]]', '[^a][^b]']
])('a chapter names its bibliographies, in %s', async (dialects, source, citation) => {
  const files = {...works, 'one/text.md': chapter('[a.bib, b.yaml]', citation)}
  expect(await cite(source, {dialects, files})).toMatchObject({
    items: ['Apples', 'Beans'],
    messages: []
  })
})

test('so does the entry', async () => {
  const source = `${chapter('one/a.bib', '[^a]')}\n[[bib]]`
  expect(await cite(source, {files: works})).toMatchObject({items: ['Apples'], messages: []})
})

test.each(['snekdown', 'pandoc'])(
  'a missing one is reported once at its line, in %s',
  async (name) => {
    const options = {dialects: [name, 'snekdown'], files: {'a.md': chapter('no.bib', '')}}
    expect((await cite('<[a.md]', options)).messages).toEqual(['a.md:3:1 file-missing'])
  }
)
