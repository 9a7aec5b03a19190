import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {limitWords} from '../../../../test/support/limits.ts'
import {pipeline} from '../../../../test/support/pipeline.ts'
import {preset, runner} from './support.ts'

const directives = {
  'markdown-pp': (path) => `!INCLUDE "${path}"`,
  'markdown-include': (path) => `#include "${path}"`,
  'mdx-include': (path) => `{! ${path} !}`,
  'readme-helper': (path) => `<!-- #include ${path} -->`
}
const nesting = Object.entries(directives).slice(0, 3)
const levels = (count, text) =>
  Object.fromEntries(Array.from({length: count}, (_, level) => [`${level}.md`, text(level + 1)]))

describe.each(nesting)('%s', (name, include) => {
  const run = runner(name)
  const chain = {'a.md': `A\n\n${include('b.md')}`, 'b.md': `B\r\n${include('c.md')}\r\n`}
  const importChain = ['b.md:2:1', 'a.md:3:1', 'main.md:1:1']

  test('an error three includes deep names its file, line and chain', () => {
    const {file} = run(include('a.md'), {...chain, 'c.md': `\n\n\n${include('gone.md')}`})
    const ruleId = name === 'mdx-include' ? 'include-skipped' : 'file-missing'
    expect(file.messages).toMatchObject([
      {name: 'c.md:4:1', ruleId, excerpt: include('gone.md'), importChain}
    ])
  })

  test("so does a fault in Snekdown's own syntax", () => {
    const files = {...chain, 'c.md': '\n_a_ [[nope]]'}
    const {file, html} = run(include('a.md'), files, {}, {dialects: [name, 'snekdown']})
    expect(file.messages).toMatchObject([{name: 'c.md:2:5', importChain}])
    expect(html).toContain('<u>a</u>')
  })

  test('a cycle is an error with its chain', () => {
    const {messages, reasons} = run(include('a.md'), {...chain, 'c.md': include('a.md')})
    expect(messages).toEqual(['c.md:1:1 import-cycle'])
    expect(reasons[0]).toContain('main.md → a.md → b.md → c.md → a.md')
  })

  test.each([
    [
      'expansions',
      {...levels(10, (next) => `${include(`${next}.md`)}\n`.repeat(10)), '10.md': 'x'}
    ],
    ['depth', levels(70, (next) => include(`${next}.md`))],
    ['sourceBytes', {'0.md': `${include('1.md')}\n`.repeat(99), '1.md': 'x'.repeat(2 ** 20)}]
  ])('the limit on %s stops a bomb', (limit, files) => {
    expect(run(include('0.md'), files).reasons).toEqual([
      expect.stringContaining(limitWords[limit])
    ])
  })

  test("an included file's images are found from the entry, else beside it", () => {
    const files = {
      'p/a.md': '![](top.png) ![](own.png) <img src="own.png">',
      'top.png': '',
      'p/own.png': ''
    }
    const {text, html, messages} = run(include('p/a.md'), files)
    expect(messages).toEqual([])
    expect(run(include('a.md'), {'a.md': '\n![](gone.png)'}).messages).toEqual([
      'a.md:2:1 image-missing'
    ])
    expect(text.trim()).toBe(files['p/a.md'])
    expect(html.match(/src="[^"]*"/g)).toEqual([
      'src="top.png"',
      'src="p/own.png"',
      'src="p/own.png"'
    ])
  })
})

describe.each(Object.entries(directives))('%s', (name, include) => {
  const run = runner(name)

  test.each(['../out.md', '/out.md', 'file:///out.md'])('does not read %s', (path) => {
    const {messages, text} = run(include(path), {'/out.md': 'secret'})
    expect(messages).toEqual(['main.md:1:1 outside-root'])
    expect(text).not.toContain('secret')
  })

  test('needs leave to use the network', () => {
    expect(run(include('https://example.com/a.md')).messages).toEqual([
      'main.md:1:1 remote-forbidden'
    ])
  })

  test('keeps CRLF, and drops byte order marks', () => {
    const plain = run(`a\n${include('p.md')}\nb`, {'p.md': 'p\nq\n'}).text
    const {text} = run(`\uFEFFa\r\n${include('p.md')}\r\nb`, {'p.md': '\uFEFFp\r\nq\r\n'})
    expect(text).toBe(plain.replaceAll('\n', '\r\n'))
  })

  test("leaves other text alone, and Snekdown's syntax off", () => {
    const text = '_x_  \t\r\n<[n.txt] [[toc]]\n\n\n*   a --> b'
    expect(run(text)).toMatchObject({
      text,
      html: expect.stringContaining('<em>x</em>'),
      messages: []
    })
  })
})

describe('conrefs', () => {
  const run = runner('conrefs')

  test('an error three references deep names its file and line', () => {
    const files = {'a.md': '[{:b}]{: #a}', 'b.md': '[{:c}]{: #b}', 'c.md': '\n[c {:gone}]{: #c}'}
    expect(run('{:a}', files).messages).toEqual(['c.md:2:4 conref-unknown'])
  })

  test('a cycle is an error with its chain', () => {
    expect(run('{:a}', {'d.md': '[{:b}]{: #a} [{:a}]{: #b}'}).reasons).toEqual([
      expect.stringContaining('a → b → a')
    ])
  })

  test.each([
    ['expansions', 10, 10],
    ['depth', 70, 1]
  ])('the limit on %s stops a bomb', (limit, count, width) => {
    const files = levels(count, (next) => `[${`{:${next}}`.repeat(width)}]{: #${next - 1}}`)
    expect(run(`{:0} [x]{: #${count}}`, files).reasons).toEqual([
      expect.stringContaining(limitWords[limit])
    ])
  })

  test('takes no sources from outside the root', () => {
    expect(run('a', {'/d.md': ''}, {sources: ['..']}).messages).toEqual(['main.md outside-root'])
  })
})

// From source the dialects load late, as they do in a browser.
describe('text from the network', () => {
  async function run(value, dialects, pages) {
    const fetch = async (url) => {
      if (!Object.hasOwn(pages, url)) throw new Error('the server answered 404')
      return {url, bytes: new TextEncoder().encode(pages[url])}
    }
    const file = new VFile({cwd: '/book', path: 'main.md', value})
    const options = {dialects, allowRemote: true, fetch, files: {'n.txt': 'local'}}
    await pipeline(options)
      .process(file)
      .catch((error) => expect(file.messages).toContain(error))
    return [String(file), file.messages.map(({name, ruleId}) => `${name} ${ruleId}`)]
  }
  const a = 'https://example.com/a'

  test('nests, with its own links and with syntax that the dialect brings', async () => {
    const pages = {[a]: `!INCLUDEURL "${a}2"`, [`${a}2`]: '[b](c) $x$'}
    expect(await run(`!INCLUDEURL "${a}"`, ['markdown-pp'], pages)).toEqual([
      expect.stringMatching(/^<p><a href="https:\/\/example.com\/c">b<\/a> <math /),
      []
    ])
  })

  test('is not searched for directives by mdx-include, unless asked', async () => {
    expect(await run(`{!+ ${a} !}`, ['mdx-include'], {[a]: '{! n.txt !}'})).toEqual([
      '<p>{! n.txt !}</p>',
      []
    ])
  })

  test.each([
    [{'markdown-pp': true}, `!INCLUDEURL "${a}"`, '!INCLUDEURL "file:n.txt"'],
    [{'markdown-include': true}, `#include "${a}.md"`, '#include "n.md"'],
    [{'mdx-include': {recurs_remote: true}}, `{! ${a} !}`, '{! n.txt !}'],
    [{'markdown-pp': true, 'mdx-include': true}, `!INCLUDEURL "${a}"`, '{! n.txt !}'],
    [{'mdx-include': true, 'markdown-pp': true}, `{! ${a} !}`, '!INCLUDE "*.txt"'],
    [{'markdown-pp': true, 'mdx-include': true}, `!INCLUDECODE "${a}"`, '{! n.txt !}'],
    [{'readme-helper': true, 'mdx-include': true}, `<!-- #include ${a} -->`, '{! n.txt !}'],
    [{'mdx-include': true, snekdown: true}, `{! ${a} !}`, '<[n.txt]']
  ])('cannot read local files with %j', async (dialects, source, page) => {
    const [html, messages] = await run(source, dialects, {[a]: page, [`${a}.md`]: page})
    expect(html).not.toContain('local')
    expect(messages).toEqual([expect.stringMatching(/^https:.*:1:1 remote-(?:forbidden|failed)$/)])
  })

  test('that cannot be fetched is an error', async () => {
    const [, messages] = await run(`{! ${a} !}`, {'mdx-include': {truncate_on_failure: false}}, {})
    expect(messages).toEqual(['main.md:1:1 remote-failed'])
  })
})

test('a formatter writes back the syntax that dialects bring', () => {
  const dialects = {'markdown-pp': true, conrefs: {supportsAttributes: true}}
  const formatter = unified()
    .use(remarkParse)
    .use(preset, {dialects, syntaxOnly: true})
    .use(remarkStringify)
  const text = '$a_*b*$ c\n\n$$\nd\n$$\n\n{: .e}\n'
  expect(String(formatter.processSync(text))).toBe(text)
})

describe('options', () => {
  const run = runner('mdx-include')

  test('a wrong name or type is reported', () => {
    expect(run('', {}, {basepath: 'a', allow_local: 'no'}).reasons).toEqual([
      'Unknown option `basepath`. Did you mean `base_path`?',
      'The option `allow_local` must be `true` or `false`'
    ])
    expect(run('', {}, {}, {dialects: ['conref']}).reasons).toEqual([
      'Unknown dialect `conref`. Did you mean `conrefs`?'
    ])
  })

  test('settings win, and keys that are meant for others pass', () => {
    const settings = {base_path: 'b', author: {name: 'A'}, images: {logo: 'x'}}
    expect(run('{! x !}', {'a/x': 'A', 'b/x': 'B'}, {base_path: 'a'}, {settings})).toMatchObject({
      text: 'B',
      messages: []
    })
  })
})
