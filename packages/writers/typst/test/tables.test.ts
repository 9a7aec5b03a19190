import {expect} from 'vitest'
import {filler, popplerTest, svg, typeset} from './support.ts'

const table = (count) => `[id=t caption=Long head=2 merge align="l d" notes=Medians]
| Both | < |
| - | - |
| Name | Value |
${Array.from({length: count}, (_, row) => `| row${row} | ${row / 4} |`).join('\n')}`
const figure = (name) => `![${name}](a.svg)[id=${name}]`

popplerTest('a table that runs on repeats its head, and has no figure inside it', async () => {
  const main = [filler(1), figure('Before'), table(55), figure('After'), filler(1)].join('\n\n')
  const settings = {metadata: {language: 'de'}}
  const {pages, text} = await typeset({'main.md': main, 'a.svg': svg()}, {settings})
  expect(pages[1].slice(0, 3)).toEqual(['Tabelle 1 (Fortsetzung)', 'Both', 'Name Value'])
  expect(text.match(/Before|Long|Fortsetzung|row54|Medians|After/g).join(' ')).toBe(
    'Before Long Fortsetzung row54 Medians After'
  )
})

popplerTest('a table that fits on a page is not split', async () => {
  const {pages} = await typeset(`${filler(4)}\n\n${table(30)}`)
  expect(pages.map((lines) => lines.join(' ').match(/Long|row\d+|Medians/g)?.length)).toEqual([
    undefined,
    32
  ])
})

for (const rows of [25, 31]) {
  popplerTest(`text fills the gap before a table of ${rows} rows, but no table does`, async () => {
    const small = '[id=s caption=Small]\n| a |\n| - |\n| b |'
    const {text} = await typeset([filler(4), table(rows), 'Between', small].join('\n\n'))
    expect(text.match(/Long|Between|Small/g)).toEqual(['Between', 'Long', 'Small'])
  })
}

popplerTest('numbers line up at their marks, and have a true minus', async () => {
  const {word} = await typeset(
    '[align=d]\n| a |\n| - |\n| 7.125 |\n| 102 |\n| 3.5 |\n\n| b |\n| - |\n| -4 |'
  )
  expect(word('7.125').left).toBeCloseTo(word('3.5').left, 1)
  expect(word('102').right - word('3.5').left).toBeCloseTo(
    (word('102').right - word('102').left) / 3,
    1
  )
  expect(word('−4')).toBeDefined()
})

popplerTest('so do numbers in formulas, and a space after a number stays', async () => {
  const cells = ['0.25', '$8.5 \\times 10^{-3}$', '$1.75$', '3 (7)']
  const {words, text} = await typeset(`[align=d]\n| a |\n| - |\n| ${cells.join(' |\n| ')} |`, {
    settings: {math: {dollars: true}}
  })
  const starts = words().flatMap(({word, left}) => (/^\d\./.test(word) ? left.toFixed(1) : []))
  expect(starts).toEqual(Array(3).fill(starts[0]))
  expect(text).toMatch(/3\s\(7\)/)
})

popplerTest('figures before a long table keep their order', async () => {
  const main = [filler(1), '![First](a.svg)[id=a place=page]', figure('Second'), table(55)]
  const {text} = await typeset({'main.md': main.join('\n\n'), 'a.svg': svg()})
  expect(text.match(/First|Second|Long/g)).toEqual(['First', 'Second', 'Long'])
})

popplerTest('a line in bold stays with the table under it', async () => {
  const rows = table(28).replace(/^.*\n/, '')
  const {pages} = await typeset(`${filler(4)}\n\n**Gulf**\n\n${rows}`)
  expect(pages[1][0]).toBe('Gulf')
})
