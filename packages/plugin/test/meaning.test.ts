import {evaluateSync} from '@mdx-js/mdx'
import remarkSnekdown from '@snekdown/remark'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {convert} from '../../../test/support/pipeline.ts'

const files = {
  'Manifest.toml': '[metadata]\ntitle = "Tides"\n[style]\nclass = "book"\n',
  'Glossary.toml': '[GPU]\nlong = "graphics processor"\n',
  'Bibliography.toml': '[knuth]\ntitle = "TeX"\ndate = "1984"\n',
  'book.md': '<[one.md]\n\n<[two.md]\n',
  'one.md': '---\ntitle: One\n---\n\n## Summary\n\nA ~GPU [^knuth][page=3], see [$sum].\n',
  'two.md': '# Two\n\n## Summary\n\n$$$[id=sum]\na+b\n$$$\n\n[[bib]]\n\n[[gls]]\n'
}
const inBook = {files, book: 'book.md'}
const pageOf = (path) => ({cwd: '/book', path, value: files[path]})

function transformed(path, options) {
  const file = new VFile(pageOf(path))
  const processor = unified().use(remarkParse).use(remarkSnekdown, options)
  return {tree: processor.runSync(processor.parse(file), file), data: file.data.snekdown}
}

/** Each component shows its props as JSON, and then its children. */
function withComponents(page, options) {
  const {default: Page} = evaluateSync(page, {
    ...runtime,
    format: 'mdx',
    remarkPlugins: [[remarkSnekdown, options]]
  })
  const seen = []
  const Show = ({children, ...props}) => {
    seen.push(props)
    return createElement('x-show', {}, children)
  }
  return {html: renderToStaticMarkup(createElement(Page, {components: {Show}})), seen}
}

test('a lowered node keeps the resolved one', () => {
  const {tree} = transformed('one.md', inBook)
  const kept = tree.children.at(-1).children.flatMap(({data}) => data?.snekdown ?? [])
  expect(kept).toMatchObject([
    {type: 'snekTermUse', key: 'GPU', url: '/two/#gls-GPU'},
    {type: 'snekCite', works: [{key: 'knuth', locators: [{label: 'page', value: '3'}]}]},
    {type: 'snekRef', target: 'sum', targetNumber: '2.1', url: '/two/#sum'}
  ])
})

test('every page of a book has the data of the whole book', () => {
  const {data} = transformed('one.md', inBook)
  expect(data.metadata).toMatchObject({title: 'Tides', language: 'en'})
  expect(data.contents).toMatchObject([
    {number: '1', title: 'One', url: '/one/', children: [{number: '1.1', url: '/one/#summary'}]},
    {label: 'Chapter 2', url: '/two/#two', children: [{title: 'Summary', url: '/two/#summary'}]}
  ])
  expect(data.works).toMatchObject([
    {id: 'knuth', issued: {'date-parts': [[1984]]}, formatted: 'TeX. 1984.', url: '/two/#bib-knuth'}
  ])
  expect(data.terms).toEqual([{key: 'GPU', long: 'graphics processor', url: '/two/#gls-GPU'}])
})

test('a page alone has its own data, without hidden headings or links to absent lists', () => {
  const {file} = convert('# A\n\n#[toc-hidden] B\n\n## C\n\n~GPU [^knuth]', {files})
  const {contents, works, terms} = file.data.snekdown
  expect(contents).toMatchObject([{title: 'A', url: '#a', children: []}])
  expect([works[0].url, terms[0].url]).toEqual([undefined, undefined])
})

test('in MDX a node becomes a component, with its fields as props', () => {
  const components = {snekCite: 'Show', snekRef: 'Show', snekTermUse: 'Show'}
  const {html, seen} = withComponents(pageOf('one.md'), {...inBook, components})
  expect(seen).toMatchObject([
    {name: 'GPU', href: '/two/#gls-GPU'},
    {works: [{key: 'knuth'}], raised: false},
    {targetKind: 'equation', href: '/two/#sum'}
  ])
  expect(html).toContain('<x-show>graphics processor (GPU)</x-show>')
  expect(html).toContain('href="/two/#bib-knuth"')
})

test('blocks, their parts and formulas can be components', () => {
  const components = {snekWork: 'Show', snekGlossary: 'Show', snekFormula: 'Show'}
  const {html, seen} = withComponents(pageOf('two.md'), {...inBook, components})
  expect(seen).toEqual([
    {value: 'a+b', notation: 'asciimath', display: true},
    {name: 'knuth', id: 'bib-knuth'},
    {}
  ])
  expect(html).toMatch(/<x-show><math.*<ol[^>]*>\s*<x-show><em>TeX.*<x-show><dt id="gls-GPU"/s)
})

test('outside MDX, components change nothing', () => {
  const page = '[^knuth]'
  const {html} = convert(page, {files, components: {snekCite: 'Cite'}})
  expect(html).toBe(convert(page, {files}).html)
})
