import {MappedText} from '@snekdown/core'
import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {describe, expect, test} from 'vitest'
import {CodeMap} from '../src/code.ts'

const mapped = (path, text) => MappedText.of({path, text})
const where = ({source, position}) =>
  `${source.path}:${position.start.line}:${position.start.column}`

describe('mapped text', () => {
  test('follows copied text, and points written text at its directive', () => {
    const text = mapped('a', 'one\r\n@x two @y').edit([
      {start: 12, end: 14, text: 'made\nup'},
      {start: 5, end: 7, text: mapped('b', 'p\nq').slice(2)}
    ])
    expect(text.value).toBe('one\r\nq two made\nup')
    expect([0, 5, 7, 11, 17].map((offset) => where(text.siteAt(offset)))).toEqual([
      'a:1:1',
      'b:2:1',
      'a:2:4',
      'a:2:8',
      'a:2:8'
    ])
    expect(where(text.toSource({path: 'a'}).trace({line: 2, column: 3}))).toBe('a:2:4')
  })

  test('keeps the place of every character through cuts and joins', () => {
    const cut = fc.tuple(fc.nat(26), fc.nat(26)).map((ends) => ends.toSorted((a, b) => a - b))
    fc.assert(
      fc.property(fc.array(fc.array(cut, {maxLength: 4}), {maxLength: 4}), (rounds) => {
        let text = mapped('a', 'abcdefghijklmnopqrstuvwxyz')
        for (const cuts of rounds) text = MappedText.join(cuts.map((ends) => text.slice(...ends)))
        for (const [offset, letter] of [...text.value].entries()) {
          expect(text.siteAt(offset).position.start.column).toBe(letter.charCodeAt(0) - 96)
        }
      }),
      {seed: 1}
    )
  })
})

describe('the scan for code', () => {
  const parsedCode = (node) =>
    /code$/i.test(node.type) ? [node.position] : (node.children ?? []).flatMap(parsedCode)

  test.each([
    '```\nX\n```\nX',
    '````md\n```\nX\n```\n````\nX',
    '~~~\nX\n```\nX',
    '``` a ` X\nX',
    'a `X` X ``X ` X`` \\`X` X',
    'a `X\nX` X\n\n`X\n\nX`',
    'a\n    X\n\n    X\n\n\tX\nX',
    '- a\n\n    X\n\n      X\n- ```\n  X\nX',
    '1. a\n   ```\n   X\n   ```\n   X',
    '> ```\n> X\nX\n\n>     X\n> X',
    '# a\n    X\n\nb\n===\n    X\n***\n    X',
    '===\n    X\n\na\n--\n    X',
    '1. \n\n    X',
    '```\r\nX\r\n```\r\nX\r```\rX'
  ])('agrees with the parser on %j', (text) => {
    const code = new CodeMap(text)
    const parsed = parsedCode(fromMarkdown(text))
    for (const {index} of text.matchAll(/X/g)) {
      const expected = parsed.some(({start, end}) => start.offset <= index && index < end.offset)
      expect([index, code.at(index) !== undefined]).toEqual([index, expected])
    }
  })
})
