import {afterEach, describe, expect, test, vi} from 'vitest'
import {convert, html, inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkPlaceholders from '../src/index.ts'

const files = {
  'Manifest.toml': '[metadata]\nauthor = "Ada"\n[custom_attributes]\n"My Key" = "*<b>*"'
}
const flat = (source) => html(source).replaceAll('\n', '')

afterEach(() => vi.unstubAllEnvs())

describe('values', () => {
  test.each([
    ['[[AUTHOR]]', 'Ada'],
    ['[[my key]]', '*&lt;b>*'],
    ['Hi![[author]]', 'Hi!Ada'],
    ['[by [[author]]](a)', '<a href="a">by Ada</a>'],
    ['[[[author]]](a)', '<a href="a">Ada</a>'],
    ['[[a]] [[set:a]][value=[[author]]]', 'Ada'],
    ['---\nwho: {name: Bo}\n---\n[[who.name]]', 'Bo'],
    ['---\nauthor: Bo\n---\n[[author]]', 'Bo']
  ])('%j', (source, expected) => {
    expect(inlineHtml(source, {files})).toBe(expected)
  })

  test('work alone, in headings, and make the id', () => {
    expect(html('# By [[author]]', {files}, remarkPlaceholders)).toBe('<h1 id="by-ada">By Ada</h1>')
  })

  test('work in metadata', () => {
    expect(html('[by=[[author]]]> a', {files})).toContain('<figcaption>Ada</figcaption>')
  })

  test('the title is the first heading unless it is set', () => {
    expect(html('[[title]]\n\n# A *b* [[author]]', {files})).toContain('<p>A b Ada</p>')
  })

  test('a definition alone leaves no paragraph', () => {
    expect(html('[[set:a]][value=1]\n[[set:b]][value=2]\n\n[[a]][[b]]')).toBe('<p>12</p>')
  })

  test('a program can add its own', () => {
    const values = {version: '2', shout: (metadata) => metadata.get('text').toUpperCase()}
    expect(inlineHtml('[[version]] [[shout]][text=hi]', {placeholders: {values}})).toBe('2 HI')
  })

  test.each(['nope', 'constructor', '__proto__', 'author'])('unknown %s warns', (name) => {
    const result = convert(`a [[${name}]][b=1]`)
    expect(result.html).toBe(`<p>a [[${name}]][b=1]</p>`)
    expect(result.messages).toEqual(['main.md:1:3 placeholder-unknown'])
  })

  test('one that is defined by itself warns', () => {
    expect(convert('[[set:a]][value=[[a]]] [[a]]').messages[0]).toContain('placeholder-cycle')
  })

  test.each([
    ['a[[0]] [[1, 2]] [[]] [[a]', 'a[[0]] [[1, 2]] [[]] [[a]'],
    ['\\[[date]]', '[[date]]'],
    ['`[[date]]`', '<code>[[date]]</code>'],
    ['[[date]](a)', '<a href="a">[date]</a>'],
    ['[[date]]\n\n[date]: a', '[<a href="a">date</a>]']
  ])('leaves %j, with no warning', (source, expected) => {
    expect(convert(source)).toMatchObject({html: `<p>${expected}</p>`, messages: []})
  })
})

describe('the clock', () => {
  test.each([
    ['[[date]]', '13.02.2009'],
    ['[[time]]', '23:31:30'],
    ['[[datetime]]', '13.02.2009 23:31:30'],
    ['[[date]][format="YYYY-MM-DD"]', '2009-02-13'],
    ['[[time]][format="HH:MM"]', '23:31'],
    ['[[date]][format="D MMMM YYYY"]', '13 February 2009'],
    ['[[date]][format=long]', 'February 13, 2009'],
    ['---\nlanguage: de\n---\n[[date]][format=long]', '13. Februar 2009'],
    ['---\ndate: 2020-08-20\n---\n[[date]] [[date]][format=long]', '2020-08-20 August 20, 2020']
  ])('%j', (source, expected) => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '1234567890')
    expect(inlineHtml(source)).toBe(expected)
  })
})

describe('the table of contents', () => {
  test('nests, also over a skipped level', () => {
    expect(flat('[[toc]]\n# A\n### B\n## C')).toContain(
      '<nav class="snek-toc"><ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li><li><a href="#c">C</a></li></ul></li></ul></nav>'
    )
  })

  test('leaves out hidden sections and deep levels', () => {
    expect(flat('[[toc]][ordered depth=1]\n#[toc-hidden] A\n## B\n# C\n## D')).toContain(
      '<nav class="snek-toc"><ol><li><a href="#c">C</a></li></ol></nav>'
    )
  })

  test('copies no link, footnote or id from a heading', () => {
    expect(flat('[[toc]]\n# *A* [b](c)[^1][?x]\n[^1]: d')).toContain(
      '<li><a href="#a-b"><em>A</em> b</a></li>'
    )
  })

  test.each([
    ['A ![Logo](a.png)', 'A'],
    ['![Logo](a.png) *A ![](a.png)b*', '<em>A b</em>'],
    ['<img src="a.png"> A', 'A'],
    ['[![Logo][a]](b)', 'Logo']
  ])('leaves out the picture in %j', (title, entry) => {
    const page = flat(`[[toc]]\n# ${title}\n\n[a]: a.png`)
    expect(/<nav.*?<a [^>]*>(.*?)<\/a>/.exec(page)?.[1].trim()).toBe(entry)
    expect(page).toMatch(/<h1.*<img/)
  })

  test('cuts the paragraph that it stands in', () => {
    expect(flat('a\n[[toc]]\nb\n# C')).toMatch(/^<p>a<\/p><nav.*<\/nav><p>b<\/p>/)
  })

  test('warns where no block can stand', () => {
    expect(convert('# [[toc]]').messages).toEqual(['main.md:1:3 placeholder-misplaced'])
  })
})
