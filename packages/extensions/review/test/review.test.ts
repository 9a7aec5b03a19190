import {render} from '@snekdown/build'
import {describe, expect, test} from 'vitest'
import {convert, formatter, html, inlineHtml} from '../../../../test/support/pipeline.ts'

const final = {settings: {review: {show: 'final'}}}
const shown = (value) => inlineHtml(value).replaceAll(' class="snek-change"', '')

test.each([
  ['a {++*b*++} c', 'a <ins><em>b</em></ins> c'],
  ['{--www.a.org/b--}', '<del><a href="http://www.a.org/b">www.a.org/b</a></del>'],
  ['<b>a {++b</b> c++}', '<b>a <ins>b</ins></b><ins> c</ins>'],
  ['wo{--o--}rd', 'wo<del>o</del>rd'],
  ['{~~old~>new~~}', '<del>old</del><ins>new</ins>'],
  ['{==a {++b++}==}', '<mark>a </mark><mark><ins>b</ins></mark>'],
  ['*a {--b* c--}', '<em>a <del>b</del></em><del> c</del>'],
  ['{++a++}{>>@Ann Lee<<}', '<ins title="Ann Lee">a</ins>'],
  [
    'a{>>@Ann: *b* \\<<} <b><<}',
    'a<span class="snek-comment" role="note">[Ann: *b* &lt;&lt;} &lt;b>]</span>'
  ],
  ['a{++\n\n++}b', 'a<ins>¶</ins></p>\n<p>b']
])('%j is marked', (value, expected) => {
  expect(shown(value)).toBe(expected)
})

test.each(['{--help} or {--a|--b}', 'C++} and a ~> 1.2', '`{++a++}`', '\\{++a++}'])(
  '%j is text',
  (value) => {
    expect(convert(value)).toMatchObject({html: html(value, {review: false}), messages: []})
  }
)

describe.each([[[]], [['pandoc']]])('with the dialects %j', (dialects) => {
  const built = async (value, more = {}) =>
    render({value, dialects, fragment: true, cache: false, ...more})

  test.each([
    ['A {~~old~>new~~} {==one==}{>>Why?<<}.', 'A new one.'],
    ['One{--\n\n--} two', 'One two'],
    ['One{++\n\n++}two', 'One\n\ntwo'],
    ['# {~~Old~>New~~} title', '# New title'],
    ['- a\n- {--b--}\n- c', '- a\n- c'],
    ['A{--\n\n> b\n\n```\nc\n```\n\nd--} e', 'A e'],
    ['a{--[^n]--}\n\n[^n]: Note', 'a'],
    ['| a |\n| - |\n| {--b--} |\n| {++c++} |', '| a |\n| - |\n| c |']
  ])('the final text of %j is that of %j', async (value, edited) => {
    const result = await built(value, final)
    expect(result.value).toBe((await built(edited)).value)
    expect(result.value).toMatch(/\w/)
    expect(result.messages.filter(({ruleId}) => ruleId.startsWith('review'))).toEqual([])
  })

  test('a build warns once, with the count', async () => {
    const {messages} = await built('a\n\nb {++c++}{>>@Ann<<} {~~d~>e~~}{>>f<<}')
    expect(messages.map(String)).toEqual([expect.stringMatching(/:3:3:.*2 changes and 1 comment /)])
  })
})

test.each([
  ['a ~ULP b {~~old~>new~~}', 'a ~ULP b new'],
  ['{++~ULP++} {++~C++++}', '~ULP ~C++'],
  ['a ~ULP {>>b~ c<<}d', 'a ~ULP d']
])('the terms in %j stay terms', (value, edited) => {
  const options = {...final, glossary: {terms: {ULP: {long: 'unit'}, 'C++': {long: 'language'}}}}
  expect(html(value, options)).toBe(html(edited, options))
  expect(html(value, options)).not.toContain('~ULP')
})

test('a removed word has no part in an id', () => {
  expect(html('# {--Old --}title')).toContain('id="title"')
})

test('a caption may be changed', () => {
  const value = '![A {~~box~>ball~~}](a.png)[id=a]'
  expect(html(value, final)).toBe(html('![A ball](a.png)[id=a]'))
})

test('an added image is still a figure', () => {
  expect(html('{++![A box](a.png)[id=a]++}')).toMatch(/^<ins class="snek-changed">\s*<figure/)
})

test('a change that is never closed stays, and warns at its mark', () => {
  expect(convert('a\n{++b--}')).toMatchObject({
    html: '<p>a\n{++b--}</p>',
    messages: [expect.stringMatching(/2:1.* review-unclosed/)]
  })
})

test('remark-stringify writes marks back, and escapes text that looks like one', () => {
  const value = 'a {~~b~>*c*~~}{>>@Ann: d<<} \\{++e++\\}\n'
  expect(String(formatter.processSync(value))).toBe(value)
})
