import {existsSync} from 'node:fs'
import {build, render} from '@snekdown/build'
import {strFromU8, unzipSync} from 'fflate'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'

const files = {
  'main.md': `---
title: Walls
style: {class: book}
---

<[works.bib]

[[toc]]

#[part] Early

<[one.md]

<[part.md]

<[two.md]

# Three

<[three.md]

[[appendix]]

<[extra.md]

# References

[[bib]]

[[gls]]`,
  'one.md':
    '# One\n\nA ~GPU[^a][^b], a note[^n].\n\n$$$[id=first]\nx\n$$$\n\n[^n]: Early.\n\n[^nope]',
  'two.md': `# Two

A ~GPU, [$first], [$second], [back](#one) and a note[^m].

$$$[id=second]
y
$$$

<[inner.md]

[^m]: Late[^c].`,
  'inner.md': '## Inner\n\n## Deep\n\nAgain[^b].',
  'three.md': 'Mortar.\n\n## Lime\n\n<[last.md]',
  'part.md': '#[part] Late',
  'last.md': '## Last',
  'extra.md': '# Extra\n\nMore.',
  'Glossary.toml': '[GPU]\nlong = "graphics unit"',
  'works.bib': ['Arches', 'Bricks', 'Cement']
    .map((title) => `@misc{${title[0].toLowerCase()}, author = {Al Ng}, title = {${title}}}`)
    .join('\n')
}

const only = (name, options) => render(project(files).options({only: name, ...options}))
const textOf = (html) => html.replace(/<[^>]*>|↩/g, '').replace(/\s+/g, ' ')

test('a chapter has the text and the numbers that it has in the book', async () => {
  const whole = await only(undefined, {fragment: true})
  const {value, messages} = await only('two.md', {fragment: true})
  const [chapter, works] = textOf(value).split('References')
  expect(chapter).toContain('A GPU, Equation 1.1, Equation 2.1, back and a note2.')
  expect(textOf(whole.value)).toContain(chapter)
  expect(works).toMatch(/^ \[2\] Al Ng. Bricks. \[3\] Al Ng. Cement. Footnotes Late/)
  expect(value).toContain('<ol start="2">')
  expect(whole.messages.map(({ruleId}) => ruleId)).toEqual(['citation-unknown'])
  expect(messages).toEqual([])

  const targets = value.match(/(?<=href="#)[^"]*/g)
  expect(targets).toContain('second')
  for (const id of targets) expect(value).toContain(`id="${id}"`)
})

test('a heading over the import is its title', async () => {
  const {value} = await only('three.md', {fragment: true})
  expect(textOf(value).trim()).toBe('3 Three Mortar. 3.1 Lime 3.2 Last')
})

test.each([
  ['typst', 'two.md', ['#counter(footnote).update(1)', 'Cement'], '#title-page('],
  ['latex', 'two.md', ['\\setcounter{chapter}{1}', 'Equation 1.1', 'Cement'], '\\cite'],
  ['latex', 'extra.md', ['\\appendix\n\n\\chapter{Extra}'], 'References'],
  ['latex', 'part.md', ['\\renewcommand{\\thepart}{II}'], 'Early'],
  ['md', 'two.md', ['# 2 Two', 'Cement'], 'Arches'],
  ['slides', 'two.md', ['value="2"'], 'Arches']
])('as %s, %s', async (format, name, present, absent) => {
  const {value} = await only(name, {format})
  for (const text of present) expect(value).toContain(text)
  expect(value).not.toContain(absent)
})

test('Word starts to count where the book has got to', async () => {
  const parts = unzipSync((await only('last.md', {format: 'docx'})).value)
  expect(strFromU8(parts['word/numbering.xml'])).toMatch(
    /<w:start w:val="3".*w:ilvl="1"><w:startOverride w:val="2"/s
  )
  expect(strFromU8(parts['word/document.xml'])).toContain('<w:numStart w:val="3"')
})

test('a style’s dash does not stand for an author whose other works are left out', async () => {
  const {value} = await only('inner.md', {fragment: true, settings: {style: {csl: 'mla'}}})
  expect(textOf(value)).toMatch(/References Ng, Al\. .?Bricks/)
})

test('the default output is not the book’s', async () => {
  const folder = project(files)
  await build(folder.options({only: 'two.md', format: 'site'}))
  expect(folder.read('_site-two/two.html')).toContain('Inner')
  expect(folder.run(['render', 'main.md', '--only', 'two.md']).status).toBe(0)
  expect(folder.read('main-two.html')).not.toContain('Early')
  expect(existsSync(folder.path('main.html'))).toBe(false)
})

test('a file that is not in the book is an error', async () => {
  const {ok, messages} = await only('tow.md')
  expect(ok).toBe(false)
  expect(messages.find(({fatal}) => fatal).reason).toContain('Did you mean `two.md`?')
})
