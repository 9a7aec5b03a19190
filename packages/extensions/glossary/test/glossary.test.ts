import {expect, test} from 'vitest'
import {convert, formatter, html, inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkGlossary from '../src/index.ts'

const files = {
  'Glossary.toml': `
[HTML]
long = "Hypertext"
description = "<i>markup</i>"
["C++"]
long = "C plus plus"
["Äther"]
Long = "Ether"
["用語"]
long = "term"
[__proto__]
long = "Prototype"
[unused]
long = "Never"`
}
const shown = (source) => inlineHtml(source, {files}).replace(/<\/?(?:span|abbr)[^>]*>/g, '')

test('is long at first, then short, and has no link without a list', () => {
  expect(inlineHtml('~HTML ~HTML', {files}, remarkGlossary)).toBe(
    '<span class="snek-term">Hypertext</span> <span class="snek-term"><abbr title="Hypertext">HTML</abbr></span>'
  )
})

test.each([
  ['~HTML ~~HTML ~HTML', 'Hypertext Hypertext HTML'],
  ['(~HTML), ~HTML-based, ~HTML.', '(Hypertext), HTML-based, HTML.'],
  ['~C++ ~Äther ~A\u0308ther', 'C plus plus Ether Äther'],
  ['この~用語は', 'このtermは'],
  ['*~HTML*', '<em>Hypertext</em>'],
  ['~HTML and ~old~', 'Hypertext and <del>old</del>'],
  ['~HTML and `a~`', 'Hypertext and <code>a~</code>'],
  ['~HTML and [a](b~c)', 'Hypertext and <a href="b~c">a</a>'],
  ['~HTML and <a href="b~c">a</a>', 'Hypertext and <a href="b~c">a</a>'],
  ['~HTML $$a~b$$', expect.stringMatching(/^Hypertext <math/)],
  ['~~HTML~~ ~HTML~', '<del>HTML</del> <del>HTML</del>'],
  ['~HTML \\``a~`', 'Hypertext `<code>a~</code>'],
  ['~~HTML is old~~', '<del>HTML is old</del>'],
  ['~~a ~HTML b~~', '<del>a Hypertext b</del>'],
  ['\\~HTML', '~HTML']
])('%s', (source, expected) => expect(shown(source)).toEqual(expected))

test.each(['~5 min', '~/bin', 'a~HTML', '~HTMLss', '~html', '~ HTML', '~constructor', 'a ~~~HTML'])(
  'leaves %s',
  (source) =>
    expect(convert(source, {files})).toMatchObject({html: `<p>${source}</p>`, messages: []})
)

test('lists the used terms in the order of the language, wherever the list stands', () => {
  const page = html('[[gls]]\n\n~HTML ~Äther', {files})
  expect(page.match(/(?<=<dt id=")[^"]*/g)).toEqual(['gls-Äther', 'gls-HTML'])
  expect(page).toContain('<a href="#gls-HTML" class="snek-term">Hypertext</a>')
  expect(page).toContain('&lt;i>markup')
  const swedish = html('[[gls]]\n\n~HTML ~Äther', {files, settings: {metadata: {language: 'sv'}}})
  expect(swedish.match(/(?<=<dt id=")[^"]*/g)).toEqual(['gls-HTML', 'gls-Äther'])
})

test('makes no link inside a link', () => {
  expect(html('[~HTML](a)\n\n[[gls]]', {files})).toContain('<a href="a">Hypertext</a>')
})

test('a footnote is read after the text', () => {
  expect(shown('[^1]: ~HTML\n\na[^1] ~HTML')).toMatch(/Hypertext.*HTML/s)
})

test('a term with no long form warns at its line', () => {
  const broken = {'glossary.toml': '\n[A]\nlnog = "a"'}
  expect(convert('~A', {files: broken}).messages).toEqual([
    'glossary.toml:3:1 term-unknown-key',
    'glossary.toml:2:1 term-invalid'
  ])
})

const plurals = {
  'Glossary.toml': `
GPU = {long = "graphics unit"}
DOF = {long = "degree of freedom"}
PC = {long = "policy"}
OS = {long = "system", plural = "OSes"}
M = {long = "matrix", long_plural = "matrices"}
Ms = {long = "manuscript"}
"用語" = {long = "term"}`
}
const read = (source, language = 'en') => {
  const result = convert(source, {files: plurals, settings: {metadata: {language}}})
  return {...result, text: result.html.replace(/<\/?(?:p|span|abbr)[^>]*>/g, '')}
}

test.each([
  ['~GPUs, ~GPU, ~GPUs, ~~GPUs', 'Graphics units, GPU, GPUs, graphics units'],
  ['~DOFs ~PCs', 'Degrees of freedom policies'],
  ['~OSes ~OSs ~OSes-based', 'Systems OSes OSes-based'],
  ['~Ms', 'Manuscript'],
  ['これは~GPUと~PCです', 'これはgraphics unitとpolicyです'],
  ['~用語と~用語と~用語', 'Termと用語と用語'],
  ['1~3個の~GPU', '1~3個のgraphics unit'],
  ['~GPUは*高速*で1~2倍', 'Graphics unitは<em>高速</em>で1~2倍'],
  ['A~用語2', 'Aterm2'],
  ['これは~古い~です', 'これは<del>古い</del>です'],
  ['~用語~です', '<del>用語</del>です'],
  ['~~GPUは古い~~', '<del>GPUは古い</del>']
])('%s', (source, text) => {
  expect(read(source)).toMatchObject({text, messages: [], leftovers: []})
  expect(read(String(formatter.processSync(source))).text).toBe(text)
})

test('the title of a short plural is the long plural', () => {
  expect(read('~GPU ~GPUs').html).toContain('<abbr title="graphics units">GPUs</abbr>')
})

test('takes a long plural from the glossary, and asks for it outside English', () => {
  const files = {'Glossary.toml': 'M = {long = "matrix", long_plural = "matrices"}'}
  expect(html('~Ms', {files})).toContain('>Matrices<')
  expect(read('~GPUs', 'de').messages).toEqual([expect.stringContaining('term-no-plural')])
  expect(read('~GPU ~GPUs', 'de').messages).toEqual([])
})

test.each([
  ['~HTML and CO~2~', 'Hypertext (HTML) and CO<sub>2</sub>'],
  ['これは~HTMLと~用語です', 'これはHypertext (HTML)とterm (用語)です']
])('in a class, which has subscripts, %j', (source, expected) => {
  const page = inlineHtml(source, {files, settings: {style: {class: 'article'}}})
  expect(page.replace(/<\/?span[^>]*>/g, '')).toBe(expected)
})
