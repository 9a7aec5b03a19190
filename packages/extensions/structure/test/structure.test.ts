import sanitize from '@snekdown/host-sanitize'
import remarkSnekdown from '@snekdown/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {convert, formatter} from '../../../../test/support/pipeline.ts'

const files = {
  'a.png': 'x',
  'a.py': 'a\nb\n',
  'Glossary.toml': '[T]\nlong = "Long"',
  'Bibliography.toml': '[k]\ntype = "misc"\ntitle = "K"'
}
const book = '[style]\nclass = "book"\n'
const run = (source, manifest = book, more = {}) =>
  convert(source, {files: {...files, 'Manifest.toml': manifest, ...more}})
const textsIn =
  (pattern) =>
  (...given) =>
    [...run(...given).html.matchAll(pattern)].map((match) => match[1].replace(/<[^>]*>/g, ''))
const references = textsIn(/class="snek-ref">(.*?)<\/a>/gs)
const headings = textsIn(/<h\d[^>]*>(.*?)<\/h\d>/gs)
const captions = textsIn(/<figcaption>(.*?)<\/figcaption>/gs)
const heads = textsIn(/class="snek-head">(.*?)<\/strong>/gs)
const block = (name, metadata = '', content = 'Text') =>
  `[[begin:${name}]]${metadata && `[${metadata}]`}\n${content}\n[[end:${name}]]\n\n`
const lines = (...parts) => parts.join('\n\n')

describe('headings', () => {
  test('a book has divisions, parts, chapters and appendices', () => {
    const source = lines(
      '[[frontmatter]]',
      '# Preface',
      '## Thanks',
      '[[mainmatter]]',
      '#[part] One',
      '# A',
      '## B',
      '### C',
      '#### D',
      '#[unnumbered] Aside',
      '## E',
      '#[part] Two',
      '## F',
      '### G',
      '[[appendix]]',
      '# H',
      '## I',
      '# J',
      '[[backmatter]]',
      '# K',
      '[$one] [$a] [$b] [$d] [$f] [$h] [$i] [$k] [$two][number] [$j][NUMBER] [$b][page]'
    )
    expect(headings(source).join('|')).toBe(
      'Preface|Thanks|Part I One|1 A|1.1 B|1.1.1 C|D|Aside|E|Part II Two|2 F|2.1 G|A H|A.1 I|B J|K'
    )
    expect(references(source).join('|')).toBe(
      'Part I|Chapter 1|Section 1.1|D|Chapter 2|Appendix A|Section A.1|K|II|B|Section 1.1'
    )
    expect(run(source).messages).toEqual([])
  })

  test('a class only changes defaults', () => {
    const source = '# A\n\n## B\n\n![F](a.png)[id=f]\n\n[$a] [$b] [$f]'
    expect(references(source, '[style]\nclass = "article"')).toEqual([
      'Section 1',
      'Section 1.1',
      'Figure 1'
    ])
    expect(references(source, `${book}number_depth = 1`)).toEqual(['Chapter 1', 'B', 'Figure 1.1'])
    expect(references(source, `${book}number_headings = false`)).toEqual(['A', 'B', 'Figure 1.1'])
    expect(references(source, `${book}number_by_chapter = false`).at(-1)).toBe('Figure 1')
  })

  test('parts and appendices are numbered without a class, unless the settings refuse', () => {
    const source = lines('#[part] P', '# A', '[[appendix]]', '## B')
    expect(headings(source, '')).toEqual(['Part I P', 'A', 'A B'])
    expect(headings(source, '[style]\nnumber_headings = false')).toEqual(['P', 'A', 'B'])
  })

  test('letters go on after Z', () => {
    expect(headings(`[[appendix]]\n\n${'# X\n\n'.repeat(28)}`).slice(25)).toEqual([
      'Z X',
      'AA X',
      'AB X'
    ])
  })

  test('figures outside the chapters share one plain count', () => {
    const figure = (id) => `![F](a.png)[id=${id}]`
    const source = lines(figure('a'), '# One', figure('b'), '#[unnumbered] Two', figure('c'))
    expect(captions(source)).toEqual(['Figure 1: F', 'Figure 1.1: F', 'Figure 2: F'])
  })

  test.each(['#[path] A', '#[art] A', '#[parts] A'])('%s is no heading', (source) => {
    expect(run(source).html).toBe(`<p>${source}</p>`)
  })

  test("a user's placeholder or template wins", () => {
    expect(run('[[appendix]]', 'appendix = "Mine"').html).toBe('<p>Mine</p>')
    expect(run('[[appendix]]\n\n[[set:appendix]][value=Set]').html).toBe('<p>Set</p>')
    const source = `<[note.md][type=template]\n\n${block('note')}`
    expect(run(source, book, {'note.md': 'Mine: [[content]]'}).html).toBe('<p>Mine: Text</p>')
  })

  test('a division needs a line of its own', () => {
    expect(run('# A [[appendix]]').messages).toEqual(['main.md:1:5 placeholder-misplaced'])
  })
})

describe('statements', () => {
  test('each kind counts within its chapter, with or without an id', () => {
    const source = `# A\n\n${block('theorem')}${block('lemma')}${block('theorem', 'unnumbered')}${block('theorem', 'id=t title="P"')}${block('proof', 'id=p')}# B\n\n${block('theorem')}[$t] [$p]`
    expect(heads(source)).toEqual([
      'Theorem 1.1.',
      'Lemma 1.1.',
      'Theorem.',
      'Theorem 1.2 (P).',
      'Proof.',
      'Theorem 2.1.'
    ])
    expect(references(source)).toEqual(['Theorem 1.2', 'Proof'])
    expect(run(source).html.match(/∎/g)).toHaveLength(1)
  })

  test('a title holds inline syntax, and HTML stays text', () => {
    const {html, messages} = run(`${block('lemma', 'title="*a* ~T[^k] <b> [^n]"')}[^n]: Note`)
    expect(html).toMatch(/\(<em>a<\/em> .*Long.*snek-cite.*&lt;b>.*data-footnote-ref/)
    expect(messages).toEqual([])
  })

  test('a template may make statements', () => {
    const template = {'law.md': block('theorem', 'title=[[name]]', '[[content]]')}
    const source = `<[law.md][type=template]\n\n${block('law', 'name=A')}${block('law', 'name=B')}`
    expect(heads(source, '', template)).toEqual(['Theorem 1 (A).', 'Theorem 2 (B).'])
  })

  test('labels follow the language and the settings', () => {
    const source = `# A\n\n${block('theorem')}${block('proof')}${block('note')}${block('abstract')}[$a]`
    const manifest = `language = "de"\n${book}[labels]\nnote = "Merke"`
    expect(heads(source, manifest)).toEqual(['Satz 1.1.', 'Beweis.', 'Merke', 'Zusammenfassung'])
    expect(references(source, manifest)).toEqual(['Kapitel 1'])
  })

  test('a manifest adds kinds, and shares counts', () => {
    const manifest =
      '[kinds.guess]\nlabel = "Hunch"\ncounter = "lemma"\n[kinds.lemma]\ncounter = "theorem"\n[kinds.axiom]\nlabel = "Axiom"'
    const source = ['theorem', 'guess', 'lemma', 'axiom'].map((name) => block(name)).join('')
    expect(heads(source, manifest)).toEqual(['Theorem 1.', 'Hunch 2.', 'Lemma 3.', 'Axiom 1.'])
    expect(run(source, manifest).messages).toEqual([])
  })

  test.each([
    ['[kinds.a]\ncounter = "b"\n[kinds.b]\ncounter = "a"', [2, 4], 'kind-invalid', 'a → b → a'],
    ['[kinds.a]\ncounter = "a"', [2], 'kind-invalid', 'a → a'],
    ['[kinds.a]\n\ncounter = "theorm"', [3], 'kind-invalid', 'Did you mean `theorem`'],
    ['[kinds.a]\nlable = "A"', [2], 'setting-unknown', 'Did you mean `label`'],
    ['[kinds.a]\nlabel = 1', [2], 'setting-invalid', 'must be text']
  ])('%j is told at its line', (manifest, places, rule, reason) => {
    const {file} = run('Text', manifest)
    expect(file.messages.map(({line, ruleId}) => [line, ruleId])).toEqual(
      places.map((line) => [line, rule])
    )
    expect(file.messages[0].reason).toContain(reason)
  })

  test('an unknown kind and an unclosed block are told at their place', () => {
    expect(run(`A\n\n${block('theorm')}`).reasons).toEqual([
      'Unknown template `theorm`. Did you mean `theorem`?'
    ])
    expect(run(block('hypothesis')).reasons[0]).toContain('[kinds.hypothesis]')
    expect(run('A\n\n[[begin:proof]]\nB').messages).toEqual(['main.md:3:1 template-unclosed'])
  })
})

describe('alerts', () => {
  test.each(['> [!NOTE]\n> A', '> [!note]  \n> A', '> [!NOTE]\n>\n> A', '> [!NOTE]\r\n> A'])(
    '%j is a callout',
    (source) => {
      expect(run(source).html).toBe(run(block('note', '', 'A')).html)
    }
  )

  test.each([
    '> [!NOTE] A',
    '> [!NOTE]*A*',
    '> \\[!NOTE]\n> A',
    '> [!OTHER]\n> A',
    '> A\n> [!NOTE]'
  ])('%j stays a quote', (source) => {
    expect(run(source).html).toMatch(/^<blockquote>.*\[!/s)
  })

  test.each([
    '> [!NOTE]\n> A',
    '> [!tip]\n>\n> A',
    '> \\[!NOTE]\n> A',
    '> A\n>\n> \\[!NOTE]',
    '\\[!NOTE]'
  ])('remark-stringify writes %j back', (source) => {
    const processor = unified().use(remarkParse).use(remarkSnekdown).use(remarkStringify)
    expect(processor.stringify(processor.parse(source))).toBe(`${source}\n`)
  })

  test('they need their setting', () => {
    expect(run('> [!NOTE]\n> A', '').html).toContain('<blockquote>')
  })

  test('escapes in the first paragraph keep their marks straight', () => {
    expect(run('> [!NOTE]\n> "a" \\"b\\"').html).toContain('“a” "b"')
  })
})

describe('figures', () => {
  const pair = '![L](a.png)[id=l]\n![](a.png)[id=r alt="Right"]'

  test('images in a figure are subfigures', () => {
    const source = `# A\n\n[$r] [$l][number] [$f]\n\n[[lof]]\n\n[[appendix]]\n\n# B\n\n# C\n\n${block('figure', 'id=f caption="*Both*" short=S', pair)}`
    const {html, messages} = run(source)
    expect(references(source)).toEqual(['Figure B.1b', 'B.1a', 'Figure B.1'])
    expect(captions(source)).toEqual(['(a) L', '(b)', 'Figure B.1: Both'])
    expect(html.match(/alt="\w*"|width:\d+%/g)).toEqual([
      'width:50%',
      'alt="L"',
      'width:50%',
      'alt="Right"'
    ])
    expect(html.match(/<li>.*<\/li>/g)).toEqual([
      '<li><a href="#f"><span class="snek-label">Figure B.1:</span> S</a></li>'
    ])
    expect(messages).toEqual([])
  })

  test('the id of a subfigure numbers its figure, and a lone image has no letter', () => {
    expect(captions(block('figure', '', pair), '')).toEqual(['(a) L', '(b)', 'Figure 1'])
    expect(captions(block('figure', 'id=f caption=C', '![](a.png)'), '')).toEqual(['Figure 1: C'])
  })

  test('images and tables take a short caption, and images a description', () => {
    const {html} = run(
      '[[lof]]\n\n[[lot]]\n\n![Long](a.png)[id=f short=F alt=Alt]\n\n[id=t caption=Long short=T]\n| a | b',
      ''
    )
    expect(html).toMatch(/Figure 1:<\/span> F<.*Table 1:<\/span> T<.*alt="Alt".*Long/s)
  })

  test('a reference to what has no number warns', () => {
    expect(run(`${pair}\n\n[$l] [$r](right)`).messages).toEqual([
      'main.md:4:1 reference-unnumbered'
    ])
    expect(run('#[unnumbered] A\n\n[$a] [$a][number]').messages).toEqual([
      'main.md:3:6 reference-unnumbered'
    ])
  })

  test('a link wins over `[number]`', () => {
    expect(run('# A\n\n[$a][number]\n\n[number]: /url').html).toContain('<a href="/url">$a</a>')
    expect(run('# A\n\n[$a][page](/url)').html).toContain('<a href="/url">page</a>')
  })
})

describe('fences', () => {
  const fence = (info) => `~~~${info}\na\nb\n~~~\n`

  test('code is a listing, and a drawn diagram a figure', () => {
    const source =
      fence('js [id=a caption="*A* \\"b\\""]') +
      fence('dot[id=b]') +
      fence('[id=c caption="No language"]')
    expect(captions(source, '')).toEqual([
      'Listing 1: A "b"',
      'Listing 2',
      'Listing 3: No language'
    ])
    expect(captions(source, '[features]\ndiagrams = true')[1]).toBe('Figure 1')
    expect(run(source).html.match(/language-[^"]*/g)).toEqual(['language-js', 'language-dot'])
  })

  test.each([fence('py [line_numbers]'), '<[a.py][line_numbers lang=py]'])(
    '%j has numbered lines',
    (source) => {
      expect(run(source).html).toBe(
        '<pre><code class="language-py snek-lines"><span class="snek-line">a\n</span><span class="snek-line">b\n</span></code></pre>'
      )
    }
  )

  test.each([
    'js [1-2|3]',
    'js [config.js]',
    'js [id]',
    'js [app/[id].ts]',
    'js title="[id=a]"',
    'js [data=1]'
  ])("%s is another tool's", (info) => {
    expect(run(fence(info))).toMatchObject({html: run(fence('js')).html, messages: []})
  })

  test('slips are told', () => {
    expect(run(fence('js [caption="A]')).messages).toEqual(['main.md:1:1 fence-metadata-invalid'])
    expect(run(fence('js [captoin=A]')).reasons).toEqual([
      'Unknown key `captoin`. Did you mean `caption`?'
    ])
  })
})

test('a title that comes from a heading has no number', () => {
  expect(run('[[titlepage]]\n\n# A').html).toContain('<p class="snek-title">A</p>')
})

test('the title page shows the authors in full', () => {
  const manifest =
    '[[metadata.author]]\nname = "A"\naffiliation = "<U>"\norcid = "https://orcid.org/0000-1"\n[[metadata.author]]\nname = "B"'
  const {html, messages} = run('[[titlepage]]\n\n[[author]]', manifest)
  expect(html).toMatch(
    /snek-author">A<br>.*&lt;U>.*href="https:\/\/orcid.org\/0000-1".*snek-author">B<.*<p>A, B<\/p>/s
  )
  expect(messages).toEqual([])
  const other = run('[[titlepage]][author=C]', manifest).html
  expect(other).toContain('snek-author">C<')
  expect(other).not.toContain('orcid')
  expect(run('A', '[[metadata.author]]\nemail = "a@example.org"').messages[0]).toContain(
    'setting-invalid'
  )
})

describe('other outputs', () => {
  const source = `#[part] P

#[unnumbered] U

[[appendix]]

# A

[$t][number] [$l][page]

${block('theorem', 'id=t title="T"')}${block('proof', '', '* a')}${block('tip', 'title=Try')}${block('figure', 'id=f caption=C', '![L](a.png)[id=l]\n![R](a.png)')}~~~js [caption="a \\"\`b\`\\"" line_numbers]
x
~~~
`
  const options = {files, settings: {style: {class: 'book'}}}
  const start = () => unified().use(remarkParse).use(remarkSnekdown, options)
  const file = {cwd: '/book', path: 'main.md', value: source}

  test('a formatter changes no meaning', () => {
    expect(run(String(formatter.processSync(source))).html).toBe(run(source).html)
  })

  test('portable Markdown has heads, alerts and letters', () => {
    const written = String(
      start()
        .use(remarkStringify)
        .processSync({...file})
    )
    for (const part of [
      '# Part I P',
      '[A.1](#t) [Figure A.1a](#l)',
      '<a id="t"></a>**Theorem A.1 (T).** Text',
      '**Proof.**\n\n- a\n\n∎',
      '> [!TIP]\n>\n> **Try**',
      '**(b)** R',
      '```js\nx'
    ]) {
      expect(written).toContain(part)
    }
  })

  test('the sanitiser keeps all of it', () => {
    const html = (...plugins) =>
      String(
        start()
          .use(remarkRehype)
          .use(plugins)
          .use(rehypeStringify)
          .processSync({...file})
      )
    expect(html([sanitize, {prefix: ''}])).toBe(html())
  })
})
