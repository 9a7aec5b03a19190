import {compile, render} from '@snekdown/build'
import {plainText} from '@snekdown/model'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {bibtex, resolved} from '../../pandoc/test/support.ts'

const options = (files, more) => project(files).options({input: '_quarto.yml', ...more})

async function outline(files, more) {
  const {tree} = await resolved(options(files, more))
  return tree.children
    .filter(({type}) => type === 'heading')
    .map((heading) => `${heading.role ?? 'section'} ${plainText(heading)}`)
}

test('each file is one part or chapter, whatever its headings are', async () => {
  const files = {
    '_quarto.yml':
      'book:\n  chapters:\n    - part: p.qmd\n      chapters: [a.qmd, {file: b.qmd, text: Bee}, c.qmd]\n',
    'p.qmd': '# Sea\n\n## What is in this part\n\n### More\n',
    'a.qmd': 'Text.\n\n## Waves\n\n## Tides\n',
    'b.qmd': 'Text.\n',
    'c.qmd': '---\ntitle: Sand\n---\n\n# Sand\n\n# Dunes\n\n## Wind\n'
  }
  expect(await outline(files)).toEqual([
    'part Part I Sea',
    'section What is in this part',
    'section More',
    'chapter 1 Waves',
    'section 1.1 Tides',
    'chapter 2 Bee',
    'chapter 3 Sand',
    'section 3.1 Dunes',
    'section 3.1.1 Wind'
  ])
})

test('a format with pages that the book names has a chapter for each `#`', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd]\nformat: latex\n',
    'a.qmd': '# A\n\n# B\n'
  }
  expect(await outline(files, {format: 'latex'})).toEqual(['chapter 1 A', 'chapter 2 B'])
})

test('a link to the page of a chapter leads to the chapter', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd, in/b.qmd]\n',
    'a.qmd': '# Waves\n\n[x](in/b.html#deep)\n',
    'in/b.qmd': '# B\n\n## Deep\n\n[y](../a.html)\n'
  }
  expect((await render(options(files))).value).toMatch(/href="#deep">x<.*href="#waves">y</s)
})

test('a folder gives its chapters metadata, and a chapter may show the list of works', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [in/a.qmd, b.qmd]\nsuppress-bibliography: true\n',
    'in/_metadata.yml': 'bibliography: refs.bib\n',
    'in/refs.bib': bibtex,
    'in/a.qmd': '# A\n\n[@knuth]\n',
    'b.qmd': '---\nsuppress-bibliography: false\n---\n\n# B\n\n::: {#refs}\n:::\n'
  }
  const {tree, messages} = await compile(options(files))
  expect([tree.children.at(-1).type, messages]).toEqual(['snekBibliography', []])
  expect((await compile(options(files, {input: 'in/a.qmd'}))).messages).toEqual([])
})
