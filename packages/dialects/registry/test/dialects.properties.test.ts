import {takeSlice} from '@snekdown/dialect-mdx-include/toolkit'
import {CodeMap, MappedText, Slicer} from '@snekdown/dialect-shared'
import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {describe, expect, test} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {runner} from './support.ts'

const timeout = 0
const ending = /\r\n?|\n/

/** Scraps are separated by two spaces or more. */
const scraps = (typed) => typed.trim().split(/\s{2,}/)
const soupOf = (parts, maxLength = 30) =>
  fc.array(parts, {maxLength, size: 'max'}).map((list) => list.join(''))

const markdown = fc.constantFrom(
  ...scraps(String.raw`a  b  é  🙂  #  ##  ===  ---  *  _  ~  ~~  [  ]  (  )  ![  "  '  ,  :  .  |  \
    <  >  <div>  </div>  <!--  -->  &amp;  }  [a]  (a.md)  [a]: u "T"  [^a]  http://a.b/`),
  ...[' ', ' ', '\t', '    ', '`', '```', '~~~', '# ', '> ', '- ', '1. ', '\r\n', '\r', '\n\n']
)
const newline = fc.constant('\n')
const plain = soupOf(fc.oneof({arbitrary: markdown, weight: 4}, newline))

const dialects = {
  mdtk: {
    include: (path) => `@include(${path})`,
    options: {vars: {v: '"<&', list: [1, 2]}, html: false, nest: false, containers: false},
    scraps: String.raw`@include(a.md)  @include(  @code(n.txt, js)  @css(n.txt)  @meta(a, b)  @no(
      @section(id, a)  +a  -a  +b.c  -b  +notes  |||  {.c}  {#i k=v}  {  [[toc]]  ![v](v.mp4)  {{v}}
      {{{v}}}  {{  }}  \{{  {{#each list}}  {{/each}}  {{#if v}}  {{else}}  {{/if}}  {{json .}}
      @startuml  @enduml  @startvega  @endvega  \"  --  ...`
  },
  'readme-helper': {
    options: {SKIP_LEADING_COMMENTS: true, SKIP_LEADING_EMPTY: true, WRAP_IN_COLLAPSIBLE: true},
    scraps: `<!-- #toc -->  <!-- #include a.md -->  <!-- #include  <!-- #configure  <!-- #no -->
      <!-- #configure toc HEADLINE a -->  <!-- #configure include SKIP_LEADING_IMPORTS 1 -->
      /*  */  package  import`
  },
  'markdown-pp': {
    include: (path) => `!INCLUDE "${path}"`,
    options: {exclude: ['latexrender']},
    scraps: String.raw`!INCLUDE "a.md"  !INCLUDE '*.md'  !INCLUDE "[  !INCLUDE  , 1  , 2:  (js)  !TOC
      !TOC 2  !INCLUDEURL "file:a.md"  !INCLUDECODE "n.txt"  !REF  !VIDEO  $  $$  x^2  \frac  {
      !VIDEO "http://www.youtube.com/embed/a"`
  },
  'markdown-include': {
    include: (path) => `#include "${path}"`,
    options: {tableOfContents: {heading: '# Index'}},
    scraps: '#include "a.md"  #include "  #include "no.md" !ignore  # a !heading  !heading  $&'
  },
  conrefs: {
    options: {supportsAttributes: true, blockPrefixChar: '*', blockPrefixCharOptional: true},
    scraps: `{:  {:x}  {:y}  {: #x}  {: .c id="y"}  {: k=v}  ]{: #x}  [a]{: #y .c}  id=  {`
  },
  'mdx-include': {
    include: (path) => `{! ${path} !}`,
    options: {allow_circular_inclusion: true, recurs_local: null, allow_remote: false},
    scraps: `{! a.md !}  {!+<> a.md !}  {!> n.txt [ln:3.2-1,2] !}  {!  {!-  !}  n.txt  a.md  [ln:  2-e]
      .2-  | latin-1  | no`
  }
}

describe.each(Object.entries(dialects))('%s', (name, {include, options, scraps: typed}) => {
  const run = runner(name)
  const own = fc.constantFrom(...scraps(typed))
  const line = own.map((scrap) => `\n${scrap}\n`)
  const soup = soupOf(fc.oneof(markdown, markdown, newline, own, line))
  const some = fc.subarray(Object.entries(options)).map(Object.fromEntries)

  test('a soup of directives gives only our messages, at places that exist', {timeout}, () => {
    fc.assert(
      fc.property(soup, soup, some, (text, included, chosen) => {
        const files = {'main.md': text, 'a.md': included, 'n.txt': 'north\neast\nsouth\n'}
        const {file, html} = run(text, files, chosen)
        for (const {source, file: path, line, column} of file.messages) {
          expect(source).toBe('snekdown')
          expect(files[path].split(ending)[line - 1].length + 1).toBeGreaterThanOrEqual(column)
        }
        // The marks that mdtk's directives and templates leave for a while.
        expect(html).not.toMatch(/\uFDD0|%EF%B7%90|\0|\uFFFD/)
      }),
      runs(300)
    )
  })

  test('files saved with CRLF give the same text, page and messages', {timeout}, () => {
    fc.assert(
      fc.property(soup, soup, some, (text, included, chosen) => {
        const [unix, windows] = ['\n', '\r\n'].map((chosenEnding) => {
          const saved = (value) => value.split(ending).join(chosenEnding)
          const files = {'a.md': saved(included), 'n.txt': saved('north\neast\n')}
          const result = run(saved(text), files, chosen)
          return [result.text, result.html, ...result.messages].map((each) => each.split(ending))
        })
        expect(windows).toEqual(unix)
      }),
      runs(150)
    )
  })

  test('text without directives is kept byte for byte', {timeout}, () => {
    fc.assert(
      fc.property(plain, some, (text, chosen) => {
        fc.pre(name !== 'readme-helper' || !/<!--\s*#/.test(text))
        expect(run(text, {}, chosen).text).toBe(text)
      }),
      runs(200)
    )
  })

  if (!include) return
  test('so is an included file, but for its last line ending', {timeout}, () => {
    fc.assert(
      fc.property(plain, (text) => {
        const flat = run(include('a.md'), {'a.md': text}).text
        expect([text, `${text}\n`, text.replace(/(?:\r\n?|\n)$/, '')]).toContain(flat)
      }),
      runs(100)
    )
  })
})

describe('the slicer', () => {
  const lines = fc.array(fc.string({unit: fc.constantFrom(...'abc é🙂'), maxLength: 5}), {
    minLength: 1,
    maxLength: 6
  })
  const number = fc.integer({min: 1, max: 8})
  const slicerOf = (text) => new Slicer(MappedText.of({path: 'a', text}))
  const taken = (list, slice) => takeSlice(slicerOf(list.join('\n')), slice).map(({value}) => value)

  test('takes any typed slice, or says that it is none', {timeout}, () => {
    fc.assert(
      fc.property(fc.string({unit: fc.constantFrom(...'0129e.-,'), maxLength: 12}), (typed) => {
        const {messages} = runner('mdx-include')(`{! n.txt [ln:${typed}] !}`)
        expect(messages.filter((each) => !each.endsWith('directive-invalid'))).toEqual([])
      }),
      runs(300)
    )
  })

  test('whole lines, cut anywhere, add up to the text', {timeout}, () => {
    fc.assert(
      fc.property(plain, fc.nat(20), (text, cut) => {
        const slicer = slicerOf(text)
        expect(slicer.lines(1, cut).value + slicer.lines(cut + 1, 99).value).toBe(text)
      }),
      runs(300)
    )
  })

  test('a range of lines is that of an array, in either direction', {timeout}, () => {
    fc.assert(
      fc.property(lines, number, number, (list, from, to) => {
        const expected = list.slice(Math.min(from, to) - 1, Math.max(from, to))
        expect(taken(list, `${from}-${to}`)).toEqual(from > to ? expected.reverse() : expected)
        expect(taken(list, `${from}-`)).toEqual(list.slice(from - 1))
        expect(taken(list, `-${to}`)).toEqual(list.slice(to - 1).reverse())
      }),
      runs(300)
    )
  })

  test('a range of columns is that of the characters, in either direction', {timeout}, () => {
    fc.assert(
      fc.property(lines, number, number, (list, from, to) => {
        const expected = list.map((line) => {
          const characters = [...line].slice(Math.min(from, to) - 1, Math.max(from, to))
          return (from > to ? characters.reverse() : characters).join('')
        })
        expect(taken(list, `.${from}-.${to}`)).toEqual(expected)
        expect(taken(list, `1.${from}-1.${to}`)).toEqual(expected.slice(0, 1))
      }),
      runs(300)
    )
  })

  test('what is taken still knows its line and column', {timeout}, () => {
    const corner = fc.record({line: number, column: number})
    fc.assert(
      fc.property(lines, corner, corner, (list, from, to) => {
        fc.pre(from.line !== to.line)
        for (const part of slicerOf(list.join('\r\n')).range(from, to)) {
          const {line, column} = part.siteAt(0).position.start
          expect(list[line - 1].startsWith(part.value, column - 1)).toBe(true)
        }
      }),
      runs(300)
    )
  })
})

test('the scan for code agrees with the parser', {timeout}, () => {
  const parts = ['X', 'X', ' ', '  ', '    ', '\t', '\n', '\n', '\n\n', '`', '``', '```', '~~~']
  const markers = ['> ', '>', '- ', '1. ', '# ', '===', '---', '\\']
  const codeIn = (node) =>
    /code$/i.test(node.type) ? [node.position] : (node.children ?? []).flatMap(codeIn)

  fc.assert(
    fc.property(soupOf(fc.constantFrom(...parts, ...markers), 16), (text) => {
      // In some places where CommonMark allows an empty item, micromark does not.
      fc.pre(!/[-.][ \t]+$/m.test(text))
      const code = new CodeMap(text)
      const parsed = codeIn(fromMarkdown(text))
      for (const {index} of text.matchAll(/X/g)) {
        const expected = parsed.some(({start, end}) => start.offset <= index && index < end.offset)
        expect([index, code.at(index) !== undefined]).toEqual([index, expected])
      }
    }),
    runs(500)
  )
})
