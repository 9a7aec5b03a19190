import {rmSync} from 'node:fs'
import {compileSync} from '@mdx-js/mdx'
import {compile} from '@snekdown/build'
import {nodeFileSystem} from '@snekdown/core'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {pipeline} from '../../../test/support/pipeline.ts'
import {project} from '../../../test/support/project.ts'
import remarkSnekdown from '../src/index.ts'

const book = {
  'Manifest.toml': '[style]\nclass = "book"\n',
  'Glossary.toml': '[AE]\nlong = "Analytical Engine"\n',
  'Bibliography.toml': ['Menabrea', 'Babbage']
    .map(
      (name, index) =>
        `[${name}]\ntype = "book"\nauthor = "A. ${name}"\ntitle = "T"\ndate = "184${index}"\n`
    )
    .join(''),
  'book.md': '<[docs/index.md]\n<[docs/a/mill.md]\n\n[[backmatter]]\n\n<[docs/back.md]\n',
  'docs/index.md':
    '---\ntitle: Start\n---\nThe ~AE [^Menabrea] has [$far], in [$the-mill].\n\n## Summary\n',
  'docs/a/mill.md':
    '# The mill\n\nThe ~AE [^Babbage][[index]][term="mill"], see [$start].\n\n![Gears](gears.png)[id=far]\n\n## Summary\n',
  'docs/a/gears.png': '',
  'docs/back.md': '---\ntitle: Back\n---\n[[toc]]\n\n[[lof]]\n\n[[gls]]\n\n[[bib]]\n\n[[idx]]\n'
}

/** A site on the disk. Each page gets a processor of its own, as it does from `compile` of MDX. */
function site(files, more = {}) {
  const folder = project(files)
  const options = {book: 'book.md', urls: {docs: '/'}, ...more}
  const fileAt = (path, value = folder.read(path)) => new VFile({cwd: folder.folder, path, value})

  function render(path, value = undefined) {
    const file = fileAt(path, value)
    try {
      pipeline(options).processSync(file)
    } catch (error) {
      if (!file.messages.includes(error)) throw error
    }
    return file
  }
  return {
    ...folder,
    fileAt,
    render,
    bookOptions: options,
    html: (path, value = undefined) => String(render(path, value)),
    messages: (path) => render(path).messages.map(({name, ruleId}) => `${name} ${ruleId}`),
    mdx: (path) =>
      String(compileSync(fileAt(path), {jsx: true, remarkPlugins: [[remarkSnekdown, options]]}))
  }
}

const linksIn = (html) =>
  Array.from(
    html.matchAll(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/g),
    ([, url, text]) => `${text.replace(/<.*?>/g, '')} → ${url}`
  )

describe('a page of a book', () => {
  test('has the numbers, citations and first uses of the whole book', () => {
    const {html} = site(book)
    expect(linksIn(html('docs/index.md'))).toEqual([
      'Analytical Engine (AE) → /back/#gls-AE',
      '1 → /back/#bib-Menabrea',
      'Figure 2.1 → /a/mill/#far',
      'Chapter 2 → /a/mill/#the-mill'
    ])
    expect(linksIn(html('docs/a/mill.md'))).toEqual([
      'AE → /back/#gls-AE',
      '2 → /back/#bib-Babbage',
      'Chapter 1 → /'
    ])
    expect(html('docs/a/mill.md')).toContain('<img src="gears.png"')
  })

  test('lists the contents, figures, terms, works and index of the whole book', () => {
    const html = site(book).html('docs/back.md')
    expect(linksIn(html)).toEqual([
      '1 Start → /',
      '1.1 Summary → /#summary',
      '2 The mill → /a/mill/#the-mill',
      '2.1 Summary → /a/mill/#summary',
      'Back → /back/',
      'Figure 2.1: Gears → /a/mill/#far',
      '2 → /a/mill/#idx-1'
    ])
    expect(html).toMatch(/id="gls-AE".*id="bib-Menabrea".*id="bib-Babbage"/s)
  })

  test('holds none of the copies that lists and references make of its text', () => {
    const {html} = site({
      'book.md': '[[toc]]\n\n<[docs/a.md]\n<[docs/b.md]\n\n[[lof]]',
      'docs/a.md': '# *Head*\n\n![*Picture*](/a.png)[id=a]\n\n[k]:[type=misc title="Work"]',
      'docs/b.md': '[$head] [^k]\n\n[[toc]]\n\n[[bib]]'
    })
    expect(html('docs/a.md').match(/<em>\w+|Work/g)).toEqual(['<em>Head', '<em>Picture'])
  })

  test('has the numbers that the command gives', async () => {
    const {html, options} = site(book)
    const {symbols} = await compile(options({input: 'book.md'}))
    const numbers = Object.fromEntries(symbols.map(({name, number}) => [name, number]))
    expect(numbers).toMatchObject({start: '1', far: '2.1', 'summary-1': '2.1'})
    expect(html('docs/a/mill.md')).toContain('<h2 id="summary"><span class="snek-number">2.1<')
  })

  test('leaves a title in its front matter to the host', () => {
    expect(site(book).html('docs/index.md')).not.toContain('<h1')
  })

  test('cites in a CSL style, which may depend on other pages', () => {
    const work = (key) =>
      `[${key}]\ntype = "book"\nauthor = "Ada King"\ntitle = "${key}"\ndate = "1843"\n`
    const {html} = site(
      {
        'Bibliography.toml': work('x') + work('y'),
        'book.md': '<[docs/*.md]',
        'docs/a.md': '[^x]',
        'docs/b.md': '[^y]\n\n[[bib]]'
      },
      {settings: {style: {csl: 'apa'}}}
    )
    expect(linksIn(html('docs/a.md'))).toEqual(['King, 1843a → /b/#bib-x'])
    expect(linksIn(html('docs/b.md'))).toEqual(['King, 1843b → #bib-y'])
  })

  test('names a target on no page without a link', () => {
    const {html} = site({
      'book.md': '<[docs/a.md]\n<[docs/_print.md]\n\n$$$[id=sum]\na\n$$$',
      'docs/a.md': '[$sum] and [$print]',
      'docs/_print.md': '# Print'
    })
    expect(html('docs/a.md')).toBe(
      '<p><span class="snek-ref">Equation 1</span> and <span class="snek-ref">Print</span></p>'
    )
  })

  test('keeps its own imports, templates, footnotes, labels and links', () => {
    const {html} = site({
      'book.md': '<[parts/one.md]\n\n[[begin:abstract]]\n<[docs/c.md]\n[[end:abstract]]',
      'parts/one.md': '<[../docs/a.md]\n<[../docs/sub/b.md]\n<[card.md][type=template]',
      'parts/card.md': 'A card.',
      'parts/shared.md': '## Shared\n\n![](x.png) <img src="x.png">',
      'parts/x.png': '',
      'docs/a.md':
        'A[^1] [b](sub/b.md#shared) [c](c.md) [out](../x/)\n\n[^1]: Of a.\n\n[site]: https://example.org',
      'docs/sub/b.md': '[[card]]\n\nB[^1] [site]\n\n<[../../parts/shared.md]\n\n[^1]: Of b.',
      'docs/c.md': 'In a block.'
    })
    const [a, b] = [html('docs/a.md'), html('docs/sub/b.md')]
    expect(linksIn(a).slice(1, 4)).toEqual(['b → /sub/b/#shared', 'c → /c/#c', 'out → ../x/'])
    expect(a).toContain('Of a.')
    expect(a).not.toMatch(/Of b|card/)
    expect(b).toMatch(/A card\..*https:\/\/example\.org.*<h2 id="shared">.*Of b\./s)
    expect(b.match(/src="\.\.\/\.\.\/parts\/x\.png"/g)).toHaveLength(2)
    expect(html('docs/c.md')).toBe('<p id="c">In a block.</p>')
  })

  test.each([
    [{docs: '/base'}, '/base/b%20c/d/'],
    [{docs: '/', 'docs/b c': 'https://example.org/'}, 'https://example.org/d/'],
    [{'docs/b c/d.md': '/d.html'}, '/d.html'],
    [undefined, '/docs/b%20c/d/'],
    [(_path, {slug}) => `/${slug}`, '/own']
  ])('finds pages with the `urls` %j', (urls, url) => {
    const files = {
      'book.md': '<[docs/a.md]\n<[docs/b c/d.md]',
      'docs/a.md': '[$d]',
      'docs/b c/d.md': '---\nslug: own\n---\n# D'
    }
    expect(linksIn(site(files, {urls}).html('docs/a.md'))).toEqual([`D → ${url}#d`])
  })

  test('is rendered from the text that the host gives, with or without front matter', () => {
    const {html} = site(book)
    expect(html('docs/index.md', '## Unsaved\n\n[$far]')).toMatch(/>1\.1<.*Unsaved.*Figure 2\.1/s)
    expect(html('docs/index.md')).not.toContain('Unsaved')
  })

  test('keeps its links and images when it is written as Markdown', () => {
    const {fileAt, bookOptions} = site({...book, 'book.md': `${book['book.md']}\n# Print`})
    const processor = unified()
      .use(remarkParse)
      .use(remarkSnekdown, bookOptions)
      .use(remarkStringify)
    const written = (path, value = undefined) => String(processor.processSync(fileAt(path, value)))
    expect(written('docs/index.md')).toContain('[Figure 2.1](/a/mill/#far)')
    expect(written('docs/index.md')).toContain('(/back/#bib-Menabrea)')
    expect(written('docs/index.md', 'See [$print].')).toBe('See Print.\n')
    expect(written('docs/a/mill.md')).toContain('(gears.png)')
  })

  test('goes through the plugins before the preset', async () => {
    const {fileAt, bookOptions} = site(book)
    const sign = () => async (tree) => void tree.children.push({type: 'thematicBreak'})
    const processor = unified()
      .use(remarkParse)
      .use(sign)
      .use(remarkSnekdown, bookOptions)
      .use(remarkRehype)
      .use(rehypeStringify)
    expect(String(await processor.process(fileAt('docs/index.md'))).match(/<hr>/g)).toHaveLength(1)
  })

  test('is a module of its own in MDX, beside pages in Markdown', () => {
    const {html, mdx} = site({
      'book.md': '<!-- The order -->\n\n<[docs/*.md*]',
      'docs/a.mdx':
        "import X from './x.js'\nexport const n = 1\n\n<X>\n    $$$[id=one]\n    a\n    $$$\n</X>\n\n<[../part.mdx]",
      'docs/b.md': '<!-- { -->\n\n$$$[id=two]\nb\n$$$\n\n[$one]',
      'docs/c.mdx': "import X from './other.js'\nexport const n = 2\n\n[$two]",
      'part.mdx': "import Y from './y.js'\n\n<Y />"
    })
    expect(html('docs/b.md')).toMatch(/\(2\).*href="\/a\/#one"/s)
    expect(mdx('docs/a.mdx')).toMatch(
      /import X from '\.\/x\.js'.*n = 1.*import Y from "\.\.\/y\.js"/s
    )
    expect(mdx('docs/c.mdx')).toMatch(/other\.js.*n = 2.*Equation 2/s)
    expect(mdx('docs/c.mdx')).not.toContain('y.js')
  })
})

describe('messages', () => {
  test('a page that has no URL says so, unless it is a draft', () => {
    const files = {'book.md': '<[a.md]\n<[b.md]', 'a.md': 'A', 'b.md': '---\ndraft: true\n---\nB'}
    const {messages} = site(files)
    expect(messages('a.md')).toEqual(['a.md page-without-url'])
    expect(messages('b.md')).toEqual([])
  })

  test('go to the page that shows their file', () => {
    const {messages} = site({
      'book.md': '[[nothing]]\n\n<[docs/a.md]\n<[docs/b.md]',
      'docs/a.md': 'Fine',
      'docs/b.md': '[$absent]\n\n<[../part.md]',
      'part.md': '<[absent.md]'
    })
    expect(messages('docs/a.md')).toEqual(['book.md:1:1 placeholder-unknown'])
    expect(messages('docs/b.md')).toEqual([
      'part.md:1:1 file-missing',
      'docs/b.md:1:1 reference-unknown'
    ])
  })

  test('about a missing entry or chapter stop every page', () => {
    const {messages, write} = site({'docs/a.md': 'A', 'docs/b.md': 'B'})
    expect(messages('docs/a.md')).toEqual(['book.md file-missing'])
    write('book.md', '<[docs/a.md]\n<[docs/bb.md]')
    for (const page of ['docs/a.md', 'docs/b.md'])
      expect(messages(page)).toEqual(['book.md:2:1 file-missing'])
  })
})

describe('edits', () => {
  test('move the numbers on other pages, which depend on all of the book', () => {
    const {html, render, read, write, path} = site(book)
    expect(render('docs/index.md').data.snekdown.dependencies).toContain(path('docs/a/mill.md'))
    write('docs/a/mill.md', read('docs/a/mill.md').replace('![', '![New](gears.png)[id=new]\n\n!['))
    expect(html('docs/index.md')).toContain('Figure 2.2')
    write('Glossary.toml', '[AE]\nlong = "Analytical Enigma"\n')
    expect(html('docs/back.md')).toContain('Analytical Enigma')
  })

  test('can put a page into the book, and take one out', () => {
    const {html, render, write, path} = site({...book, 'docs/new.md': '# New'})
    expect(html('docs/new.md')).toContain('>1</span> New')
    expect(render('docs/new.md').data.snekdown.dependencies).toContain(path('book.md'))
    write('book.md', '<[docs/index.md]\n<[docs/n*.md]')
    expect(html('docs/new.md')).toContain('>2</span> New')
    write('docs/n.md', '# Before')
    expect(html('docs/new.md')).toContain('>3</span> New')
    rmSync(path('docs/n.md'))
    expect(html('docs/new.md')).toContain('>2</span> New')
  })

  test('are the only reason to resolve a book again, and few files are looked at for a page', () => {
    const pages = Array.from({length: 300}, (_, index) => `docs/${index}.md`)
    let [resolved, looks] = [0, 0]
    const fileSystem = {
      ...nodeFileSystem,
      stat(path) {
        looks++
        return nodeFileSystem.stat(path)
      }
    }
    const extensions = [{name: 'count', transform: () => ({finish: () => void resolved++})}]
    const files = Object.fromEntries(pages.map((page) => [page, '# A']))
    const {html, write} = site({...files, 'book.md': '<[docs/*.md]'}, {fileSystem, extensions})

    vi.useFakeTimers({toFake: ['Date']})
    onTestFinished(() => void vi.useRealTimers())
    for (const page of pages) html(page)
    expect(resolved).toBe(1)
    expect(looks).toBeLessThan(60 * pages.length)

    write('docs/299.md', '# Last')
    write('docs/5.md', '[$last]')
    expect(html('docs/5.md')).toContain('/299/#last')
    expect(resolved).toBe(2)
  })
})

describe('a title in the front matter of an import', () => {
  const headings = async (files, settings) => {
    const {symbols} = await compile(project(files).options({settings}))
    return symbols.map(({title}) => title)
  }
  const titled = (title, body = '') => `---\ntitle: ${title}\n---\n${body}`
  const files = {
    'main.md': '<[a.md]\n<[b.md]\n<[list.md]',
    'a.md': titled('A', 'Text\n\n<[aside.md]'),
    'aside.md': titled('Aside'),
    'b.md': titled('Unused', '# B'),
    'list.md': '#[part] Part\n\n<[c.md]',
    'c.md': titled('C')
  }

  test('heads a chapter of a book', async () => {
    expect(await headings(files, {style: {class: 'book'}})).toEqual(['A', 'B', 'Part', 'C'])
  })

  test('is left out without a class', async () => {
    expect(await headings(files, {})).toEqual(['B', 'Part'])
  })
})
