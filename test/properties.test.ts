import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {
  blocks,
  definitions,
  projectFiles as files,
  plainMarkdown,
  runs,
  soup
} from './support/arbitraries.ts'
import {convert, formatter, html, withoutPositions} from './support/pipeline.ts'

const timeout = 0
const join = (list) => `${list.join('\n\n')}\n\n`

test('no input throws anything but our messages, or leaves a node of ours', {timeout}, () => {
  fc.assert(
    fc.property(soup, soup, (text, imported) => {
      const result = convert(text, {files: {...files, 'a.md': imported}})
      for (const message of result.file.messages) {
        expect(message).toMatchObject({source: 'snekdown', line: expect.any(Number)})
      }
      expect(result.leftovers).toEqual([])
      formatter.processSync(text)
    }),
    runs(1000)
  )
})

test('with `$x$` and `[@key]` on, no node of ours is left and no word is lost', {timeout}, () => {
  const options = {files, math: {dollars: true}, bibliography: {atSign: true}}
  const mark = fc.constantFrom(...'$ $$ \n$$\n [@k @k [@x ] ; [ * \n \n\n \n- \n>'.split(' '), ' ')
  fc.assert(
    fc.property(fc.array(mark, {maxLength: 12}), (marks) => {
      const words = marks.map((_, index) => `word${index}x`)
      const result = convert(marks.map((one, at) => `${one} ${words[at]} `).join(''), options)
      expect(result.leftovers).toEqual([])
      expect(words.filter((word) => !result.html.includes(word))).toEqual([])
    }),
    runs(300)
  )
})

test('text without our openers renders as in remark-gfm', {timeout}, () => {
  fc.assert(
    fc.property(plainMarkdown, (text) => {
      const ours = html(text, {images: {figures: false}, arrows: false})
      expect(ours.replace(/(<h\d) id="[^"]*"/g, '$1')).toBe(html(text, {}, remarkGfm))
    }),
    runs(1000)
  )
})

test('parse, stringify, parse is stable', {timeout}, () => {
  fc.assert(
    fc.property(blocks, (list) => {
      const tree = formatter.parse(join(list) + definitions)
      const expected = withoutPositions(tree)
      expect(withoutPositions(formatter.parse(formatter.stringify(tree)))).toEqual(expected)
    }),
    runs(200)
  )
})

test('splitting a document into imports at top-level blocks changes nothing', {timeout}, () => {
  fc.assert(
    fc.property(blocks, blocks, blocks, (...lists) => {
      // Footnotes, fragments, paths and repeated ids belong to their file, and a list ends with it.
      const [a, b, c] = lists
        .map((list) => `${join(list).replace(/\[\^1\]|#one|\(there\)/g, '/x')}end\n\n`)
        .map((text, index) => (index === 1 ? text : text.replaceAll('[id=fig]', '')))
      const split = {...files, 'b.md': b, 'parts/c.md': `${c}[home]: /home`}
      expect(html(`${a}<[b.md]\n<[parts/c.md]`, {files: split})).toBe(
        html(`${a}${b}${c}[home]: /home`, {files})
      )
    }),
    runs(100)
  )
})

test('every id is unique, and every inner link that we make has a target', {timeout}, () => {
  fc.assert(
    fc.property(blocks, blocks, (first, second) => {
      const page = html(`${join(first)}<[b.md]\n<[b.md]\n\n# One\n\n${definitions}`, {
        files: {...files, 'b.md': join(second) + definitions}
      })
      const ids = page.match(/(?<= id=")[^"]*/g)
      const targets = (page.match(/(?<=href="#)[^"]*/g) ?? []).map(decodeURIComponent)
      expect(new Set(ids).size).toBe(ids.length)
      expect(targets.filter((target) => !ids.includes(target))).toEqual([])
    }),
    runs(150)
  )
})
