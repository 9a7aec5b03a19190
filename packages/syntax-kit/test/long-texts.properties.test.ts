import remarkSnekdown from '@snekdown/remark'
import fc from 'fast-check'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {runs} from '../../../test/support/arbitraries.ts'

const marks = fc
  .array(
    fc.constantFrom(
      ...['*', '*', '*', '**', '***', '_', '__', '~~', '~~', '~', 'a', 'a', 'a', ' ', ' ', '.'],
      ...['^', '[', ']', '](b)', '![', '`', '$', '{', '@', '\\', '&', '[^1]', '![^1]', ' \nb']
    ),
    {maxLength: 30, size: 'max'}
  )
  .map((parts) => parts.join(''))

const withoutPositions = (nodes) =>
  JSON.stringify(nodes, (key, value) => (key === 'position' ? undefined : value))

test.each([
  ['Snekdown', {}],
  ['Pandoc’s Markdown', {dialects: ['pandoc']}]
])(
  'in %s, the end of a long paragraph is parsed as a short one is',
  {timeout: 0},
  (_name, options) => {
    const processor = unified().use(remarkParse).use(remarkSnekdown, options)
    const after = (count, text) =>
      processor
        .parse(`${'`a` '.repeat(count)}${text}\n\n[^1]: c`)
        .children[0].children.slice(2 * count - 2)

    fc.assert(
      fc.property(marks, (text) => {
        expect(withoutPositions(after(110, text))).toBe(withoutPositions(after(1, text)))
      }),
      {...runs(200), examples: [['**![****_***']]}
    )
  }
)

test('thousands of emphases in one paragraph are all found', () => {
  const {children} = unified().use(remarkParse).use(remarkSnekdown).parse('*a* [b] '.repeat(3000))
  const types = children[0].children.map(({type}) => type)
  expect(types).toEqual(Array(3000).fill(['emphasis', 'text']).flat())
})
