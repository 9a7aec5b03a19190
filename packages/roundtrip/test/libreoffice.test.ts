import {execFileSync} from 'node:child_process'
import {cpSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {build, compile, review} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project, repository} from '../../../test/support/project.ts'
import {collapse, textOf} from '../src/chars.ts'
import {readDocx} from '../src/docx/read.ts'

const edits = [
  {find: 'all come down to', replace: 'reduce to'},
  {find: 'does not matter', add: ' at all (see *this* [^a] <[.env])', by: 'Bo'},
  {find: 'Three surprises', replace: 'Three puzzles'},
  {find: 'half the gap', replace: 'half that distance'},
  {find: 'It comes from the additions.', comment: 'Say why.'},
  {find: 'the next term is added.', add: '\r'},
  {find: 'Running time was not measured.', add: '\rA new paragraph on future work.', by: 'Bo'},
  {find: 'hardly notice the change.', join: true},
  {find: 'lines of the two compensated methods coincide', replace: 'two lines overlap'},
  {find: ' That is the square root of', until: 'suggests.', moveAfter: 'times what is measured.'},
  {find: 'What happens when large terms cancel?', add: '\rIs speed lost?'},
  {find: ' A reader in a hurry may go', until: 'straight to', replace: ' Readers can skip to'}
]

/** Without what is in fields. LibreOffice fills in a page, and saves the `b` of `B.1b` inside its field. */
function textIn(path) {
  const chars = readDocx(readFileSync(path)).chars.filter(({isVolatile}) => !isVolatile)
  return textOf(collapse(chars))
    .replace(/see page\s/, 'see ')
    .replace('a and b.', 'a and .')
}

test('the example thesis goes through LibreOffice, and comes back', {
  timeout: 600_000
}, async () => {
  const {folder, cache, path, options, read} = project()
  cpSync(join(repository, 'examples/thesis'), folder, {recursive: true})
  const uses = async () =>
    (await compile(options())).symbols
      .flatMap(({type, name, uses}) => (uses.length > 0 ? `${type} ${name} ${uses.length}` : []))
      .sort()
  const before = await uses()
  await build(options({output: 'sent.docx'}))
  const files = [
    path('sent.docx'),
    JSON.stringify(edits),
    path('returned.docx'),
    path('accepted.docx')
  ]
  execFileSync(
    '/usr/bin/python3',
    [join(import.meta.dirname, 'reviewer.py'), `${cache}-office`, ...files],
    {stdio: 'pipe'}
  )

  const result = await review(options({returned: 'returned.docx', accept: true}))
  expect(result).toMatchObject({changes: 12, comments: 1})
  expect(result.messages.filter(({ruleId}) => ruleId !== 'output-replaced')).toEqual([])
  expect(read('chapters/1-introduction.md')).toContain(
    '{==It comes from the additions.==}{>>@Ann: Say why.<<}'
  )

  const settings = {review: {show: 'final'}}
  expect(await build(options({output: 'new.docx', settings, strict: true}))).toMatchObject({
    ok: true
  })
  expect(textIn(path('new.docx'))).toBe(textIn(path('accepted.docx')))
  expect(await uses()).toEqual(before)
})
