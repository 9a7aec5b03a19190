import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {formatter} from '../../../../test/support/pipeline.ts'

const textOf = (characters, minLength = 0) =>
  fc.string({unit: fc.constantFrom(...characters), minLength, maxLength: 8})

const bare = textOf('aé日1%#/.-:', 1).map((value) => ({value, typed: value}))
const quoted = fc
  .tuple(textOf('a é🙂\t,=[]()"\'“”\\<>&*`|{}'), fc.constantFrom('"', "'"))
  .map(([value, quote]) => ({
    value,
    typed: quote + value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote
  }))
const pair = fc.record({
  key: fc.constantFrom('a', 'toc-hidden', 'how_published', 'größe', '名', '__proto__'),
  equals: fc.constantFrom('=', ' = ', '\t=\t'),
  content: fc.oneof(bare, quoted),
  separator: fc.constantFrom(' ', ', ', ' , ', '\t')
})

test('pairs are read as they were written, after any element', {timeout: 0}, () => {
  const element = fc.constantFrom('@> a', '#@ a', '<[a.md]@', '!(a.png)@', '[[toc]]@', '[k]:@')
  const find = (node) => node.metadata ?? node.children?.map(find).find(Boolean)

  const property = fc.property(element, fc.array(pair, {minLength: 1}), (source, pairs) => {
    const inside = pairs.map(
      ({key, equals, content, separator}, index) =>
        (index ? separator : '') + key + equals + content.typed
    )
    const tree = formatter.parse(source.replace('@', () => `[${inside.join('')}]`))
    expect(find(tree)?.pairs).toEqual(pairs.map(({key, content}) => ({key, value: content.value})))
  })
  fc.assert(property, runs(1000))
})
