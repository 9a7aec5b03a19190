import {expect, test} from 'vitest'
import {convert} from '../../../../test/support/pipeline.ts'
import {read} from './support.ts'

const dialects = ['pandoc', 'snekdown']

test.each([
  '[[begin:theorem]][id=odd title="Odd squares"]\nThe square is odd.\n[[end:theorem]]',
  'Before\n[[begin:note]]\n- a\n\nb\n  [[end:note]]\nAfter',
  'Before\n$$$[asciimath]\na/b\n$$$\nAfter',
  'Before\n<[part.md]\nAfter'
])("Snekdown's blocks end a paragraph in %j", (text) => {
  const files = {'part.md': '# Part\n\nText\n'}
  const {html, messages} = read(text, {dialects, files})
  expect(messages).toEqual([])
  expect(html).toBe(convert(text, {files}).html)
})

test('titles in front matter are chapters in a book', () => {
  const files = {
    'Manifest.toml': '[style]\nclass = "book"\n',
    'book.md': '<[one.md]\n\n<[main.md]\n',
    'one.md': '---\ntitle: One\n---\n\nA.\n',
    'main.md': '---\ntitle: Two\n---\n\n## Sub\n'
  }
  const chapters = ({file}) => file.data.snekdown.contents.map(({label, title}) => [label, title])
  const expected = [
    ['Chapter 1', 'One'],
    ['Chapter 2', 'Two']
  ]
  const page = read(files['main.md'], {dialects, files, book: 'book.md'})
  expect(chapters(page)).toEqual(expected)
  expect(page.text).toBe('2.1 Sub')
  expect(page.file.data.snekdown.metadata.title).not.toBe('Two')
  expect(
    chapters(
      read('<[one.md]\n\n<[two.md]', {dialects, files: {...files, 'two.md': files['main.md']}})
    )
  ).toEqual(expected)
})
