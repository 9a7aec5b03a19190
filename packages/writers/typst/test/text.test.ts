import fc from 'fast-check'
import {expect} from 'vitest'
import {popplerTest, svg, typeset} from './support.ts'

const pieces = String.raw`# $ * _ \ [ ] ( ) { } < > @ ~ / - + = . , ; : ? " ' 1 42 a é // /* */ -- --- ... -? -1 1. http://a.b #panic() #[ ]# <a> @a \u{41} \n ")#panic(" ]#panic()[ .func() .a`
const anyText = fc
  .array(fc.constantFrom(...pieces.split(' '), '`', '```', ' ', ' ', ' '), {
    minLength: 1,
    maxLength: 5
  })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim() !== '')

/** Character references, so that Markdown sees no syntax in it. */
const typed = (text) => [...text].map((character) => `&#${character.codePointAt(0)};`).join('')
const unspaced = (text) => text.replace(/\s/g, '')

/** Each place gives its Markdown, and the text that it must show. */
const places = [
  (text) => [typed(text), text],
  (text) => [`### ${typed(text)}`, text],
  (text) => [`<b>${typed(text)}</b>${typed(text)}`, text + text],
  (text) => [
    `${typed(text)}<span></span>${typed(text)}<span>${typed(text)}</span>`,
    text + text + text
  ],
  ...['<span></span>', '<!-- -->', '</span><span>'].map((html) => (text) => [
    `*x*${[...text].map(typed).join(html)}${html}*x*`,
    `x${text}x`
  ]),
  (text) => [`<div><b>x</b>${[...text].map(typed).join('<!-- -->')}</div>`, `x${text}`],
  (text) => [`x\\\n${typed(text)}`, `x${text}`],
  (text) => [`> ${typed(text)}`, text],
  (text) => [`- ${typed(text)}`, `•${text}`],
  (text) => [`| ${typed(text)} |\n| - |\n| ${typed(text)} |`, text + text],
  (text) => [`![${typed(text)}](a.svg)`, text],
  (text) => [`[${typed(text)}](https://example.org/${typed(text)})${typed(text)}`, text + text],
  (text) => [`<code>${typed(text)}</code>${typed(text)}`, text + text],
  (text) => [`~~~~\n${text}\n~~~~`, text]
]

// Nothing wraps on so wide a page, so no hyphen is added.
const pdf = {page_width: 40, page_height: 200}

for (const source of [
  'B *x*.<span>func()</span> end',
  'B *x*.<!-- -->func() end',
  'B *x*<span>.</span>func() end',
  'B *x*.§[nocolor]func() end'
]) {
  popplerTest(`${source} does not run as Typst`, async () => {
    const {drawn} = await typeset({'main.md': source})
    expect(drawn()).toMatch(/^B x\.\S*func\(\) end/)
  })
}

popplerTest('any text in any place of the body comes out as that text', async () => {
  const batch = fc.array(anyText, {minLength: 12, maxLength: 12})
  const property = fc.asyncProperty(batch, async (texts) => {
    const cases = texts.flatMap((text) => places.map((place) => place(text)))
    const files = {'main.md': cases.map(([markdown]) => markdown).join('\n\n§\n\n'), 'a.svg': svg()}
    const {drawn} = await typeset(files, {settings: {pdf: {...pdf, display_header_footer: false}}})
    // In a table, the hyphen of a negative number is a minus.
    const parts = unspaced(drawn()).replaceAll('−', '-').split('§')
    expect(parts).toEqual(cases.map(([, shown]) => unspaced(shown)))
  })
  await fc.assert(property, {seed: 14, numRuns: 10})
})

popplerTest(
  'any text is that text as a title, a running head, a term, a note and alt text',
  async () => {
    const property = fc.asyncProperty(anyText, async (text) => {
      const quoted = JSON.stringify(text)
      const files = {
        'main.md': `[[toc]]\n\n# ${typed(text)}\n\n~T ![${typed(text)}](a.svg)[^n]\n\n[[pagebreak]]\n\n[[gls]]\n\n[^n]: ${typed(text)}`,
        'Glossary.toml': `[T]\nlong = ${quoted}\ndescription = ${quoted}`,
        'a.svg': svg()
      }
      const settings = {
        pdf,
        style: {class: 'book'},
        features: {smart_punctuation: false},
        metadata: {title: text, author: [{name: text, affiliation: text}]}
      }
      const {drawn, info} = await typeset(files, {settings})
      const pages = drawn().split('\f').slice(0, -1).map(unspaced)
      const expected = [
        text.repeat(3),
        `Contents1${text}1ii`,
        `Chapter1${text}${text}(T)11${text}1`,
        `1${text}T${text}:${text}2`
      ]
      expect(pages).toEqual(expected.map(unspaced))
      expect(unspaced(info())).toContain(`Title:${unspaced(text)}Author:${unspaced(text)}`)
    })
    await fc.assert(property, {seed: 14, numRuns: 25})
  }
)
