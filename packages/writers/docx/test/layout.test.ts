import {expect, test} from 'vitest'
import {fieldsOf, word} from './support.ts'

const pandoc = (source) => word(source, {}, {}, {dialects: ['pandoc']})

test('rows of different widths share one grid', async () => {
  const image = '![](dot.svg)\n\n'
  const {body} = await pandoc(`::: {#fig-a layout="[[1], [3,1]]"}\n${image.repeat(3)}A\n:::`)
  const [wide, narrow] = body.match(/(?<=gridCol w:w=")\d+/g)
  expect(wide / narrow).toBeCloseTo(3)
  expect(body.match(/<w:tc>|gridSpan/g)).toEqual(['<w:tc>', 'gridSpan', '<w:tc>', '<w:tc>'])
})

test('a callout has a live number, and `\\pageref` has no word', async () => {
  const {body} = await pandoc('::: {#nte-n .callout-note}\na\n:::\n\n@nte-n, \\pageref{nte-n}')
  expect(fieldsOf(body)).toMatch(/Note \{SEQ.*Note \{REF.*QUOTE "\{PAGEREF/s)
})
