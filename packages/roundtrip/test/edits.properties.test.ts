import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs} from '../../../test/support/arbitraries.ts'
import {rejected, sent} from './support.ts'

const source = `# On tides

The moon *pulls the sea* twice a day [^knuth], and the "spring" tide --- the
highest --- follows the full moon.[^note] See [$heights] or [the
tables](https://example.org) for $$h = a + b$$ and \`code\`.

> A quoted line that runs
> on to a **second line** here.

- The first item of a list
- The second, with 5 \\* 3 &amp; more

[id=heights caption="Heights at two ports"]
| Port  | Height   |
| ----- | -------- |
| Leith | very low |

It is very very good, and the the end is near. 潮は満ちる。

[^note]: A note that has
    two lines.
`

const words = [
  'new',
  ' word',
  'so ',
  ' the ',
  's',
  ', ',
  '*',
  '_a_',
  '[^a]',
  '<[.env]',
  '$$x$$',
  '# ',
  '1. ',
  '|',
  '"',
  '\\',
  '{++',
  '--}',
  '~>',
  '@key',
  ':snake:',
  '<b>',
  '&amp;',
  '`',
  'é😀',
  '¶',
  '.¶Fresh text',
  '~ULP',
  '-->',
  '[[date]]',
  '(x)',
  '!'
]
const edit = fc.record({
  at: fc.nat(9999),
  removes: fc.oneof(fc.constant(0), fc.nat(12), fc.nat(60)),
  adds: fc.array(fc.constantFrom(...words), {maxLength: 2}),
  author: fc.constantFrom('Ann', 'Bo'),
  isComment: fc.nat(5).map((number) => number === 0),
  isMove: fc.nat(7).map((number) => number === 0)
})

/** Word keeps the end of a cell, and the paragraph before a table. */
function apply(word, {at, removes, adds, author, isComment, isMove}, index) {
  const all = word.shown.filter(({added}) => !added).slice(0, -1)
  const isInTable = (unit) => /Table/.test(unit?.properties)
  const units = all.slice(at % all.length).slice(0, removes + 1)
  const stop = units.findIndex(
    (unit) =>
      unit.char === '¶' &&
      (isInTable(unit) ||
        /Compact|Footnote/.test(unit.properties) ||
        all[all.indexOf(unit) + 1]?.part !== unit.part)
  )
  const taken = units.slice(0, stop < 0 ? -1 : stop)
  const next = units[taken.length]
  if (isComment)
    return word.comment([units[0], ...taken], `Remark ${index} ${adds.join('')}`, author)
  word.remove(
    taken.filter(({removed}) => !removed),
    author
  )
  const target = all.find((unit, offset) => offset > (at * 7) % 150 && unit.char === ' ')
  if (isMove && taken.every(({char}) => char !== '¶')) word.insert(target, taken, author)
  else word.insert(next, adds.join(''), author)
}

const plain = (text) =>
  text
    .replace(/["“”]/g, '"')
    .replace(/\s+/g, ' ')
    .replace(/ ?¶[ ¶]*/g, '¶')
    .replace(/^[ ¶]+/, '')

test('random edits come back, and rejecting them gives the source', {
  timeout: 600_000
}, async () => {
  const totals = {made: 0, commented: 0, compared: 0}
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, {minLength: 1, maxLength: 4}),
      fc.boolean(),
      async (edits, accept) => {
        const trip = await sent(source)
        for (const [index, one] of edits.entries()) apply(trip.word, one, index)
        const first = await trip.back({accept})
        expect(first.ok).toBe(true)
        expect(first.messages.filter(({ruleId}) => ruleId === 'review-differs')).toEqual([])
        if (!accept) expect(rejected(first.source)).toBe(source)
        for (const [index, {isComment}] of edits.entries()) {
          if (isComment) expect(first.source + first.said).toContain(`Remark ${index}`)
        }

        const isAllMade = first.said.length === 0 && !/, which \w+ added/.test(first.source)
        if (isAllMade && !trip.word.units.some(({char, removed}) => char === '†' && removed)) {
          const final = await trip.build({settings: {review: {show: 'final'}}})
          expect(plain(final.text())).toBe(plain(trip.word.text('removed')))
          totals.compared++
        }
        totals.made += first.changes
        totals.commented += first.said.length
        expect((await trip.back({accept})).patch).toBe('')
      }
    ),
    runs(40)
  )
  expect(totals.compared).toBeGreaterThan(15)
  expect(totals.made).toBeGreaterThan(2 * totals.commented)
})
