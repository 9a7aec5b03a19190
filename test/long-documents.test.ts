// The faults that users of similar tools report from long documents.
import {expect, test} from 'vitest'
import {convert} from './support/pipeline.ts'

const idsIn = (page) => page.match(/(?<= id=")[^"]*/g) ?? []

test('a reference in the first chapter finds a figure in the third', () => {
  const files = {
    '1.md': '# One\n[$fig-b]',
    '2.md': '# Two\n![A](a.png)[id=fig-a]',
    '3.md': '# Three\n![B](a.png)[id=fig-b]',
    'a.png': 'x'
  }
  const {html, messages} = convert('<[*.md]', {files})
  expect(html).toContain('<a href="#fig-b" class="snek-ref">Figure 2</a>')
  expect(html).toMatch(/id="fig-b">.*Figure 2:<\/span> B/)
  expect(messages).toEqual([])
})

test('an unknown key warns with its position', () => {
  const {html, file} = convert('<[b.md]', {files: {'b.md': 'A\nsee [$nope]'}})
  expect(html).toContain('see [$nope]')
  expect(file.messages).toMatchObject([
    {file: 'b.md', line: 2, column: 5, ruleId: 'reference-unknown', fatal: false}
  ])
})

test('an id that is used twice warns with both places, and the first one counts', () => {
  const files = {'b.md': '\n$$$[id=a]\nx\n$$$'}
  const {html, reasons} = convert('[id=a]\n| a | b\n\n<[b.md]\n\n[$a]', {files})
  expect(reasons).toEqual(['The id `a` is used twice: at main.md:1:1 and at b.md:2:1'])
  expect(idsIn(html)).toEqual(['a', 'a-1'])
  expect(html).toContain('>Table 1</a>')
})

const content = 'On ~B[^b] [?here]'

test.each([
  ['lof', `![${content}](a.png)[id=x]`],
  ['lot', `[id=x caption="${content}"]\n| a | b`],
  ['toc', `# ${content}`]
])('the copy in [[%s]] is no first use, and repeats no id', (list, element) => {
  const files = {
    'a.png': 'x',
    'Glossary.toml': '[B]\nlong = "Bee"',
    'Bibliography.toml': '[a]\ntitle = "A"\n[b]\ntitle = "B"'
  }
  const source = `[[${list}]]\n\nFirst ~B[^a]\n\n${element}\n\n[[gls]]\n[[bib]]`
  const {html, messages} = convert(source, {files})
  const [copy, body] = html.split('</nav>')
  const seen = (part) => part.replace(/<[^>]*>/g, '')

  expect(seen(copy)).toContain('On B2')
  expect(seen(body)).toMatch(/First Bee1.*On B2/s)
  expect(copy.match(/<a /g)).toHaveLength(1)
  expect(body).toMatch(/On <a href="#gls-B".*href="#bib-b"/)
  expect(new Set(idsIn(html)).size).toBe(idsIn(html).length)
  expect(messages).toEqual([])
})

test('a heading that starts with a digit and an id with a colon can be referred to', () => {
  const {html} = convert('# 1 Intro\n![A](a.png)[id=fig:a]\n\n[$1-intro] [$fig:a]')
  expect(idsIn(html)).toEqual(['1-intro', 'fig:a'])
  expect(html).toMatch(/"#1-intro"[^>]*>1 Intro<.*"#fig:a"[^>]*>Figure 1</)
})

test('an argument is text', () => {
  const source = '<[card.md][type=template]\n\n[[card]][who="<b>x</b> [[toc]]"]'
  expect(convert(source, {files: {'card.md': 'By [[who]]'}})).toMatchObject({
    html: '<p>By &lt;b>x&lt;/b> [[toc]]</p>',
    messages: []
  })
})

test.each([
  ['<[x.md][type=template]\n[[x]]', {file: 'x.md', line: 3, ruleId: 'template-cycle'}],
  ['A\n\n[[begin:x]]\nB', {file: 'main.md', line: 3, ruleId: 'template-unclosed'}]
])('%j is an error at the line', (source, expected) => {
  const {file} = convert(source, {files: {'x.md': 'A\n\n[[x]]'}})
  expect(file.messages).toMatchObject([{...expected, fatal: true}])
})

test('a link whose text starts with a dollar sign is a link', () => {
  expect(convert('#[id=HOME] A\n[$HOME](https://example.org)')).toMatchObject({
    html: '<h1 id="HOME">A</h1>\n<p><a href="https://example.org">$HOME</a></p>',
    messages: []
  })
})
