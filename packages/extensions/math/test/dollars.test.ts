import {render} from '@snekdown/build'
import {eachNode} from '@snekdown/model'
import remarkSnekdown from '@snekdown/remark'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {convert, html} from '../../../../test/support/pipeline.ts'
import {project} from '../../../../test/support/project.ts'
import remarkSnekMath from '../src/index.ts'

const on = {dollars: true}

function formulasIn(text, ...plugins) {
  const found = []
  eachNode(unified().use(remarkParse).use(plugins).parse(text), ({type, value}) => {
    if (/math$/i.test(type)) found.push([/inline/i.test(type) ? 'inline' : 'block', value.trim()])
  })
  return found
}

test.each([
  '$x$, $ a*b*c $ and $a_1$b$c $',
  '$2x$ or $x$2, $1 + 1 $.',
  'a $$b$$ c, \\$d and `$e$`',
  '$a\nb$ in [a $[0, 1)$ link](u)',
  'Text\n$$\na\n\n- b\n$$\nmore',
  '- $$\n  a\n  $$\n\n> $$\n> b\n> $$'
])('reads %j as remark-math does', (text) => {
  const expected = formulasIn(text, remarkMath)
  expect(expected).not.toEqual([])
  expect(formulasIn(text, [remarkSnekMath, on])).toEqual(expected)
})

test.each(['$5 and $6', '$5-$6', 'US$1.50 or US$.75', 'just $5'])('%s is text', (text) => {
  expect(html(text, on, remarkSnekMath)).toBe(`<p>${text}</p>`)
})

test('a price does not take the formula after it', () => {
  expect(formulasIn('$5 for each $x$', [remarkSnekMath, on])).toEqual([['inline', 'x']])
})

test('TeX may share its lines with the fences', () => {
  const page = html('$$\\begin{aligned}\na &= b\n\\end{aligned}$$, *so*', on, remarkSnekMath)
  expect(page).toMatch(/^<math [^>]*display="block".*<mtable.*<\/math>\n<p>, <em>so<\/em><\/p>$/s)
})

test('the notation is TeX unless it is set, and a faulty formula only warns', () => {
  expect(html('$a/b$', on, remarkSnekMath)).not.toContain('<mfrac>')
  expect(html('$a/b$', {...on, settings: {math: {syntax: 'asciimath'}}}, remarkSnekMath)).toContain(
    '<mfrac>'
  )
  expect(html('$\\nope$', on, remarkSnekMath)).toContain('\\nope')
  expect(html('```math\n\\sqrt2\n```', on, remarkSnekMath)).toContain('<msqrt>')
})

test('without the option, `$$` lines still make a block, and `$x$` is text', () => {
  const {html: page, messages} = convert('$x$\n$$\na\n- b/c\n$$', {}, remarkSnekMath)
  expect(page).toMatch(/^<p>\$x\$<\/p>\n<math [^>]*display="block".*<mfrac>/s)
  expect(messages).toEqual([])
  expect(formulasIn('so $$\na\n$$\n\nb', remarkSnekMath)).toEqual([['inline', 'a']])
})

test('a `$$` that is never closed loses nothing', () => {
  const {html: page, messages} = convert('$$\n\n# Title', {}, remarkSnekMath)
  expect([page, messages]).toEqual(['<p>$$</p>\n<h1>Title</h1>', ['main.md:1:1 math-unclosed']])
})

test('the setting switches it on, for one file at a time and before MDX reads braces', () => {
  const processor = unified().use(remarkParse).use(remarkMdx).use(remarkSnekdown, {files: {}})
  const typesIn = (text) =>
    processor
      .parse(text)
      .children.at(-1)
      .children.map(({type}) => type)
  expect(typesIn('---\nmath:\n  dollars: true\n---\n\n$\\frac{a b}{2}$')).toEqual([
    'snekInlineMath'
  ])
  expect(typesIn('$x$')).toEqual(['text'])
})

test('a manifest switches it on in imports, for a host and for the command', async () => {
  const files = {
    'Manifest.toml': '[math]\ndollars = true\n',
    'main.md': '<[a.md]\n',
    'a.md': '$\\sqrt2$\n'
  }
  expect(html(files['main.md'], {files})).toContain('<msqrt>')
  const {value} = await render(project(files).options())
  expect(value).toContain('<msqrt>')
})

test('remark-stringify writes it back', () => {
  const text = '$a*b*$ for \\$5\n\n$$\nx\n$$\n'
  const formatter = unified()
    .use(remarkParse)
    .use(remarkSnekMath, {...on, syntaxOnly: true})
  expect(String(formatter.use(remarkStringify).processSync(text))).toBe(text)
})

test('`macros` defines commands as KaTeX takes them', () => {
  const macros = {'\\RR': '\\mathbb{R}', '\\pair': '#2 < #1 \\#3'}
  const result = convert('$\\RR \\pair{a}{b}$', {math: {...on, macros}})
  expect(result.html.replace(/<.*?>/g, '')).toBe('ℝb&lt;a#3')
  expect(result.messages).toEqual([])
  expect(() => convert('', {math: {macros: {RR: 'R'}}})).toThrow(/`math.macros`.*commands/)
})
