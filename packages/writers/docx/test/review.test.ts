import {expect, test} from 'vitest'
import {word} from './support.ts'

/** Changes as `[+…+]` and `[-…-]`, changed ends of paragraphs and rows as `+¶` and `-row`. */
const changesOf = (xml) =>
  xml
    .replace(/<w:(ins|del) [^>]*\/><\/w:trPr>/g, (_, name) => `${sign(name)}row `)
    .replace(
      /<w:rPr><w:(ins|del) [^>]*\/>(.*?)<\/w:p>/g,
      (_, name, rest) => `${rest}${sign(name)}¶`
    )
    .replace(/<w:(ins|del) [^>]*>/g, (_, name) => `[${sign(name)}`)
    .replace(/<\/w:(ins|del)>/g, (_, name) => `${sign(name)}]`)
    .replace(/<w:commentRange(Start|End)[^>]*>/g, (_, end) => (end === 'Start' ? '«' : '»'))
    .replace(/<w:highlight[^>]*>/g, '!')
    .replace(/<\/w:p>/g, '¶')
    .replace(/<[^>]*>|\n/g, '')
const sign = (name) => (name === 'ins' ? '+' : '-')

test.each([
  ['a {~~b~>*c* d~~} e', 'a [-b-][+c d+] e¶'],
  ['a{++\n\n++}b', 'a+¶b¶'],
  ['a{--\n\nb--}c', 'a-¶[-b-]c¶'],
  ['a{++\n\nb\n\nc++}\n\nd', 'a¶[+b+]+¶[+c+]+¶d¶'],
  ['# {--a--}\n\n- b\n- {++c++}\n- d', '[-a-]-¶b¶[+c+]+¶d¶'],
  ['{++a\n\n```\nb\n```\n\n---\n\nc++}d', '[+a+]+¶[+b+]+¶+¶[+c+]d¶'],
  ['| a | b |\n|-|-|\n| {--c--} | |\n| {++d++} | e |', 'a¶b¶-row [-c-]-¶¶[+d+]¶e¶¶'],
  ['a {==b {++c++}==}{>>One<<}{>>Two<<} {==d==} e{>>Three<<}', 'a ««b [+c+]»» !d e«»¶'],
  ['{==a\n\nb==}{>>One<<}', '«a¶b»¶'],
  ['{++a++}\n\n{~~b~>c~~}{>>@Ann: One<<}', '[+a+]+¶«[-b-][+c+]»¶']
])('%j is tracked', async (source, expected) => {
  expect(changesOf((await word(source)).body)).toBe(expected)
})

test('fields, formulas, images, links and notes are tracked, under their authors', async () => {
  const inside = '[$a] $$x^2$$ ![](dot.svg) [link](https://example.org) b[^n] [$a][page]'
  const {body, part, errors} = await word(`[[toc]]

# {~~Old~>New~~} title

![A dot](dot.svg)[id=a]

A {~~${inside}~>${inside}~~}{>>@Ann Lee: Why <this>?<<}

{--![Gone](dot.svg)[id=b]--}

{++c

$$$
y
$$$

| d |
| - |
| e |

f++}

[^n]: Note {++more++}`)
  expect(await errors()).toEqual([])
  const without = (name) =>
    body.replace(new RegExp(`<w:${name} [^>]*[^/]>.*?</w:${name}>`, 'g'), '')
  expect(without('del')).not.toMatch(/<w:del(?:Instr)?Text/)
  expect(without('del').match(/<w:drawing>|<m:oMath>|<w:footnoteReference /g)).toHaveLength(5)
  expect(without('(?:ins|del)').match(/<w:drawing>|<m:oMath>|<w:footnoteRef|REF/g)).toHaveLength(1)
  expect(changesOf(body)).toMatch(/New title¶\[-Old-\]\[\+New\+\] title¶/)
  expect(body).toMatch(/<w:del w:id="\d+" w:author="Ann Lee">/)
  expect(changesOf(part('word/footnotes.xml'))).toMatch(/\[- Note -\].*\[\+ Note \+\]/)
  expect(part('word/comments.xml')).toMatch(
    /w:author="Ann Lee" w:initials="AL">.*Why &#x3C;this>\?/
  )
  const ids = body.match(/(?<=<w:(?:ins|del|bookmarkStart|commentRangeStart) w:id=")\d+/g)
  expect(new Set(ids).size).toBe(ids.length)
})
