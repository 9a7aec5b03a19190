import {build, compile, render} from '@snekdown/build'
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

test('a format that the book does not name numbers as the first that it does', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd]\nformat:\n  html: {number-sections: false}\n',
    'a.qmd': '# A\n'
  }
  expect(await outline(files, {format: 'latex'})).toEqual(['chapter A'])
})

test('tabs are no sections, and a chapter may do without their numbers', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.qmd]\n',
    'a.qmd': '# A\n\n::: panel-tabset\n## R\n:::\n\n### Deep\n',
    'b.qmd': '---\nnumber-sections: false\n---\n\n# B\n\n## C\n'
  }
  expect(await outline(files)).toEqual([
    'chapter 1 A',
    'section 1.1 Deep',
    'chapter 2 B',
    'section C'
  ])
})

test('a site lists an unlisted chapter, and has the stylesheet and the videos', async () => {
  const files = {
    '_quarto.yml': `book:\n  chapters: [index.qmd, a.qmd]\ncss: a.css
crossref: {custom: [{key: vid, reference-prefix: Video}]}`,
    'a.css': '.own { color: red }',
    'index.qmd': '# I\n\n::: {#vid-a}\n{{< video https://youtu.be/abc >}}\n\nSea\n:::\n\n@vid-a',
    'a.qmd': '# Aims {.unlisted}\n'
  }
  const folder = project(files)
  await build(folder.options({input: '_quarto.yml', output: 'out', format: 'site'}))
  const page = folder.read('out/index.html')
  expect(page).toMatch(/<nav.*Aims.*<\/nav>.*<iframe[^>]*embed\/abc.*>Video 1\.1</s)
  expect((await render(options(files))).value).toContain('.own')
})

test('each page of a site lists the chapter on the first, and has the included scripts', async () => {
  const folder = project({
    '_quarto.yml': 'book:\n  title: T\n  chapters: [index.qmd, A.qmd]\ninclude-after-body: q.js',
    'q.js': '<script>quiz()</script>',
    'index.qmd': '# Home\n',
    'a.qmd': '# A\n\n![](B.svg)\n\n::: panel-tabset\n## R\nx\n\n## C\ny\n:::',
    'b.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
  })
  const {messages} = await build(
    folder.options({input: '_quarto.yml', output: 'out', format: 'site'})
  )
  expect(messages).toEqual([])
  const page = folder.read('out/a.html')
  expect(page).toMatch(/<li><a href="index.html">.{0,50}Home<.*quiz\(\)/s)
  expect(page.match(/<details[^>]*>/g)).toEqual([
    '<details name="tabs-1" open>',
    '<details name="tabs-1">'
  ])
})

test('a heading at the end of a chapter is that of its works', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.qmd]\nbibliography: refs.bib\n',
    'refs.bib': bibtex,
    'a.qmd': '# A\n\n[@knuth]\n\n## Works\n',
    'b.qmd': '# B\n\n[@lamport]\n\n## Works\n'
  }
  const {tree} = await compile(options(files))
  const lists = tree.children.filter(({type}) => type === 'snekBibliography')
  expect(lists.map(({children}) => children.map(({key}) => key))).toEqual([['knuth'], ['lamport']])
})

test('where a part has its number in its title, no part gets another', async () => {
  const parts = ['Part 1: Tides', 'Waves'].map((part) => ({part, chapters: ['a.qmd']}))
  const files = {'_quarto.yml': JSON.stringify({book: {chapters: parts}}), 'a.qmd': '# A\n'}
  const {tree} = await compile(options(files))
  const numbers = tree.children.filter(({role}) => role === 'part').map(({number}) => number)
  expect(numbers).toEqual([undefined, undefined])
})

test('the language in the front matter of `index` is that of the book', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [index.qmd, a.qmd]\n',
    'index.qmd': '---\nlang: es\n---\n\n# A\n',
    'a.qmd': '# B\n\n::: {#exm-a}\nb\n:::'
  }
  const {value, messages} = await render(options(files))
  expect([value.includes('Ejemplo'), messages]).toEqual([true, []])
})

test('the authors of a chapter have their affiliations', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd]\n',
    'a.qmd': '---\ntitle: A\nauthor: [{name: Ann, affiliations: Brest}, Bo]\n---\n'
  }
  const {value} = await render(options(files, {format: 'html'}))
  expect(value).toMatch(/Ann, Brest<\/p>\s*<p>Bo</)
})

test('a hidden heading still names its chapter, and keeps its attributes', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.qmd]\n',
    'a.qmd': '::: {.content-hidden when-format="html"}\n# Home {-}\n:::\n\n## Ann\n',
    'b.qmd': '# Front {.unnumbered .hidden}\n'
  }
  expect(await outline(files)).toEqual(['chapter Home', 'section Ann', 'chapter Front'])
})

test.each([
  ['Del I: Start', 'Del I: Start'],
  ['II Algebra', 'II Algebra'],
  ['I Robot', 'Part I I Robot']
])('the part %j is called %j', async (typed, shown) => {
  const files = {
    '_quarto.yml': `book:\n  chapters: [{part: "${typed}", chapters: [a.qmd]}]\n`,
    'a.qmd': '# A'
  }
  expect((await outline(files))[0]).toBe(`part ${shown}`)
})

test('`references` may name a bibliography, and a tweet is a link', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd]\n  references: r.bib\n',
    'a.qmd': '# A\n\n{{< tweet user=ann id=1 >}}'
  }
  const {value} = await render(options(files, {format: 'md'}))
  expect(value).toContain('https://x.com/ann/status/1')
})

test('roman pages end before a part that has a number of its own', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [{part: "Part 1", chapters: [a.qmd]}]\n',
    'a.qmd': '# Waves'
  }
  const typst = String((await render(options(files, {format: 'typst'}))).value)
  expect(typst).toMatch(/#count-pages-anew\(\)\n#part-page/)
})

test('`index` comes first', async () => {
  const files = {
    '_quarto.yml': 'book:\n  chapters: [a.qmd, index.qmd]\n',
    'a.qmd': '# A',
    'index.qmd': '# B'
  }
  expect(await outline(files)).toEqual(['chapter 1 B', 'chapter 2 A'])
})
