import {schema} from '@snekdown/host-sanitize/toolkit'
import remarkSnekdown from '@snekdown/remark'
import rehypeSanitize from 'rehype-sanitize'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {convert, formatter, html, pipeline} from '../../../../test/support/pipeline.ts'

const mark = (metadata) => `[[index]][${metadata}]`
const book = `# Sea

Tides${mark('term=tide')} rise${mark('term=tide')}.${mark('term=ebb see=tide')}[^1]

# Moon${mark('term=Moon')}

Spring${mark('term=tide sub=spring')} and neap${mark('term=tide sub=neap')}${mark('term=tide')}.

[[idx]]

[^1]: Waves${mark('term=wave')}.

[^2]: Never called${mark('term=ghost')}.
`
const markdown = (source, options = {}) =>
  String(
    unified().use(remarkParse).use(remarkSnekdown, options).use(remarkStringify).processSync(source)
  )
const terms = (source, language) =>
  markdown(`${source}\n\n[[idx]]`, {settings: {metadata: {language}}}).match(/(?<=^- ).*/gm)

test('lists terms and subterms, with one link for each section', () => {
  expect(markdown(book)).toContain(`- ebb, *see tide*
- Moon, [Moon](#idx-4)
- tide, [Sea](#idx-1), [Moon](#idx-7)
  - neap, [Moon](#idx-6)
  - spring, [Moon](#idx-5)
- wave, [Sea](#idx-8)
`)
  expect(markdown(book)).toContain('Tides<a id="idx-1"></a> rise')
})

test('links by number where sections have one, and leaves ids and the contents alone', () => {
  const result = convert(`[[toc]]\n\n${book}`, {settings: {style: {number_headings: true}}})
  expect(result).toMatchObject({messages: [], leftovers: []})
  expect(result.html).toContain('<li>tide, <a href="#idx-1">1</a>, <a href="#idx-7">2</a>')
  expect(result.html).toContain('<h1 id="moon">')
  expect(result.html.match(/id="idx-4"/g)).toHaveLength(1)
})

test('tells sections of the same title apart', () => {
  const part = `# Summary\n\n${mark('term=a')}\n\n`
  expect(terms(part + part, 'en')).toEqual(['a, [Summary](#idx-1), [Summary (2)](#idx-2)'])
})

test('sorts and points in the language of the document', () => {
  const source = `# A\n\n${mark('term=Zug')}${mark('term=Öl see=Zug')}${mark('term=Zug see=Öl')}`
  expect(terms(source, 'de')).toEqual(['Öl, *siehe Zug*', 'Zug, [A](#idx-1), *siehe auch Öl*'])
  expect(terms(source, 'sv')).toEqual(['Zug, [A](#idx-1), *se även Öl*', 'Öl, *se Zug*'])
})

test('a term is text, and passes the sanitize schema', () => {
  const source = `a${mark('term="<b>*x*"')}\n\n[[idx]]`
  const clean = String(pipeline().use(rehypeSanitize, schema).processSync(source))
  expect(clean).toBe(html(source))
  expect(clean).toContain('<ul class="snek-index">\n<li>&lt;b>*x*, <a href="#idx-1">')
})

test('reports a mark without a term, and a pointer to nothing', () => {
  const {messages, reasons} = convert(
    `a [[index]]\n${mark('term=tide')} ${mark('term=b see=tyde')}`
  )
  expect(messages).toEqual([
    expect.stringMatching(/^main.md:1:3.* index-no-term/),
    expect.stringMatching(/^main.md:2:22.* index-see-unknown/)
  ])
  expect(reasons[1]).toContain('`tide`')
})

test("a document's own placeholders win", () => {
  expect(html('---\nindex: 3\n---\n[[set:idx]][value=4]\n\n[[index]] [[idx]]')).toBe('<p>3 4</p>')
})

test('copies of the index count towards the limit', () => {
  const source = `${mark('term=a')}\n\n${'[[idx]]\n\n'.repeat(50)}`
  const {messages} = convert(source, {limits: {sourceBytes: 1000}})
  expect(messages).toEqual([expect.stringContaining('limit-exceeded')])
})

test('is written back as it was', () => expect(String(formatter.processSync(book))).toBe(book))
