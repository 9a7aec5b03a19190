import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import {expect} from 'vitest'
import {repository} from '../../../../test/support/project.ts'
import {book, epubcheck, epubcheckTest, picture, valid} from './support.ts'

for (const example of ['thesis', 'report']) {
  epubcheckTest(`the example ${example} is a valid book`, async () => {
    const cwd = join(repository, 'examples', example)
    const {value, messages} = await render({cwd, input: 'main.md', format: 'epub', cache: false})
    expect(messages).toEqual([])
    expect(epubcheck(value)).toEqual(valid)
  })
}

epubcheckTest('so is a document full of what EPUB forbids', async () => {
  const {bytes} = await book(readFileSync(new URL('awkward.md', import.meta.url)), {
    'dot.png': await picture('png'),
    'dot.webp': await picture('webp'),
    'a b.svg':
      '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd"><svg xmlns="http://www.w3.org/2000/svg"/>',
    'a.woff2': 'wOF2',
    'style.css': `@import url(https://example.org/a.css);
      @font-face { font-family: a; src: url(a.woff2) }
      h1 { background: url(dot.webp); direction: ltr }
      h2 { background: url(https://example.org/a.png) }
      code:not(pre > code), p:has(> a, + p), :is(h1, h2) a, li:nth-child(odd of .a) { color: red }
      a[href$=".PDF" i], a:not([href^="#"]):not(:first-child), a:not(:nth-child(2)) { color: red }
      p { color: red; & > a { color: blue } @media (20em <= width < 40em) { color: green } }
      @layer a, b;
      @layer a { @supports (display: grid) { p { display: grid } } }
      @container (width > 3em) { p { color: red } }`,
    'Manifest.toml': `[metadata]
      cover = "dot.webp"
      author = "</dc:creator>\\u0001"
      subtitle = "A & B"
      date = "Summer 2020"
      language = "not a tag"
      [features]
      diagrams = true`
  })
  expect(epubcheck(bytes)).toEqual(valid)
})

epubcheckTest('and an empty one', async () => {
  expect(epubcheck((await book('')).bytes)).toEqual(valid)
})
