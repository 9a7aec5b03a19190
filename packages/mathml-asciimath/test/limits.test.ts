import {expect, test} from 'vitest'
import {asciiMathToMathml, NestingError} from '../src/index.ts'

test.each(['(', 'sqrt ', 'sin ', 'log_2 ', 'frac 1 ', 'p^(', 'p/-(', 'color(red)', '|('])(
  '%s, 50,000 times over, is too deep',
  (piece) => {
    const source = piece.repeat(50_000)
    expect(() => asciiMathToMathml(source)).toThrow(NestingError)
    expect(() => asciiMathToMathml(source, {maxDepth: Infinity})).toThrow(NestingError)
  }
)

test.each(['p/', 'p^', 'p_', '|', '|p', ')', '"p"', '(p),', '-'])(
  '%s, 50,000 times over, is only long',
  (piece) => {
    expect(asciiMathToMathml(piece.repeat(50_000)).children.length).toBeGreaterThanOrEqual(25_000)
  }
)

test('the limit is exact', () => {
  expect(() => asciiMathToMathml(`${'('.repeat(200)}p`)).not.toThrow()
  expect(() => asciiMathToMathml(`${'('.repeat(201)}p`)).toThrow(/more than 200 levels/)
  expect(() => asciiMathToMathml('sqrt sqrt p', {maxDepth: 2})).not.toThrow()
  expect(() => asciiMathToMathml('sqrt sqrt p', {maxDepth: 1})).toThrow(NestingError)
})
