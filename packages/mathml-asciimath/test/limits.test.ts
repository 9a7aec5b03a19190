import fc from 'fast-check'
import {expect, test} from 'vitest'
import {asciiMathToMathml, NestingError} from '../src/index.ts'
import {descendants} from './helpers.ts'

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

const arity = {mfrac: 2, mroot: 2, msub: 2, msup: 2, munder: 2, mover: 2, msubsup: 3, munderover: 3}
const pieces =
  '( ) [ ] { } {: :} << | , _ ^ / - + 7 7 7 f sin sum sqrt root hat bar ubrace abs cancel color(red)'
const formula = fc.array(fc.constantFrom(...pieces.split(' ')), {maxLength: 60, size: 'max'})

test('any formula gives each element its number of children, and loses no number', () => {
  const property = fc.property(formula, (tokens) => {
    const elements = descendants(asciiMathToMathml(tokens.join(' ')))
    for (const {tagName, children} of elements) {
      if (tagName in arity) expect(children).toHaveLength(arity[tagName])
    }
    const numbers = elements.filter(({tagName}) => tagName === 'mn')
    expect(numbers).toHaveLength(tokens.filter((token) => token === '7').length)
  })
  fc.assert(property, {seed: 1, numRuns: 2000})
})

test('no argument reaches an attribute with punctuation that could end it', () => {
  const value = fc.string({unit: fc.constantFrom(...'red#0 ;:"\'<>&\\/*()\n')})
  const property = fc.property(fc.constantFrom('color', 'class', 'id'), value, (name, text) => {
    const {properties} = asciiMathToMathml(`${name}{${text}}p`).children[0]
    const written = Object.values(properties).join(' ')
    expect(written.replace(/^color:/, '')).not.toMatch(/[;:"'<>&\\*]/)
  })
  fc.assert(property, {seed: 1, numRuns: 2000})
})
