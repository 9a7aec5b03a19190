import {expect} from 'vitest'
import {faults, popplerTest, svg, typeset} from './support.ts'

const tex = {settings: {math: {syntax: 'tex'}}}
const numbered = (count, name = 'W') => Array.from({length: count}, (_, at) => `${name}${at}x`)

/** Expects the words in order, inside the margins of A4, and none on top of another. */
function expectWhole({words, drawn}, expected) {
  const pattern = /\b[A-Z]\d+x\b/g
  expect(drawn().match(pattern)).toEqual(expected)
  const boxes = words().filter(({word}) => word.match(pattern))
  expect(boxes).toHaveLength(expected.length)
  const outside = boxes.filter(
    ({left, right, top, bottom}) => left < 85 || right > 510 || top < 80 || bottom > 760
  )
  expect(outside).toEqual([])
}

const prefixed = (first, rest, text) => first + text.replaceAll('\n', `\n${rest}`)
const containers = {
  list: (text) => prefixed('- ', '  ', text),
  'numbered list': (text) => prefixed('1. ', '   ', text),
  quote: (text) => prefixed('> ', '> ', text),
  callout: (text) => prefixed('> ', '> ', `[!TIP]\n${text}`),
  theorem: (text) => `[[begin:theorem]]\n${text}\n[[end:theorem]]`
}
const kinds = Object.values(containers)

for (const [name, wrap] of Object.entries({
  ...containers,
  mixture: (text, at) => kinds[at % kinds.length](text)
})) {
  popplerTest(`a ${name} 60 levels deep is typeset`, async () => {
    const [before, after] = [numbered(60), numbered(60, 'A')]
    const main = before.reduceRight(
      (inner, word, at) => wrap(`${word}\n\n${inner}\n\n${after[at]}`, at),
      'End'
    )
    const result = await typeset(main, {settings: {style: {class: 'article'}}})
    expect(result.rules).toEqual([])
    expect(result.text).not.toContain('[')
    expectWhole(result, [...before, ...after.reverse()])
  })
}

popplerTest('deep items keep their numbers', async () => {
  const main = prefixed('- '.repeat(12), '  '.repeat(12), 'Deep\n\n3. Third\n4. Fourth')
  expect((await typeset(main)).pages[0]).toEqual(expect.arrayContaining(['3. Third', '4. Fourth']))
})

for (const id of ['id=all', '']) {
  popplerTest(`subfigures that no page has room for run on, with [${id}]`, async () => {
    const parts = numbered(3).map((word) => `![${word}](a.svg)`)
    const result = await typeset({
      'main.md': `[[begin:figure]][${id} caption="C0x" columns=1]\n${parts.join('\n')}\n[[end:figure]]`,
      'a.svg': svg().replace('width="200" height="100"', 'width="600" height="400"')
    })
    expectWhole(result, [...numbered(3), 'C0x'])
    expect(result.word('W1x').top - result.word('W0x').top).toBeGreaterThan(277)
    expect(result.pages).toHaveLength(2)
  })
}

const long = numbered(1500)
const text = long.join(' ')

for (const [name, main] of Object.entries({
  "a figure's caption": `![${text}](a.svg)[id=a]`,
  'the caption of a figure with no number': `![${text}](a.svg)`,
  "a table's caption": `[[begin:table]][id=a caption="${text}"]\n| a |\n| - |\n| b |\n[[end:table]]`,
  "a table's head": `| ${text} | b |\n| - | - |\n| c | d |`,
  'a heading': `### ${text}`
})) {
  popplerTest(`${name} that is taller than a page is whole`, async () => {
    expectWhole(await typeset({'main.md': main, 'a.svg': svg()}), long)
  })
}

popplerTest('so is its entry in a list of figures', async () => {
  const main = `[[lof]]\n\n![${text}](a.svg)[id=a]`
  expectWhole(await typeset({'main.md': main, 'a.svg': svg()}), [...long, ...long])
})

const terms = numbered(30).map((word) => `\\text{${word}}`)
const sum = terms.join(' + ')

for (const [name, main] of Object.entries({
  'a fraction after an operator': `So $$\\operatorname{rank} \\log \\frac{${sum}}{2}$$ holds.`,
  'an inline fraction': `So $$a = \\frac{${sum}}{2}$$ holds.`,
  'a root in a quoted list': `> > - $$\\sqrt{${sum}}$$`,
  'a product': `$$${terms.join('\\,')}$$`,
  'a fraction in a table': `| a | b |\n| - | - |\n| c | $$\\frac{${sum}}{2}$$ |`
})) {
  popplerTest(`${name} that is wider than the page is whole`, async () => {
    expectWhole(await typeset(main, tex), numbered(30))
  })
}

popplerTest('a link may hold a display formula and a footnote', async () => {
  const main = 'W0x [a [b *c $$\\text{W1x}$$ ^[N0x] d* e]{.underline} W2x](https://example.org/)'
  expectWhole(await typeset(main, {dialects: ['pandoc']}), [...numbered(3), 'N0x'])
})

popplerTest('a long inline sum breaks, and keeps its size', async () => {
  const {word} = await typeset(`$$\\text{Short}$$ $$\\left(${sum}\\right)$$`, tex)
  const heightOf = ({top, bottom}) => Math.round(bottom - top)
  expect(word('W20x').top).toBeGreaterThan(word('W1x').top)
  expect(heightOf(word('W20x'))).toBe(heightOf(word('Short')))
})

for (const options of ['', '[id=a]']) {
  popplerTest(`a matrix that is taller than a page is whole, as $$$${options}`, async () => {
    const rows = numbered(80).map((word) => `\\text{${word}}`)
    const main = `$$$${options}\n\\begin{matrix}${rows.join('\\\\')}\\end{matrix}\n$$$`
    expectWhole(await typeset(main, tex), numbered(80))
  })
}

popplerTest('a symbol of the built-in fonts is shown anywhere, with no warning', async () => {
  const symbols = 'ℛ ≜ ⨋ ⫅ ⟅ 𝔤'
  const main = `$$\\mathcal{R} \\triangleq ${symbols}$$ ${symbols} **${symbols}** \`${symbols}\``
  // PDF/A refuses the box that stands for a missing character.
  const settings = {...tex.settings, pdf: {standard: 'a-2b'}}
  expect(await faults(main, {settings})).toEqual([])
  expect(await faults('$$a \u{10fffd}$$', tex)).toEqual(['main.md:1:5 character-missing'])
})
