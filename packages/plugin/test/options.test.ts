import remarkGlossary from '@snekdown/glossary'
import remarkMath from '@snekdown/math'
import remarkSnekdown from '@snekdown/remark'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {inlineHtml} from '../../../test/support/pipeline.ts'

test.each([
  [{maths: false}, 'Unknown option `maths`. Did you mean `math`?'],
  [{math: {syntax: 'latex'}}, '`math.syntax` must be one of asciimath, tex. Did you mean `tex`?'],
  [{math: {dollar: true}}, 'Unknown option `math.dollar`. Did you mean `dollars`?'],
  [{atSign: true}, 'Did you mean `bibliography: {atSign: …}`?'],
  [{arrows: 'no'}, '`arrows` must be `true`, `false` or an object'],
  [{safe: 'true'}, '`safe` must be `true` or `false`'],
  [{limits: {dept: 3}}, 'Did you mean `depth`?'],
  [{bibliography: {sources: 'a.bib'}}, '`bibliography.sources` must be a list'],
  [{components: {snekCitation: 'Cite'}}, 'Did you mean `snekCite`?']
])('the preset refuses %j when it starts', (options, reason) => {
  expect(() => unified().use(remarkSnekdown, options).freeze()).toThrow(reason)
})

test('a plugin alone takes its own options and the shared ones', () => {
  const start = (options) => () => unified().use(remarkMath, options).freeze()
  expect(start({syntax: 'tex', safe: true, root: undefined})).not.toThrow()
  expect(start({syntx: 'tex'})).toThrow('Did you mean `syntax`?')
})

test('terms may be given as an option', () => {
  const terms = {GPU: {long: 'graphics processor'}}
  expect(inlineHtml('~GPU', {terms}, remarkGlossary)).toBe(
    '<span class="snek-term">Graphics processor</span>'
  )
})
