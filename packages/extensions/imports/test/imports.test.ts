import {describe, expect, test} from 'vitest'
import {limitWords} from '../../../../test/support/limits.ts'
import {convert, html} from '../../../../test/support/pipeline.ts'
import remarkImports from '../src/index.ts'

const flat = (source, files) => html(source, {files}).replace(/>\n</g, '><')
const errors = (source, files, options) => convert(source, {files, ...options}).messages
const a = {'a.md': '*A*\n'}

describe('placement', () => {
  test.each([
    ['<[a.md]', '<p><em>A</em></p>'],
    ['x\n<[a.md]\ny', '<p>x</p><p><em>A</em></p><p>y</p>'],
    ['- <[a.md]\n- y', '<ul><li><em>A</em></li><li>y</li></ul>'],
    ['> <[a.md]', '<blockquote><p><em>A</em></p></blockquote>'],
    ['x <[a.md] y', '<p>x <em>A</em> y</p>'],
    ['<[a.md]\n<[ a.md ]  ', '<p><em>A</em></p><p><em>A</em></p>']
  ])('%j', (source, expected) => expect(flat(source, a)).toBe(expected))

  test('works alone', () => {
    expect(html('<[a.md]', {files: a}, remarkImports)).toBe('<p><em>A</em></p>')
  })

  test('works in a cell', () => {
    expect(flat('| x | y |\n|-|-|\n| <[a.md] | z |', a)).toContain('<td><em>A</em></td>')
  })

  test('paragraphs stay apart in a list item', () => {
    expect(flat('- <[b.md]', {'b.md': 'x\n\ny'})).toBe('<ul><li><p>x</p><p>y</p></li></ul>')
  })

  test.each([
    '```\n<[a.md]\n```',
    '    <[a.md]',
    '`<[a.md]`',
    '\\<[a.md]',
    '<div>\n<[a.md]\n</div>',
    '<[a.md',
    '<[]',
    'Box<[a.md]>',
    '<[a.md](b)',
    '<[a.md]\n\n[a.md]: b'
  ])('%j imports nothing', (source) => {
    const result = convert(source, {files: a})
    expect(result.html).not.toContain('<em>')
    expect(result.messages).toEqual([])
  })

  test('several paragraphs cannot stand in a sentence', () => {
    expect(errors('x <[b.md]', {'b.md': 'x\n\ny'})).toEqual(['main.md:1:3 import-not-inline'])
  })

  test('front matter is dropped, and an open fence stays in its file', () => {
    expect(flat('<[b.md]\ny', {'b.md': '---\ntitle: B\n---\n```\nx'})).toBe(
      '<pre><code>x\n</code></pre><p>y</p>'
    )
  })
})

describe('paths', () => {
  test('start beside the file, then beside the entry', () => {
    const files = {'p/a.md': '<[b.md]\n<[c.md]', 'p/b.md': 'near', 'b.md': 'far', 'c.md': 'top'}
    expect(flat('<[p/a.md]', files)).toBe('<p>near</p><p>top</p>')
  })

  test.each(['p\\é x.md', 'p/é%20x.md', 'p/e\u0301 x.md', './p/../p/é x.md'])('%s', (path) => {
    expect(flat(`<[${path}]`, {'p/é x.md': 'x'})).toBe('<p>x</p>')
  })

  test('a pattern gives natural order, without the file itself', () => {
    const files = {'main.md': '<[*.md]', '10.md': '10', '2.md': '2', 'd/1.md': '1', '.x.md': 'x'}
    expect(flat('<[*.md]', files)).toBe('<p>2</p><p>10</p>')
    expect(flat('<[**/*.md]', files)).toBe('<p>2</p><p>10</p><p>1</p>')
  })

  test('a pattern with no match warns, and an optional file may be absent', () => {
    expect(errors('<[x/*.md]\n<[b.md][optional]', {})).toEqual(['main.md:1:1 import-no-match'])
  })

  test('links and images are rebased', () => {
    const files = {
      'parts/a.md': 'x ![x](pic.png) ![y](top.png) [z](d.pdf#p) <img src="pic.png"> [u](/u)',
      'parts/pic.png': '',
      'top.png': ''
    }
    const result = convert('<[parts/a.md]', {files})
    expect(result.html.match(/(?<=(?:src|href)=")[^"]*/g)).toEqual([
      'parts/pic.png',
      'top.png',
      'parts/d.pdf#p',
      'parts/pic.png',
      '/u'
    ])
    expect(result.messages).toEqual([])
  })

  test('`ignored_imports` are skipped', () => {
    const files = {...a, 'c.toml': '[imports]\nignored_imports = ["a.md"]'}
    expect(flat('<[a.md]\n<[c.toml]', files)).toBe('')
  })

  test('every file that was read is a dependency', () => {
    const {file} = convert('<[a.md]', {files: {...a, 'manifest.toml': '', 'b.md': ''}})
    expect(file.data.snekdown.dependencies).toEqual(['/book/manifest.toml', '/book/a.md'])
  })
})

describe('parts and types', () => {
  const files = {
    'n.txt': '1\n2\n3\n4\n5\n',
    'r.rs': 'a\n// #region x\nb\n  // #region y\nc\n  // #endregion\nd\n// #endregion\ne',
    's.md': '# A\n## B c\n[x] y[^1]\n### D\n## E\n\n[x]: /x\n[^1]: note'
  }

  test.each([
    ['<[n.txt][lines="1,3-4"]', '<p>1\n3\n4</p>'],
    ['<[n.txt][lines=4-]', '<p>4\n5</p>'],
    ['<[n.txt][type=code lines=2 lang=js]', '<pre><code class="language-js">2\n</code></pre>'],
    ['<[r.rs][region=x]', '<pre><code class="language-rs">b\nc\nd\n</code></pre>'],
    ['x <[r.rs][region=y]', '<p>x <code>c</code></p>'],
    ['<[s.md][section=E shift=-1]', '<h1 id="e">E</h1>'],
    ['### T\n<[s.md][section=D shift=auto]', '<h3 id="t">T</h3><h4 id="d">D</h4>']
  ])('%j', (source, expected) => expect(flat(source, files)).toBe(expected))

  test('a section brings its subsections and the definitions that it needs', () => {
    const page = flat('<[s.md][section="b C"]', files)
    expect(page).toMatch(/B c.*href="\/x".*D.*note/s)
    expect(page).not.toContain('>E<')
  })

  test.each(['lines=9', 'lines=2-9', 'lines=0', 'lines=3-2', 'lines=x', 'region=z', 'section=Z'])(
    '%s is an error',
    (part) => expect(errors(`\n<[n.txt][${part}]`, files)).toEqual(['main.md:2:1 import-selection'])
  )

  test('a message in a range has the line that it has in the file', () => {
    const cut = {'b.md': 'a\n\nb\n\nc [[nope]]'}
    expect(errors('<[b.md][lines=3-]', cut)).toEqual(['b.md:5:3 placeholder-unknown'])
  })

  test('TOML is told apart by its tables, and the later setting wins', () => {
    const data = {
      'terms.toml': '[A]\nlong = "Long"',
      'refs.toml': '[k]\ntitle = "T"',
      'one.toml': '[metadata]\ntitle = "One"',
      'two.toml': '[metadata]\ntitle = "Two"',
      'b.md': '<[one.toml]'
    }
    const page = flat('~A[^k] [[title]]\n<[b.md]\n<[two.toml]\n<[terms.toml]\n<[refs.toml]', data)
    expect(page.replace(/<[^>]*>/g, '')).toBe('Long1 Two')
  })

  test('an encoding can be named', () => {
    expect(flat('<[b.md][encoding=latin-1]', {'b.md': Uint8Array.of(0xe9)})).toBe('<p>é</p>')
  })
})

describe('across files', () => {
  test('each file has its own footnotes', () => {
    const page = flat('<[a.md]\n<[b.md]', {
      'a.md': 'a[^1]\n\n[^1]: one',
      'b.md': 'b[^1]\n\n[^1]: two'
    })
    expect(page).toMatch(/>1<\/a><\/sup>.*>2<\/a><\/sup>.*one.*two/s)
  })

  test("link definitions are shared, and a file's own wins", () => {
    const files = {'a.md': '[go][home] [Other]', 'b.md': '[home]\n\n[home]: /b\n[other]: /o'}
    const page = flat('[other]\n\n[home]: /x\n\n<[a.md]\n<[b.md]', files)
    expect(page.match(/(?<=href=")[^"]*/g)).toEqual(['/o', '/x', '/o', '/b'])
  })

  test('ids are unique, and links follow them', () => {
    const files = {
      'a.md': '## Notes\n[b](p/b.md#notes) [c](c.md) [b](p/b.md)',
      'p/b.md': '# B\n## Notes\n[own](#notes) [a](../a.md#notes)',
      'c.md': 'text'
    }
    const page = flat('[[toc]]\n<[a.md]\n<[p/b.md]\n<[c.md]', files)
    expect(page.match(/(?<= id=")[^"]*/g)).toEqual(['notes', 'b', 'notes-1', 'c'])
    expect(page.match(/(?<=href="#)[^"]*/g).join(' ')).toBe(
      'notes b notes-1 notes-1 c b notes-1 notes'
    )
  })
})

describe('errors', () => {
  test('are all reported, where they stand, with the chain', () => {
    const files = {'a.md': '<[b.md]', 'b.md': 'x\n\n<[gone.md]\n\n<[lost.md]'}
    const {messages, file} = convert('\n<[a.md]', {files})
    expect(messages).toEqual(['b.md:3:1 file-missing', 'b.md:5:1 file-missing'])
    expect(file.messages[0]).toMatchObject({
      source: 'snekdown',
      fatal: true,
      file: 'b.md',
      line: 3,
      excerpt: '<[gone.md]',
      importChain: ['a.md:1:1', 'main.md:2:1']
    })
  })

  test('a cycle is one error that shows its chain', () => {
    const {messages, reasons} = convert('<[a.md]\n<[b.md]', {
      files: {'a.md': '<[b.md]', 'b.md': '<[a.md]'}
    })
    expect(messages).toEqual(['b.md:1:1 import-cycle'])
    expect(reasons[0]).toContain('a.md → b.md → a.md')
  })

  test.each([
    ['../x.md', 'outside-root'],
    ['/x.md', 'outside-root'],
    ['../*.md', 'outside-root'],
    ['d', 'file-unreadable'],
    ['d/x.png', 'file-binary'],
    ['https://example.invalid/a.md', 'remote-forbidden']
  ])('%s is %s', (path, rule) => {
    const files = {'/x.md': 'x', 'd/x.png': Uint8Array.of(137, 80, 0, 0)}
    expect(errors(`<[${path}]`, files)).toEqual([`main.md:1:1 ${rule}`])
  })

  test('each limit is named', () => {
    const chain = (count, times) =>
      Object.fromEntries(
        Array.from({length: count + 1}, (_, n) => [
          `${n}.md`,
          n === count ? 'x' : `<[${n + 1}.md]\n`.repeat(times)
        ])
      )
    const reasons = (files, limits) => convert('<[0.md]', {files, limits}).reasons.join()
    expect(reasons(chain(63, 1))).toBe('')
    expect(reasons(chain(64, 1))).toContain(limitWords.depth)
    expect(reasons(chain(70, 1), {depth: 80})).toBe('')
    expect(reasons(chain(10, 10))).toContain(limitWords.expansions)
    expect(reasons(chain(2, 10), {sourceBytes: 500})).toContain(limitWords.sourceBytes)
  })
})
