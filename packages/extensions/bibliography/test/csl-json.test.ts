import {expect, test} from 'vitest'
import {cite, citeFrom} from './support.ts'

const shannon = {
  id: 'http://zotero.org/users/local/abc/items/XYZ',
  'citation-key': 'shannon1948',
  type: 'article-journal',
  title: 'A mathematical theory of <i>communication</i>',
  'container-title': 'Bell System Technical Journal',
  volume: 27,
  issue: '3',
  page: '379-423',
  DOI: '10.1002/j.1538-7305.1948.tb01338.x',
  author: [{family: 'Shannon', given: 'C. E.'}],
  issued: {'date-parts': [['1948', 7]]}
}
const read = (items, ...keys) => citeFrom('refs.json', JSON.stringify(items, null, 2), keys)

test('a plain import of what Zotero exports is a bibliography', () => {
  const {items, messages, html} = read([shannon], 'shannon1948')
  expect(messages).toEqual([])
  expect(items).toEqual([
    'C. E. Shannon. A mathematical theory of communication. Bell System Technical Journal, vol. 27, no. 3, pp. 379–423, July 1948. https://doi.org/10.1002/j.1538-7305.1948.tb01338.x'
  ])
  expect(html).toContain('<em>communication</em>')
  expect(html).not.toContain('<pre>')
})

test('the key may stand in `id` or in the note', () => {
  const items = [
    {id: 7, type: 'webpage', title: 'A', author: [{literal: 'The Example Team'}]},
    {id: 'x', type: 'webpage', title: 'B', note: 'Citation Key: b', issued: {raw: '2020-08-20'}}
  ]
  expect(read(items, '7', 'b').items).toEqual(['The Example Team. A.', 'B. August 20, 2020.'])
})

test.each([
  ['<[a.json]', [{id: 1, type: 'fruit', title: 'Apple'}]],
  ['<[a.json]', {id: 1, type: 'book', title: 'One'}],
  ['<[a.json][type=code]', [shannon]],
  ['<[a.json][lang=json]', [shannon]]
])('%s of %j stays code', (source, data) => {
  expect(cite(source, {files: {'a.json': JSON.stringify(data)}}).html).toMatch(/^<pre>/)
})

test('a broken entry is reported at its line, and the others load', () => {
  const json = `[
    {"id": "a", "type": "document", "title": "A {"},
    {"id": "b", "title": "B" "year": 1},
    {"title": "No id"},
    {"id": "c", "title": "C", "author": [null, 5, {"family": []}], "issued": {"date-parts": [[null]]}}
  ]`
  expect(citeFrom('refs.json', json, ['a', 'c'])).toMatchObject({
    items: ['A {.', '5. C.'],
    messages: ['refs.json:3:5 entry-invalid', 'refs.json:4:5 entry-invalid']
  })
})

test('a file that is not JSON says so', () => {
  expect(citeFrom('refs.csl.json', 'hello', []).messages).toEqual([
    'refs.csl.json:1:1 entry-invalid'
  ])
})

test('tags that CSL does not have are text', () => {
  const title = '<script>x</script><span style="color:red">y</span>'
  const {html} = read([{id: 'a', type: 'document', title}], 'a')
  expect(html).toContain('<em>&lt;script>x&lt;/script>y</em>')
})
