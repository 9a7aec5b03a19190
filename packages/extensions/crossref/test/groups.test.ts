import {expect, test} from 'vitest'
import {convert} from '../../../../test/support/pipeline.ts'

const targets = [...'abcde'].map((id) => `![X](a.png)[id=${id}]`).join('\n\n')

test.each([
  ['[$a][$b][$c]', 'en', 'Figures 1–3'],
  ['[$a][$b]', 'en', 'Figures 1 and 2'],
  ['[$e][$a][$c][$b]', 'en', 'Figures 1–3 and 5'],
  ['[$a][$a]', 'en', 'Figure 1'],
  ['[$a][$q][$b]', 'en', 'Figures 1 and 2, Equation 1'],
  ['[$a] [$b]', 'en', 'Figure 1 Figure 2'],
  ['[$a][$c]', 'de', 'Abbildungen 1 und 3']
])('%s in %s reads %s', (typed, language, expected) => {
  const {html} = convert(`${typed}\n\n${targets}\n\n$$$[id=q]\nx\n$$$`, {
    files: {'a.png': ''},
    settings: {metadata: {language}}
  })
  const [first] = html.split('\n')
  expect(first.replace(/<[^>]*>/g, '').replace(/\u00A0|&nbsp;/g, ' ')).toBe(expected)
})
