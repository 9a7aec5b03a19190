import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs} from '../../../test/support/arbitraries.ts'
import {asciiMathToMathml} from '../src/index.ts'
import {descendants} from './helpers.ts'

const arity = {mfrac: 2, mroot: 2, msub: 2, msup: 2, munder: 2, mover: 2, msubsup: 3, munderover: 3}
const pieces =
  '( ) [ ] { } {: :} << | , _ ^ / - + 7 7 7 f sin sum sqrt root hat bar ubrace abs cancel color(red)'
const formula = fc.array(fc.constantFrom(...pieces.split(' ')), {maxLength: 60, size: 'max'})

test('any formula gives each element its number of children, and loses no number', {
  timeout: 0
}, () => {
  const property = fc.property(formula, (tokens) => {
    const elements = descendants(asciiMathToMathml(tokens.join(' ')))
    for (const {tagName, children} of elements) {
      if (tagName in arity) expect(children).toHaveLength(arity[tagName])
    }
    const numbers = elements.filter(({tagName}) => tagName === 'mn')
    expect(numbers).toHaveLength(tokens.filter((token) => token === '7').length)
  })
  fc.assert(property, runs(2000))
})

test('no argument reaches an attribute with punctuation that could end it', {timeout: 0}, () => {
  const value = fc.string({unit: fc.constantFrom(...'red#0 ;:"\'<>&\\/*()\n')})
  const property = fc.property(fc.constantFrom('color', 'class', 'id'), value, (name, text) => {
    const {properties} = asciiMathToMathml(`${name}{${text}}p`).children[0]
    const written = Object.values(properties).join(' ')
    expect(written.replace(/^color:/, '')).not.toMatch(/[;:"'<>&\\*]/)
  })
  fc.assert(property, runs(2000))
})

test('any text gives MathML, with no half of a character', {timeout: 0}, () => {
  const scrap = fc.oneof(
    fc.constantFrom(
      ...pieces.split(' '),
      ...'" \\ . bb cc fr text mbox frac stackrel id'.split(' ')
    ),
    fc.string({unit: 'binary', maxLength: 2})
  )
  const property = fc.property(fc.array(scrap, {maxLength: 30, size: 'max'}), (scraps) => {
    for (const {tagName, children} of descendants(asciiMathToMathml(scraps.join('')))) {
      expect(tagName).toMatch(/^m[a-z]+$/)
      if (tagName in arity) expect(children).toHaveLength(arity[tagName])
      expect(children.filter(({value = ''}) => !value.isWellFormed())).toEqual([])
    }
  })
  fc.assert(property, runs(1000))
})
