import {describe, expect, test} from 'vitest'
import {convert, html} from '../../../../test/support/pipeline.ts'
import remarkCrossref from '../src/index.ts'

const files = {
  'a.png': 'x',
  'a.py': 'print(1)\n',
  'Glossary.toml': '[T]\nlong = "Long"',
  'Bibliography.toml': '[k]\ntype = "misc"\ntitle = "K"'
}
const numbered = {settings: {style: {number_headings: true}}}
const run = (source, options = {}) =>
  convert(source, {...options, files: {...files, ...options.files}})
const textsIn = (page, pattern) =>
  [...page.matchAll(pattern)].map((match) => match[1].replace(/<[^>]*>/g, ''))
const references = (...given) => textsIn(run(...given).html, /class="snek-ref">(.*?)<\/a>/gs)
const captions = (...given) => textsIn(run(...given).html, /<figcaption>(.*?)<\/figcaption>/gs)
const captionHtml = (value, more = '', options = {}) =>
  /<figcaption>(.*?)<\/figcaption>/s.exec(
    run(`[caption=${value}]\n| a | b\n\n${more}`, options).html
  )?.[1]

const everything = `![F](a.png)[id=f]

[id=t caption=T]
| a | b

$$$[id=e]
x
$$$

<[a.py][id=l caption=L]

[$f] [$t] [$e] [$l]
`

describe('numbers', () => {
  test('a figure', () => {
    expect(run('![A *b*](a.png)[id=f]').html).toBe(
      '<figure class="snek-figure" id="f"><img src="a.png" alt="A b"><figcaption><span class="snek-label">Figure 1:</span> A <em>b</em></figcaption></figure>'
    )
  })

  test('an equation', () => {
    expect(run('$$$[id=e]\nx\n$$$').html).toMatch(
      /^<div id="e" class="snek-equation" [^>]*><math [^>]*display="block".*<\/math><span class="snek-equation-number">\(1\)<\/span><\/div>$/
    )
  })

  test('each kind counts for itself, in reading order', () => {
    const source = `${everything}\n${everything.replace(/(id=|\[\$)(\w)/g, '$1x$2')}`
    expect(references(source).join()).toBe(
      'Figure 1,Table 1,Equation 1,Listing 1,Figure 2,Table 2,Equation 2,Listing 2'
    )
    expect(captions(everything)).toEqual(['Figure 1: F', 'Table 1: T', 'Listing 1: L'])
    expect(run(source).messages).toEqual([])
  })

  test('an id gives a number, and a caption alone does not', () => {
    const source =
      '![A](a.png)\n\n[caption=B]\n| a | b\n\n<[a.py][caption=C]\n\n!(a.png)[id=f]\n\n[id=t]\n| a | b'
    expect(captions(source)).toEqual(['A', 'B', 'C', 'Figure 1', 'Table 1'])
  })

  test.each([
    [{metadata: {language: 'de-AT'}}, 'Abbildung 1,Tabelle 1,Gleichung 1,Listing 1'],
    [{metadata: {language: 'ja'}}, '図1,表1,式1,リスト1'],
    [{metadata: {language: 'tlh'}}, 'Figure 1,Table 1,Equation 1,Listing 1'],
    [
      {labels: {figure: 'Fig.', table: '', equation: '({{number}})', listing: '<b>'}},
      'Fig. 1,1,(1),&lt;b> 1'
    ]
  ])('labels for %j', (settings, expected) => {
    expect(references(everything, {settings}).join()).toBe(expected)
  })
})

describe('headings', () => {
  const source = '# A\n### B\n## C\n##[toc-hidden] D\n### E\n## F\n# G\n\n[$f] [$e]\n'

  test('are numbered by the outline, but not the hidden ones', () => {
    const page = run(source, numbered).html
    expect(textsIn(page, /<h\d[^>]*>(.*?)<\/h/g).join()).toBe('1 A,1.1 B,1.2 C,D,E,1.3 F,2 G')
    expect(page.match(/ id="[^"]*"/g)).toEqual(run(source).html.match(/ id="[^"]*"/g))
    expect(references(source, numbered)).toEqual(['Section 1.3', 'E'])
  })

  test('have their number once in an ordered table of contents', () => {
    const page = run('[[toc]][ordered]\n# A\n## B', numbered).html
    expect(page.match(/<ol[^>]*>/g)).toEqual(Array(2).fill('<ol style="list-style:none">'))
    expect(textsIn(page, /<a [^>]*>(.*?)<\/a>/g)).toEqual(['1 A', '1.1 B'])
  })

  test('may refer to anything, themselves too', () => {
    const circle = '#[id=a] On [$f]\n#[id=b] See [$b]\n\n![F](a.png)[id=f]\n\n[$a]'
    expect(references(circle)).toEqual(['Figure 1', 'See b', 'On Figure 1'])
  })
})

describe('references', () => {
  test('name an anchor after what it stands in', () => {
    const source = '[?top]\n# *A*\n[?in]\n\n![F [?cap]](a.png)[id=f]\n\n[$top] [$in] [$cap]'
    expect(references(source)).toEqual(['top', 'A', 'Figure 1'])
    expect(run(source).html).toContain('<a href="#in" class="snek-ref"><em>A</em></a>')
  })

  test('find a key in another case or composition', () => {
    const source = '#[id=É] One\n#[id=x] Two\n#[id=X] Three\n[$e\u0301] [$x] [$X]'
    expect(references(source)).toEqual(['One', 'Two', 'Three'])
  })

  test('take any key for an ordinary one', () => {
    const result = run('#[id=__proto__] A\n[$__proto__] [$constructor]')
    expect(result.messages).toEqual(['main.md:2:14 reference-unknown'])
  })

  test('with an unknown key stay what Markdown makes of them', () => {
    const result = run('# intro\n[$itnro] [$x](two words) [$HOME](home) [$5] [$9.99](buy)')
    expect(result.html).toContain(
      '[$itnro] [$x](two words) <a href="home">$HOME</a> [$5] <a href="buy">$9.99</a>'
    )
    expect(result.reasons).toHaveLength(3)
    expect(result.reasons[0]).toContain('Did you mean `intro`?')
  })

  test('make no link inside a link', () => {
    expect(run('# A\n[see [$a]](/b) [$a](x [y](/z))').html).toContain(
      '<a href="/b">see A</a> <a href="#a" class="snek-ref">x y</a>'
    )
  })

  test('get hints only for the first fifty slips', () => {
    const slips = Array.from({length: 200}, (_, index) => `# key${index}\n[$keyy${index}]\n`)
    const {reasons} = run(slips.join(''))
    expect(reasons).toHaveLength(200)
    expect(reasons.filter((reason) => reason.includes('Did you mean'))).toHaveLength(50)
  })

  test('cannot copy a heading without limit', () => {
    const source = `#[id=a] ${'*b* '.repeat(50)}\n${'[$a] '.repeat(50)}`
    expect(run(source, {limits: {sourceBytes: 100_000}}).reasons).toEqual([
      expect.stringContaining('bytes of expanded source')
    ])
  })
})

describe('captions of tables and listings', () => {
  test('hold inline syntax', () => {
    expect(captionHtml('"1. *A* ~T[^k] $$x$$ [$b] [[b]]"', '# B\n[[set:b]][value=c]')).toMatch(
      /^1\. <em>A<\/em> <span class="snek-term">Long<\/span><sup class="snek-cite".*<math.*class="snek-ref">B<\/a> c$/
    )
    expect(run('<[a.py][caption="*A*"]').html).toContain('<figcaption><em>A</em></figcaption>')
  })

  test.each([
    ['"\\*a\\* \\"b\\" \\~T"', '*a* "b" ~T'],
    ['“# a”', '# a'],
    ['"</style><script>a</script>"', '&lt;/style>&lt;script>a&lt;/script>'],
    ['"[[toc]] <[a.py]"', '[[toc]] &lt;[a.py]'],
    ['[[v]]', '*a* ~T']
  ])('%s is text', (value, shown) => {
    expect(captionHtml(value, '[[set:v]][value="*a* ~T"]')).toBe(shown)
  })

  test("use their own file's footnotes, labels and folder", () => {
    const part = '[caption="A[^1] [b] [c](c.html)"]\n| a | b\n\n[^1]: Inner\n\n[b]: /inner'
    const {html: page, messages} = run('X[^1]\n\n<[sub/part.md]\n\n[^1]: Outer\n\n[b]: /outer', {
      files: {'sub/part.md': part}
    })
    expect(page).toMatch(
      /A<sup><a [^>]*>2<\/a><\/sup> <a href="\/inner">b<\/a> <a href="sub\/c.html"/
    )
    expect(page).toMatch(/Outer.*Inner/s)
    expect(messages).toEqual([])
  })

  test('report at their own column', () => {
    const result = run('<[b.md]', {files: {'b.md': 'A\n\n[id=t caption="See [$no]" x=1]\n| a | b'}})
    expect(result.messages).toEqual([
      'b.md:3:1 metadata-unknown-key',
      'b.md:3:20 reference-unknown'
    ])
  })
})

test('lists hold the numbered figures and tables, and are left out when empty', () => {
  const page = run(`[[lof]]\n[[LOT]]\n\n![Plain](a.png)\n\n${everything}`).html
  expect(textsIn(page, /<nav[^>]*>(.*?)<\/nav>/gs).map((text) => text.trim())).toEqual([
    'Figure 1: F',
    'Table 1: T'
  ])
  expect(page).toMatch(/class="snek-lof">.*?href="#f".*class="snek-lot">.*?href="#t"/s)
  expect(html('[[lof]]')).toBe('')
})

describe('pages', () => {
  const settings = {metadata: {title: '<T>', subtitle: 'S', author: ['A', 'B'], date: '2020'}}

  test('a title page shows the metadata, unless it is given its own', () => {
    const page = run('[[titlepage]][subtitle="" date=Spring]', {settings}).html
    expect(page).toMatch(/^<section class="snek-titlepage" style="[^"]*break-after:page">/)
    expect(page.match(/<p.*<\/p>/g)).toEqual([
      '<p class="snek-title">&lt;T></p>',
      '<p class="snek-author">A, B</p>',
      '<p class="snek-date">Spring</p>'
    ])
  })

  test('a logo is found beside its file, and warns if it is missing', () => {
    const inner = {'sub/t.md': '[[titlepage]][logo=l.png]', 'sub/l.png': 'x'}
    expect(run('<[sub/t.md]', {files: inner}).html).toContain(
      '<img src="sub/l.png" alt="" class="snek-logo">'
    )
    expect(run('[[titlepage]][logo=no.png]').messages).toEqual(['main.md:1:1 image-missing'])
  })

  test('a page break cuts its paragraph', () => {
    expect(html('a\n[[pagebreak]]\nb')).toBe(
      '<p>a</p>\n<div class="snek-pagebreak" style="break-after:page"></div>\n<p>b</p>'
    )
  })
})

test.each([
  ['size=tiny', 'font-size:60%'],
  ['size=small', 'font-size:80%'],
  ['size=LARGE', 'font-size:140%'],
  ['size=huge', 'font-size:200%'],
  ['size=12pt', 'font-size:12pt'],
  ['color=red size=150%', 'color:red;font-size:150%']
])('the text size %s', (metadata, style) => {
  expect(html(`§[${metadata}]a§[]`)).toBe(`<p><span style="${style}">a</span></p>`)
})

test.each(['12', '-1em', '"1em;color:red"'])('%s is no text size', (size) => {
  const result = convert(`§[size=${size}]a§[]`)
  expect(result.messages).toEqual(['main.md:1:1 metadata-invalid-value'])
  expect(result.html).not.toContain('font-size')
})

test('the plugin works alone', () => {
  const source = '[[titlepage]]\n\n#[id=a] A\n\n![F](a.png)[id=f]\n\n[$f] [$a] [[date]]\n\n[[lof]]'
  const {html: page, messages} = convert(source, numbered, remarkCrossref)
  expect(page).toMatch(
    /snek-title">A<.*Figure 1:.*>Figure 1<.*>Section 1<.*\[\[date\]\].*snek-lof/s
  )
  expect(messages).toEqual([])
})

test('it can be turned off', () => {
  expect(html('# A\n[$a]', {crossref: false, ...numbered})).toBe('<h1 id="a">A</h1>\n<p>[$a]</p>')
})
