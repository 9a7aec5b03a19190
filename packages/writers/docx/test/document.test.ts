import {readFileSync} from 'node:fs'
import {strFromU8, strToU8, unzipSync, zipSync} from 'fflate'
import {expect, test} from 'vitest'
import {serve} from '../../../../test/support/server.ts'
import {built, fixture, svg, textOf, word} from './support.ts'

const files = {'dot.svg': svg, 'works.bib': fixture('works.bib')}

test('Word gets its own headings, notes, equations, captions, tables and links', async () => {
  const {messages, part, names, errors} = await word(fixture('book.md'), {}, files)
  const body = part('word/document.xml')
  expect(messages).toEqual([])
  expect(await errors()).toEqual([])
  for (const style of ['Heading1', 'Title', 'ImageCaption', 'TableCaption', 'Warning', 'TOC1']) {
    expect(body).toContain(`<w:pStyle w:val="${style}"`)
    expect(part('word/styles.xml').split(`w:styleId="${style}"`)).toHaveLength(2)
  }
  expect(body).toMatch(/<m:oMath>.*<m:f>/s)
  expect(body).toContain('<w:pgSz w:w="11906"')
  expect(part('word/styles.xml')).toContain('w:ascii="Times New Roman"')
  expect(body.match(/<w:footnoteReference /g)).toHaveLength(1)
  expect(textOf(body)).toContain(
    'Refs: Part I, Chapter 1, Section 1.1, Appendix A, Figure 1, Figure 1.1, Figure 1.1b, Table 1.1, Table A.1'
  )
  expect(textOf(body)).toContain('Theorem 1.1 (Newton). The moon pulls.')
  expect(body).toContain('<w:color w:val="FF0000"/>')
  expect(part('docProps/core.xml')).toContain('<dc:title>Tides &#x26; Moons<')
  expect(names().filter((name) => name.includes('media/'))).toEqual([expect.stringMatching(/png$/)])
  const links = [...body.matchAll(/w:anchor="([^"]*)"/g)]
  expect(links.length).toBeGreaterThan(5)
  for (const [, name] of links) expect(body).toContain(`w:name="${name}"`)
})

test('`docx.reference` wins over our styles, and must be a Word file in the root', async () => {
  const source = '![A dot](dot.svg)[id=a]\n\n|| Centred'
  const first = await built('main.docx', '![A dot](dot.svg)[id=a]', files)
  const zip = unzipSync(readFileSync(first.folder.path('main.docx')))
  zip['word/styles.xml'] = strToU8(
    strFromU8(zip['word/styles.xml']).replace('w:after="240"/>', 'w:after="777"/>')
  )
  const using = (reference, options = {}) =>
    built(
      'main.docx',
      source,
      {...files, 'own.docx': zipSync(zip)},
      {settings: {docx: {reference}}, ...options}
    )

  const styles = (await using('own.docx')).part('word/styles.xml')
  expect(styles).toContain('w:after="777"')
  expect(styles).toMatch(/w:styleId="Centered">(?:(?!<\/w:style>).)*<w:jc w:val="center"/)
  expect((await using('dot.svg')).messages).toEqual(['main.md setting-invalid'])
  expect((await using('../own.docx')).messages).toEqual(['main.md outside-root'])
  expect((await using('own.docx', {safe: true})).messages).toEqual(['main.md content-unsafe'])
})

test.each(['../theme.xml', 'C:/theme.xml', 'theme/'])(
  'a reference with a part named %s is not a Word file',
  async (name) => {
    const first = await built('main.docx', 'a')
    const links = 'word/_rels/document.xml.rels'
    const link = `<Relationship Id="t" Type="relationships/theme" Target="/${name}"/>`
    const reference = zipSync({
      ...unzipSync(readFileSync(first.folder.path('main.docx'))),
      [links]: strToU8(first.part(links).replace('</Relationships>', `${link}$&`)),
      [name]: strToU8('<a/>')
    })
    const settings = {docx: {reference: 'own.docx'}}
    const {messages} = await built('main.docx', 'a', {'own.docx': reference}, {settings})
    expect(messages).toEqual(['main.md setting-invalid'])
  }
)

test('raw HTML keeps its text, marks, images and tables, and what is lost warns', async () => {
  const source = `a <b>bold *and*</b> <kbd>key</kbd><br>b <!-- unseen -->

<details><summary>More</summary>

Inside

</details>

<table><tr><th colspan="2">Head<tr><td>one<td><img src="dot.svg"></table>

<script>alert(1)</script>

<div title="never closed

last`
  const {messages, part} = await built('main.docx', source, files)
  const body = part('word/document.xml')
  expect(messages).toEqual(['main.md:11:1 html-lost'])
  expect(textOf(body).trim().split(/\s+/).join(' ')).toBe(
    'a bold and keyb More Inside Head one last'
  )
  expect(body).toMatch(/<w:b ?\/>.*<w:br ?\/>.*<w:tbl>.*<w:drawing>/s)
})

test('no image is read outside the root, or fetched', async () => {
  const server = await serve({'/a.svg': svg})
  const {folder} = await built('main.json', '', {'secret.svg': svg})
  const outside = folder.path('secret.svg')
  const source = `![far](${server.origin}/a.svg)\n\n![out](${outside})\n\n<img src="${outside}">\n\n![own](input.json)`
  const {messages, names, part} = await built('main.docx', source)
  expect(messages.map((message) => message.replace(/:\d+ /, ' '))).toEqual([
    'main.md:1 pandoc-content-lost',
    'main.md:3 outside-root',
    'main.md:5 outside-root',
    'main.md:7 image-missing'
  ])
  expect(server.requests).toEqual([])
  expect(names().join()).not.toContain('media/')
  expect(textOf(part('word/document.xml'))).toMatch(/far.*out.*own/s)
})
