import {eachNode} from '@snekdown/model'
import remarkSnekdown from '@snekdown/remark'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown, {MarkdownAsync} from 'react-markdown'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkFootnotes from 'remark-footnotes'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {everything, everythingFiles} from './support/everything.ts'
import {renderMdx} from './support/mdx.ts'
import {convert} from './support/pipeline.ts'

function process(value, remarkPlugins, rehypePlugins = []) {
  const file = unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype)
    .use(rehypePlugins)
    .use(rehypeStringify)
    .processSync({cwd: '/book', path: 'main.md', value})
  expect(file.messages).toEqual([])
  return String(file)
}

const ours = (files) => [remarkSnekdown, {files}]
const alone = (value = everything) => process(value, [ours(everythingFiles)])

/** What a user of remark-directive writes: each directive becomes an element of its name. */
const renderDirectives = () => (tree) =>
  eachNode(tree, (node) => {
    if (node.type.endsWith('Directive'))
      node.data = {hName: node.name, hProperties: node.attributes}
  })

describe.each([
  ['before', (neighbour, files) => [neighbour, ours(files)]],
  ['after', (neighbour, files) => [ours(files), neighbour]]
])('a neighbour that comes %s us', (_order, both) => {
  const render = (neighbour, value, files = {}) => process(value, both(neighbour, files))

  test.each([
    ['remark-gfm', remarkGfm],
    ['remark-frontmatter', remarkFrontmatter],
    ['remark-directive', remarkDirective]
  ])('%s changes nothing of ours', (_name, neighbour) => {
    expect(render(neighbour, everything, everythingFiles)).toBe(alone())
  })

  test('remark-gfm keeps its syntax and its options', () => {
    const value = '~a~ ~~b~~ www.example.com[^1]\n\n|| c |\n|-|-|\n|1|2|\n\n- [x] d\n\n[^1]: e'
    for (const gfm of [remarkGfm, [remarkGfm, {singleTilde: false}]]) {
      expect(render(gfm, value)).toBe(process(value, [gfm]))
    }
  })

  test('remark-footnotes keeps its footnotes, which look like our citations', () => {
    const neighbours = {plugins: [remarkGfm, remarkFootnotes]}
    const value = 'A[^note] B![^note]\n\n[^note]: C'
    expect(render(neighbours, value)).toBe(process(value, [neighbours]))
    expect(render(remarkFootnotes, value)).toContain('<p>C <a href="#user-content-fnref-note"')
  })

  test('remark-frontmatter keeps its kinds, and none shows from an import', () => {
    const neighbour = [remarkFrontmatter, ['yaml', 'toml']]
    const files = {'a.md': '+++\nb = 1\n+++\n\nA'}
    expect(render(neighbour, '---\nwho: Ada\n---\n\n[[who]]\n\n<[a.md]', files)).toBe(
      '<p>Ada</p>\n<p>A</p>'
    )
    expect(render(neighbour, '+++\nwho = "Ada"\n+++\n\n[[who]]')).toBe('<p>Ada</p>')
  })

  test('remark-directive keeps its directives, in imports too', () => {
    const files = {'a.md': '::hr{title=x}\n\n:kbd[_K_] :snake: :b[x]{id=y} :smile[z]'}
    const plugins = [...both(remarkDirective, files), renderDirectives]
    expect(process(':::aside\n<[a.md]\n:::', plugins)).toBe(
      '<aside><hr title="x"><p><kbd><u>K</u></kbd> 🐍 <b id="y">x</b> <smile>z</smile></p></aside>'
    )
  })

  test('remark-directive leaves the colons in our brackets alone', () => {
    const value = '[[set:who]][value=Ada] [[who]]\n\n[k]:[title="a:b"]\n\n[^k]'
    expect(render(remarkDirective, value)).toBe(alone(value))
  })

  test('remark-math gets `$` and `$$`, and we keep `$$$`', () => {
    const value = '$a$ and $$ b^2^ --> c $$\n\n$$\n\\frac{1}{2}\n$$'
    expect(render(remarkMath, value)).toBe(process(value, [remarkMath]))
    expect(render(remarkMath, '<[a.md]', {'a.md': value})).toBe(process(value, [remarkMath]))
    expect(render(remarkMath, '$$$\na/b\n$$$')).toBe(alone('$$$\na/b\n$$$'))
  })

  test('remark-math does not take two references for math', () => {
    const value = '#[id=a] A\n\n[$a] and [$a]'
    expect(render(remarkMath, value)).toBe(process(value, [remarkSnekdown]))
  })
})

test('rehype-slug keeps our ids, which are the ones that it would give', () => {
  expect(process(everything, [ours(everythingFiles)], [rehypeSlug])).toBe(alone())
  const value = '# A b\n\n## A b\n\n## Größe & `code`'
  expect(alone(value).match(/id=".*?"/g)).toEqual(
    process(value, [], [rehypeSlug]).match(/id=".*?"/g)
  )
})

describe('React', () => {
  afterEach(() => vi.restoreAllMocks())

  const elementsOf = (html) => html.match(/<(?!link)\w+/g)
  const properties = {remarkPlugins: [ours(everythingFiles)], children: everything}

  test.each([
    ['react-markdown', () => renderToStaticMarkup(createElement(Markdown, properties))],
    ['its MarkdownAsync', async () => renderToStaticMarkup(await MarkdownAsync(properties))],
    ['MDX', () => renderMdx(everything, {files: everythingFiles})]
  ])('%s renders every element without a warning', async (_name, render) => {
    const complaints = vi.spyOn(console, 'error')
    const html = await render()
    expect(elementsOf(html)).toEqual(elementsOf(convert(everything, {files: everythingFiles}).html))
    expect(html).toContain('<span style="color:#0C0">green</span>')
    expect(complaints).not.toHaveBeenCalled()
  })
})
