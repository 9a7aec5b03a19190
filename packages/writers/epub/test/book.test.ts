import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {browserTest, openPage} from '../../../../test/support/browser.ts'
import {project} from '../../../../test/support/project.ts'
import {book, picture} from './support.ts'

const words = (html) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
const manifest = (text) => ({'Manifest.toml': text})

describe('chapters', () => {
  test.each([
    ['# A\n\na\n\n## B\n\n# C', ['A a B', 'C']],
    ['x\n\n## A\n\n## B', ['x', 'A', 'B']],
    ['# Title\n\n## A\n\n### a\n\n## B', ['Title', 'A a', 'B']],
    ['# A\n\n> # B\n\n# C', ['A B', 'C']],
    [
      '---\ntitle: T\ndate: 2020\n---\n[[titlepage]]\n\nx\n\n[[pagebreak]]\n\n# A',
      ['T 2020', 'x', 'A']
    ],
    ['<div>\n\n# A\n\n<b>open\n\n# B', ['A open', 'B']],
    ['No heading', ['No heading']]
  ])('%j', async (source, expected) => {
    expect((await book(source)).chapters.map(words)).toEqual(expected)
  })

  test('an anchor above a heading goes with the heading', async () => {
    const {chapters} = await book('# A\n\n[x](#old)\n\n<a id="old"></a>\n\n# B')
    expect(chapters[0]).toContain('href="chapter-2.xhtml#old"')
  })

  test('the navigation nests headings, without hidden ones and footnote marks', async () => {
    const {text} = await book('# A[^1]\n\n### B *b*\n\n#[toc-hidden] C\n\n# D\n\n[^1]: Note')
    expect(text('nav.xhtml')).toContain(
      '<ol><li><a href="chapter-1.xhtml#a">A</a><ol><li><a href="chapter-1.xhtml#b-b">B b</a></li></ol></li><li><a href="chapter-3.xhtml#d">D</a></li></ol>'
    )
  })

  test('a footnote stands in the chapter that first refers to it', async () => {
    const {chapters} = await book('# A\n\na[^x]\n\n# B\n\nb[^y][^x]\n\n[^x]: One\n[^y]: Two')
    expect(chapters[0]).toMatch(/<aside id="user-content-fn-x" epub:type="footnote".*1\. .*One/s)
    expect(chapters[1]).toMatch(/<aside id="user-content-fn-y".*2\. .*Two/s)
    expect(chapters[1]).toMatch(/<a href="chapter-1.xhtml#user-content-fn-x"[^>]*"noteref"/)
    expect(chapters[1]).not.toContain('One')
  })
})

describe('links', () => {
  const figures = (id) =>
    `# 1 Intro\n\nSee [$${id}].\n\n# Two\n\n![A](a.png)[id=fig-a]\n\n# Three\n\n![B](a.png)[id=${id}]`

  test('a reference in chapter 1 leads to a figure in chapter 3', async () => {
    const {chapters, messages} = await book(figures('fig-b'), {'a.png': await picture('png')})
    expect(messages).toEqual([])
    expect(chapters[0]).toMatch(/<a href="chapter-3\.xhtml#fig-b"[^>]*>Figure\s2<\/a>/)
    expect(chapters[2]).toMatch(/<figure[^>]* id="fig-b"/)
  })

  browserTest('a browser follows it, also with an id that XML does not allow', async () => {
    const {zip} = await book(figures('fig:b'), {'a.png': await picture('png')})
    const {page, errors} = await openPage(project(zip).path('EPUB/chapter-1.xhtml'))
    await Promise.all([page.waitForNavigation(), page.click('a.snek-ref')])
    expect(await page.$eval(':target', (node) => node.textContent.trim())).toMatch(/^Figure\s2: B$/)
    expect(await page.$eval('img', (image) => image.naturalWidth)).toBe(4)
    expect(errors).toEqual([])
  })

  test('one to a file or to nothing keeps its text, and warns where it stands', async () => {
    const {chapters, messages} = await book('<[a.md]', {'a.md': '[a](#nope)\n[b](<b c.pdf>)'})
    expect(chapters).toEqual(['<p><span>a</span>\n<span>b</span></p>'])
    expect(messages).toEqual(['a.md:1:1 link-dead', 'a.md:2:1 epub-link-dropped'])
  })
})

describe('images', () => {
  test('each is packed once, in a format that EPUB allows', async () => {
    const files = {'ä b.jpg': await picture('jpeg'), 'b.webp': await picture('webp')}
    const {names, zip} = await book('![](<ä b.jpg>) ![](b.webp) <img src="ä b.jpg">', files)
    expect(names.filter((name) => name.startsWith('media/'))).toEqual([
      'media/1.jpeg',
      'media/2.png'
    ])
    expect(Buffer.from(zip['EPUB/media/1.jpeg'])).toEqual(files['ä b.jpg'])
  })

  test('a remote one becomes a link, unless it may be fetched', async () => {
    const source = 'x ![Logo](https://example.org/a.png)'
    expect(await book(source)).toMatchObject({
      chapters: ['<p>x <a href="https://example.org/a.png">Logo</a></p>'],
      messages: ['main.md:1:3 epub-remote']
    })
    const fetch = async (url) => ({url, bytes: await picture('png')})
    expect((await book(source, {}, {allowRemote: true, fetch})).names).toContain('media/1.png')
  })

  test('the cover is the first page', async () => {
    const files = {...manifest('[metadata]\ncover = "c.png"'), 'c.png': await picture('png')}
    const opf = (await book('x', files)).text('package.opf')
    expect(opf).toContain('href="media/1.png" media-type="image/png" properties="cover-image"')
    expect(opf).toMatch(/<spine[^>]*>\n<itemref idref="cover.xhtml"/)
  })

  test.each([
    ['c.png', 'file-missing'],
    ['../c.png', 'outside-root']
  ])('the cover %s is an error', async (cover, rule) => {
    const {messages, bytes} = await book('x', manifest(`[metadata]\ncover = "${cover}"`))
    expect(messages).toEqual([`Manifest.toml:2:1 ${rule}`])
    expect(bytes).toBeUndefined()
  })
})

describe('raw HTML', () => {
  test.each([
    ['<p title="a<b" onclick=x>&nbsp;<br>', '<p title="a&lt;b">\u00A0<br/></p>'],
    ['<center>a</center>', '<div style="text-align:center">a</div>'],
    ['<div><x-y z>a</x-y><!-- b --></div>', '<div>a</div>'],
    ['<b>\n\n- a', '<div style="font-weight:bold">\n<ul>\n<li>a</li>\n</ul></div>'],
    ['<h2><p>a</p></h2>', '<h2><span style="display:block">a</span></h2>'],
    [
      '<iframe src="https://example.org/"></iframe>',
      '<a href="https://example.org/">https://example.org/</a>'
    ],
    ['a\u0008b\uFFFE', '<p>ab</p>']
  ])('%j', async (source, expected) => {
    expect((await book(source)).chapters).toEqual([expected])
  })

  test('a script is left out with a warning, and a style applies to all chapters', async () => {
    const {chapters, messages, text} = await book(
      '<style>p > b {color: red}</style>\n\n<script>x</script>'
    )
    expect(chapters).toEqual([''])
    expect(messages).toEqual(['main.md:3:1 epub-element-dropped'])
    expect(text('style-2.css')).toBe('p > b {color: red}')
  })

  test.each([1000, 10_000])('%i open tags meet the limit', async (count) => {
    expect((await book(`${'<div>'.repeat(count)}x`)).messages).toEqual([
      'main.md:1:1001 limit-exceeded'
    ])
  })
})

describe('the package', () => {
  test('values are text', async () => {
    const values =
      '[metadata]\ntitle = "<a> & \\u0001b"\nauthor = "]]>"\nkeywords = ["x", "y"]\ndate = "20.08.2020"\nlanguage = "ar"'
    const opf = (await book('x', manifest(values))).text('package.opf')
    expect(opf).toContain('<dc:title id="title">&lt;a&gt; &amp; b</dc:title>')
    expect(opf).toContain('<dc:creator>]]&gt;</dc:creator>\n<dc:subject>x</dc:subject>')
    expect(opf).toContain('<dc:date>2020-08-20</dc:date>')
    expect(opf).toContain('page-progression-direction="rtl"')
  })

  test('with no title, the first heading or the file gives one', async () => {
    expect((await book('# 1 Intro')).text('package.opf')).toContain('>1 Intro</dc:title>')
    expect((await book('x')).text('package.opf')).toContain('>main</dc:title>')
  })

  test('the identifier outlasts an edit, and can be set', async () => {
    const identifier = async (source) =>
      /"identifier">(.+?)</.exec((await book(source)).text('package.opf'))[1]
    expect(await identifier('# A\n\none')).toBe(await identifier('# A\n\ntwo'))
    expect(await identifier('# A')).not.toBe(await identifier('# B'))
    expect(await identifier('---\nidentifier: urn:isbn:0201134470\n---')).toBe(
      'urn:isbn:0201134470'
    )
  })

  test('with SOURCE_DATE_EPOCH the bytes are the same at any time and in any folder', async () => {
    onTestFinished(() => void vi.unstubAllEnvs().useRealTimers())
    vi.stubEnv('SOURCE_DATE_EPOCH', '1600000000')
    const files = {'a.png': await picture('png')}
    const first = await book('# A [[time]]\n\n![](a.png)', files)
    vi.setSystemTime(Date.now() + 86_400_000)
    vi.stubEnv('TZ', 'Asia/Tokyo')
    const second = await book('# A [[time]]\n\n![](a.png)', files)
    expect(second.bytes).toEqual(first.bytes)
    expect(first.text('package.opf')).toContain('>2020-09-13T12:26:40Z<')
  })
})

test('newer CSS styles the same elements in CSS 3', async () => {
  const {chapters, text, messages} = await book(
    '`a`\n\n```\nb\n```\n\n> [c](https://example.org)',
    {
      'style.css': [
        'code:not(pre > code) { color: red }',
        'p:has(> a):hover::before, a:not(.b) { color: blue }',
        '@layer a { pre { margin: 0; code { top: 0 } } }',
        '@media (width >= 30em) { p { margin: 0 } }',
        '@container (width > 3em) { p { color: red } }'
      ].join('\n')
    }
  )
  expect(chapters[0].match(/<\w+ class="snek-selected-\d">./g)).toEqual([
    '<code class="snek-selected-1">a',
    '<p class="snek-selected-2"><'
  ])
  expect(
    text('style-2.css')
      .replace(/\s+/g, ' ')
      .trim()
      .split(/(?<=\}) ?(?![ }])/)
  ).toEqual([
    'code.snek-selected-1 { color: red }',
    'p.snek-selected-2:hover::before, a:not(.b) { color: blue }',
    'pre { margin: 0 }',
    'pre code { top: 0 }',
    '@media (min-width: 30em) { p { margin: 0 } }'
  ])
  expect(messages).toEqual([expect.stringContaining('epub-css-dropped')])
})

test.each([
  ['Text', 'textual', 'textual', 'none'],
  ['![A dot](dot.png)', 'textual visual', 'textual,visual textual', 'none'],
  ['![A dot](dot.png) ![](dot.gif)', 'textual visual', 'textual,visual', 'unknown']
])('the accessibility properties of %s say what it holds', async (source, ...expected) => {
  const files = {'dot.png': await picture('png'), 'dot.gif': await picture('gif')}
  const opf = (await book(`# A\n\n$$x$$ ${source}`, files)).text('package.opf')
  const values = (name) => opf.match(new RegExp(`(?<="schema:${name}">)[^<]+`, 'g')).join(' ')
  expect(['accessMode', 'accessModeSufficient', 'accessibilityHazard'].map(values)).toEqual(
    expected
  )
  expect(values('accessibilityFeature')).toMatch(/structuralNavigation.* MathML/)
  expect(values('accessibilityFeature').includes('alternativeText')).toBe(
    / textual$/.test(expected[1])
  )
  expect(values('accessibilitySummary')).toContain('table of contents')
})
