import {compileSync} from '@mdx-js/mdx'
import remarkSnekdown from '@snekdown/remark'
import {createElement} from 'react'
import {describe, expect, test} from 'vitest'
import {renderMdx} from './support/mdx.ts'

const Note = ({children}) => createElement('aside', {}, children)
const render = (value, files = {}) => renderMdx(value, {files, components: {Note}})
const compile = (value, files) =>
  String(
    compileSync(
      {cwd: '/book', path: 'main.mdx', value},
      {jsx: true, remarkPlugins: [[remarkSnekdown, {files}]]}
    )
  )

function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected an error')
}

describe('Snekdown that looks like JSX or an expression', () => {
  test.each([
    ['<-- back', '<p>⟵ back</p>'],
    ['<==>', '<p>⟺</p>'],
    ['a\n<== b <--> c', '<p>a\n⟸ b ⟷ c</p>'],
    ['> <-- a', '<blockquote>\n<p>⟵ a</p>\n</blockquote>'],
    ['<[a.md]', '<p>A</p>'],
    ['<[a.md] text', '<p>A text</p>'],
    ['see <[a.md].', '<p>see A.</p>'],
    ['<Note><[a.md]</Note>', '<aside>A</aside>'],
    ['<Note>\n  <[a.md]\n</Note>', '<aside><p>A</p></aside>'],
    ['<Note /> <-- here', '<p><aside></aside> ⟵ here</p>'],
    ['{1 + 1} <-- two', '<p>2 ⟵ two</p>'],
    ['<--- <[ <= b', '<p>&lt;--- &lt;[ &lt;= b</p>']
  ])('%j', (value, expected) => {
    expect(render(value, {'a.md': 'A'})).toBe(expected)
  })

  test('braces in metadata', () => {
    expect(render("[author=Ada year=1843 display='{{author}} - {{year}}']> text")).toContain(
      '<figcaption>Ada - 1843</figcaption>'
    )
    expect(render('[k]:[type=misc title="{a b}"]\n\n[^k]\n\n[[bib]]')).toContain('{a b}')
  })

  test.each(['$$ {a b} < {: c $$', '$$$\n{a b} < {: c\n$$$', '| x | y\n| $$ {a b $$ | z'])(
    'braces in math: %j',
    (value) => expect(render(value)).toMatch(/<math[^>]*>.*<mi>a<\/mi><mi>b<\/mi>/)
  )
})

describe('MDX itself', () => {
  test('keeps its JSX, expressions and exports', () => {
    expect(
      render(
        'export const n = 2\n\n<Note>\n  _{n * 2}_ {[[n]].length} {n <= 2 && <b>b</b>}\n</Note>'
      )
    ).toBe('<aside><p><u>4</u> 1 <b>b</b></p></aside>')
  })

  test('leaves our openers alone in attributes', () => {
    expect(render('<b title="<[a.md] <--" />')).toBe('<b title="&lt;[a.md] &lt;--"></b>')
  })

  test.each(['<1>', '<a -b>', '<!-- c -->', '{a b}'])('still refuses %j', (value) => {
    expect(errorOf(() => render(value)).source).toMatch(/^micromark-extension-mdx/)
  })
})

describe('an imported file', () => {
  test.each([
    '<Note>one line</Note>',
    '<Note>\n  a block\n</Note>',
    'in <Note>a</Note> sentence',
    '- <Note>a</Note> {1}',
    '<h2>typed</h2>\n\n{<h2>computed</h2>}\n\n## marked'
  ])('renders %j as the entry would', (value) => {
    const components = {Note, h2: 'h3'}
    expect(renderMdx('<[a.mdx]', {files: {'a.mdx': value}, components})).toBe(
      renderMdx(value, {components})
    )
  })

  test('can be one component inside a sentence', () => {
    expect(render('a <[a.mdx] c', {'a.mdx': '<b>b</b>'})).toBe('<p>a <b>b</b> c</p>')
  })

  test('brings its exports once, from any depth, but not its layout', () => {
    const files = {
      'a.mdx':
        'export const Hi = () => <i>hi</i>\nexport default () => "layout"\n\n# A\n\n<Hi />\n\n# B'
    }
    const html = render('- <[a.mdx]\n\n<[a.mdx][section=A]', files)
    expect(html.match(/<i>hi<\/i>/g)).toHaveLength(2)
  })

  test('brings its exports with a section', () => {
    const files = {'a.mdx': 'export const n = 7\n\n# A\n\n# B\n\nn is {n}'}
    expect(render('<[a.mdx][section=B]', files)).toContain('<p>n is 7</p>')
  })

  test('has its module paths rebased, and shares what the entry imports too', () => {
    const code = compile("import A from './ui/a.js'\n\n<[parts/p.mdx]", {
      'parts/p.mdx': "import A, {B} from '../ui/a.js'\nimport './p.css'\nimport C from 'c'\n\n<A />"
    })
    expect(code.match(/^import .*/gm)).toEqual([
      "import A from './ui/a.js';",
      'import {B} from "./ui/a.js";',
      'import "./parts/p.css";',
      "import C from 'c';"
    ])
  })

  test('may not give a name another meaning', () => {
    const files = {'parts/p.mdx': "text\n\nimport A from './a.js'"}
    expect(errorOf(() => compile("import A from './a.js'\n\n<[parts/p.mdx]", files))).toMatchObject(
      {
        name: 'parts/p.mdx:3:1',
        ruleId: 'import-name-clash',
        reason: expect.stringContaining('main.mdx:1:1')
      }
    )
  })

  test.each([
    ['a\n\n{1 +}', 3],
    ['a\n\nb <Note> c', 3],
    ['a\n\nb <1', 3],
    ['a\n\nimport x of y', 3]
  ])('is named by the error in %j', (value, line) => {
    expect(
      errorOf(() => render('# Main\n\n<[parts/bad.mdx]', {'parts/bad.mdx': value}))
    ).toMatchObject({
      file: 'parts/bad.mdx',
      line,
      fatal: true,
      importChain: ['main.mdx:3:1']
    })
  })
})
