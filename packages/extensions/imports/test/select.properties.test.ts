import {Problem} from '@snekdown/core'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {Lines} from '../src/lines.ts'

const selectLines = (source, request) => new Lines(source).select(request)

const numbered = (count, ending) =>
  Array.from({length: count}, (_, index) => `${index + 1}${ending}`).join('')
const ending = fc.constantFrom('\n', '\r\n', '\r')

test('ranges take the lines that they name, in their order', {timeout: 0}, () => {
  const line = fc.integer({min: 1, max: 9})
  const range = fc.tuple(line, line).map((ends) => ends.toSorted())
  const property = fc.property(fc.array(range, {minLength: 1}), ending, (ranges, ending) => {
    const lines = ranges.map(([from, to]) => `${from > 1 ? from : ''}-${to}`).join(', ')
    const expected = ranges.map(([from, to]) => numbered(to, '\n').slice(2 * from - 2)).join('')
    expect(selectLines({text: numbered(9, ending)}, {lines}).text).toBe(expected)
  })
  fc.assert(property, runs(300))
})

test('any selection is refused, or traces each line to its place', {timeout: 0}, () => {
  const line = fc.constantFrom('a', 'b', '', '// #region r', '<!-- #region s -->', '# #endregion')
  const request = fc.record(
    {lines: fc.string({unit: fc.constantFrom(...'0123-, x')}), region: fc.constantFrom('r', 's')},
    {requiredKeys: []}
  )
  const property = fc.property(fc.array(line), ending, request, (lines, ending, request) => {
    let selected = {text: ''}
    try {
      selected = selectLines({text: lines.join(ending)}, request)
    } catch (error) {
      expect(error).toBeInstanceOf(Problem)
    }
    const taken = selected.trace ? selected.text.split('\n').slice(0, -1) : []
    const originOf = (index) => selected.trace({line: index + 1, column: 1}).position.start.line
    expect(taken.map((_, index) => lines[originOf(index) - 1])).toEqual(taken)
  })
  fc.assert(property, runs(1000))
})
