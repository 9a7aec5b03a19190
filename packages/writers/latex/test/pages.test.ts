// What LaTeX makes of content that is too wide, too tall or too deep, and of journals' classes.
import {expect, test} from 'vitest'
import {built, compiled, fixture, svg, texTest} from './support.ts'

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const square =
  '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400"><circle r="99"/></svg>'
const files = {'dot.svg': svg, 'square.svg': square, 'works.bib': fixture('works.bib')}
const sum = times(40, (index) => `a_{${index}}`).join(' + ')
const overflow = /Overfull .[hv]box \((?:[5-9]|\d{2,})\.|Float too large/

const awkward = `[[toc]]

# On $$[0,1]$$[^n]

[^n]: A note in a heading.[^m]

[^m]: A note in a note.

${times(12, (depth) => `${'  '.repeat(depth)}- level${depth}`).join('\n')}

1. counted

> The mean x̄.
>
> ![Quoted](dot.svg)[id=quoted]

![](square.svg)[width=100%]

${times(60, (index) => `![Dot](dot.svg)[id=dot${index}]`).join('\n\n')}

[[begin:figure]][id=eight caption="Eight" columns=2]
${times(8, (index) => `![Part](square.svg)[id=part${index}]`).join('\n')}
[[end:figure]]

\`\`\`js
const größe = [${times(60, String).join(', ')}] // lineEnd
const heat = '20 °C ± 1' // Übermaß ≤ x̄
\`\`\`

    ${'x'.repeat(200)} wordEnd

$$$[tex id=wide]
${sum}
$$$

$$$[tex]
\\begin{align} b &= ${sum} \\label{row} \\\\ c &= 1 \\end{align}
$$$

| Image | Text |
| - | ------------------------ |
| ![](square.svg) | Short |
| Tall | ${'Many words. '.repeat(500)} cellEnd |

[id=long caption="Long[^t]" align="l d" notes="Medians."]
| Name[^h] | Value |
| - | - |
${times(70, (index) => `| row${index} | ${index * 1.25} |`).join('\n')}

[^t]: A note in a caption.

[^h]: A note in a head.

${times(3, (row) => `|${times(25, () => (row === 1 ? '-' : '1234.56')).join('|')}|`).join('\n')}

See [$dot59], [$part7], [$wide] and [$long].
`

texTest('nothing runs off the page, and nothing stops LaTeX', async () => {
  const {folder, messages, text: source} = await built('main.tex', awkward, files)
  expect(source).toContain("const heat = '20 <@°@>C")
  expect(source).toContain('valign=t')
  const {faults, log, text} = compiled(folder)
  expect([messages, faults]).toEqual([[], []])
  expect(log).not.toMatch(overflow)
  for (const part of [
    'A note in a heading.',
    'A note in a note.',
    'A note in a caption.',
    'A note in a head.',
    'level11',
    '1. counted',
    'lineEnd',
    '20 °C ± 1',
    'wordEnd',
    'cellEnd',
    'Table 1 (continued) Name Value',
    'See Figure 61, Figure 62h, Equation 1 and Table 1.'
  ])
    expect(text).toContain(part)
})

const paper = `---
metadata:
  title: Tides & Moons
  keywords: [tide, moon]
  author:
    - {name: Ann Lee, affiliation: Harbour College, email: ann_lee@example.org}
    - {name: Bob Roy, affiliation: Harbour College; Sea School}
style: {class: article, csl: ieee}
imports: {included_bibliography: [works.bib]}
---

[[begin:abstract]]
The moon pulls.
[[end:abstract]]

#[id=one] One

As [^knuth][narrative] says of [$pair] and [$long].[^lamport]

[[begin:figure]][id=pair caption="A pair" columns=2 wide]
![High](dot.svg)[id=high]
![Low](dot.svg)[id=low]
[[end:figure]]

- An item

[[begin:theorem]]
It does.
[[end:theorem]]

[id=long caption="Long"]
| Name | Value |
| - | - |
${times(70, (index) => `| row${index} | ${index} |`).join('\n')}

[[appendix]]

#[id=more] Tables of tides

This is [$more].

#[unnumbered] References

[[bib]]
`

for (const [name, style] of [
  ['elsarticle', 'elsarticle-num-names'],
  ['IEEEtran', 'IEEEtranN']
]) {
  texTest(`${name} sets a paper in two columns`, async () => {
    const settings = {latex: {class: name, citations: 'bibtex'}, pdf: {columns: 2}}
    const {folder, messages, text: source} = await built('main.tex', paper, files, {settings})
    expect(source).toMatch(/^\\documentclass\[.*twocolumn.*\\begin\{figure\*\}/s)
    expect(source).toContain(`\\bibliographystyle{${style}}`)
    expect(source).not.toContain('geometry')
    const {faults, log, text} = compiled(folder)
    expect([messages, faults]).toEqual([[], []])
    expect(log).not.toMatch(overflow)
    expect(text).toMatch(/Tides & Moons Ann Lee.*Sea School.*moon pulls.*tide, moon.*Knuth \[1\]/)
    expect(text).toContain('ann_lee@example.org')
    expect(text).toMatch(/tables of tides This is Appendix A\./i)
    expect(text.match(/tide, moon/g)).toHaveLength(1)
  })
}

texTest('the settings of a PDF apply', async () => {
  const pdf = {
    paper: 'a5',
    margin: {left: 1},
    font: 'Times New Roman',
    font_size: 9,
    note_size: 7,
    heading_size: 16,
    line_spacing: 1.5,
    line_numbers: true,
    page_number: 'top-right',
    link_color: 'navy'
  }
  const source =
    '# Eins\n\nText[^n]\n\n[^n]: Note\n\n[[begin:landscape]]\nTurned\n[[end:landscape]]'
  const settings = {pdf, metadata: {language: 'de', title: 'Titel'}, style: {class: 'book'}}
  const {folder, text: tex} = await built('main.tex', source, {}, {settings})
  expect(tex).toMatch(/paperwidth=148mm.*left=25.4mm.*\{ptm\}.*setstretch\{1.5\}.*000080/s)
  expect(tex).toContain('\\chapterfont{\\fontsize{16}')
  const {faults, text} = compiled(folder)
  expect(faults).toEqual([])
  expect(text).toMatch(/^Titel.*Kapitel 1.*Eins.*Turned/)
})

test('a class is a name, and cannot bring TeX', async () => {
  const settings = {latex: {class: 'article}\\input{x'}}
  expect((await built('main.tex', 'a', {}, {settings})).messages.join()).toContain('latex-class')
})
