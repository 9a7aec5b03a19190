import {render} from '@snekdown/build'
import {describe, expect, test} from 'vitest'
import {convert} from './support/pipeline.ts'
import {project} from './support/project.ts'

const nest = (opener, closer, count) => `${opener.repeat(count)}Core\n${closer.repeat(count)}`
const numbered = (count, text) => Array.from({length: count}, (_, n) => text(n)).join('')
const notes = (count) =>
  `A[^1]\n\n${numbered(count - 1, (n) => `[^${n + 1}]: B[^${n + 2}]\n\n`)}[^${count}]: Core\n`

async function built(text, options) {
  const {value, messages} = await render(project({'main.md': text}).options(options))
  return {value, messages: messages.map(({name, ruleId}) => `${name} ${ruleId}`)}
}

describe.each([
  ['HTML elements in one block', nest('<div>\n', '</div>\n', 5000), '201:1'],
  ['HTML elements around blocks', nest('<div>\n\n', '\n</div>\n', 300), '401:1'],
  ['HTML elements in a line', `A ${nest('<b>', '</b>', 300)}`, '1:603'],
  ['HTML blocks that paragraphs leave open', 'A <div>\n\n'.repeat(300), '401:3'],
  ['HTML elements that `/>` does not close', '<div/>\n'.repeat(300), '201:1'],
  ['HTML elements and quotes', `${'<div>\n'.repeat(150)}\n${'>'.repeat(150)} A`, '152:51'],
  [
    'HTML blocks that an inline end tag does not close',
    '<div><span><div></span>\n'.repeat(300),
    '67:12'
  ],
  ['HTML tables that an end tag does not close', '<div><table><td></div>\n'.repeat(300), '101:1'],
  ['items outside their lists', '<li><dd>\n'.repeat(300), '101:1'],
  ['annotations outside ruby', '<rt>\n'.repeat(300), '201:1'],
  ['links in SVG', `<svg>\n${'<a>\n'.repeat(300)}`, '201:1'],
  ['chained notes', notes(1000), '403:1'],
  ['a circle of notes', notes(1000).replace('Core', '[^1]'), '403:1'],
  ['quotes in chained notes', notes(150).replaceAll(': B', ': > B'), '203:1']
])('too many %s are refused', (_, text, place) => {
  const expected = [`main.md:${place} limit-exceeded`]

  test('in a build', async () => {
    expect(await built(text, {format: 'typst'})).toEqual({value: undefined, messages: expected})
  })

  test('in a pipeline', () => expect(convert(text).messages).toEqual(expected))
})

test.each([
  ['by themselves', nest('::: a\n', ':::\n', 5000), '201:1'],
  [
    'between quotes',
    numbered(2, (n) => `${'>'.repeat(n)}::: a\n`.repeat(150)) +
      numbered(2, (n) => `${'>'.repeat(1 - n)}:::\n`.repeat(150)),
    '200:2'
  ]
])('too many fenced divs %s are refused', async (_, text, place) => {
  const {messages} = await built(text, {dialects: ['pandoc']})
  expect(messages).toEqual([`main.md:${place} limit-exceeded`])
})

test('too many callouts are refused at a line', async () => {
  const {messages} = await built(nest('::: {.callout-note}\n', ':::\n', 300), {
    dialects: ['quarto']
  })
  expect(messages).toContain('main.md:201:1 limit-exceeded')
  expect(messages).not.toContain('main.md limit-exceeded')
})

test.each([
  ['closed elements', '<div><span>A</div>\n\n'.repeat(300)],
  ['elements without end tags', `<ul>\n${'<li><p><a name=a>A<br>\n'.repeat(300)}</ul>`],
  ['tags that end with their paragraph', 'A Vec<T>\n\n'.repeat(300)],
  ['tags that end with their item', '- A <div>\n'.repeat(300)],
  ['items without a list', '<li>A\n'.repeat(300)],
  ['crossed inline elements', '<div><b><i>A</b></i></div>\n'.repeat(300)],
  ['lines of a label', `<svg>\n<foreignObject>${'A<br>'.repeat(300)}</foreignObject></svg>`],
  ['links that end inside a block', `<div>${'<a><div>A</a></div>\n'.repeat(300)}`],
  ['shapes', `<svg>\n${'<path/>\n'.repeat(300)}</svg>`],
  ['tags in a script', `<script>\n${'"<div>"\n'.repeat(300)}</script>`],
  [
    'notes that refer to the one before',
    numbered(300, (n) => `A[^${n}]\n\n[^${n}]: See[^${Math.max(n - 1, 0)}]\n\n`)
  ]
])('many %s are not nested', (_, text) => expect(convert(text).messages).toEqual([]))

test.each(['html', 'md', 'typst', 'pandoc'])('200 levels are written as %s', async (format) => {
  for (const text of [nest('<div>\n', '</div>\n', 200), notes(200), `${'>'.repeat(200)} Core`]) {
    const {value, messages} = await built(text, {format})
    expect(messages).toEqual([])
    expect(value).toContain('Core')
  }
})

test.each([
  ['emphases', nest('*A **B ', 'C** D* ', 100)],
  ['raised, struck and underlined spans', `A ${nest('<sup><s><u>', '</u></s></sup>', 66)}`],
  ['quotes', `${'>'.repeat(200)} Core`],
  ['notes', notes(200)]
])('200 levels of %s are typeset', async (_, text) => {
  const {messages} = await built(text, {format: 'pdf', settings: {pdf: {engine: 'typst'}}})
  expect(messages).toEqual([])
})

test('the option `limits` allows more', () => {
  const {html, messages} = convert(notes(300), {limits: {nesting: 300}})
  expect(messages).toEqual([])
  expect(html).toContain('Core')
})
