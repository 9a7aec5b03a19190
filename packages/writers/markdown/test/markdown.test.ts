import {build, check, render} from '@snekdown/build'
import fc from 'fast-check'
import Slugger from 'github-slugger'
import {toString as textOf} from 'mdast-util-to-string'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import sharp from 'sharp'
import temml from 'temml'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {project, repository} from '../../../../test/support/project.ts'

const gfm = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]

async function markdown(value, files = {}, more = {}) {
  const options = {cwd: '/book', input: 'main.md', format: 'md', cache: false, value, files}
  return (await render({...options, ...more})).value
}

const centred = (inside) => `<div align="center">\n\n${inside}\n\n</div>`

test.each([
  ['_a_ x^2^ §[red]b§[] :snake: --> [x] [ ] c', '<ins>a</ins> x<sup>2</sup> b 🐍 ⟶ ☑ ☐ c'],
  ['|| a\n|| b', centred('a\\\nb')],
  ['# || T', centred('# T')],
  ['- || a\n  - b', `- <div align="center">\n\n  a\n\n  </div>\n\n  - b`],
  ['[author=Ada year=1843]> a', '> a\n>\n> — Ada, 1843'],
  ['| a | b\n| c | d', '| a | b |\n| - | - |\n| c | d |'],
  ['[?KEY]a [b](#KEY)', '<a id="KEY"></a>a [b](#KEY)'],
  ['---\ntitle: T\n---\n[[title]]\n\n[[pagebreak]]', 'T'],
  ['---\ntitle: T\nauthor: A\ndate: D\n---\n[[titlepage]][date=D]', centred('# T\n\nA\n\nD')],
  [
    '!(https://a.example/i.png)[width=50% height=1in]',
    '<img src="https://a.example/i.png" alt="" width="50%" height="96">'
  ],
  [
    '![Cap](https://a.example/i.png)[id=f]\n\n[$f]',
    `${centred('<a id="f"></a>![Cap](https://a.example/i.png)\n\n**Figure 1:** Cap')}\n\n[Figure 1](#f)`
  ],
  [
    '[id=t caption=C]\n| a | b |\n| - | - |',
    '<a id="t"></a>**Table 1:** C\n\n| a | b |\n| - | - |'
  ],
  ['$$ a/b $$ costs $5', '$`\\frac{a}{b}`$ costs \\$5'],
  ['$$$[id=e tex]\n\\binom ab\n$$$', '<a id="e"></a>\n\n```math\n\\binom ab \\qquad (1)\n```'],
  ['$$$[tex]\n\\def\\z{\\alpha}\n$$$\n\n$$$[tex]\n\\z^2\n$$$', '```math\n\\alpha^2\n```'],
  [
    'a[^K]\n\n[K]:[type=misc title=T]\n\n[[bib]]',
    'a<sup>[1](#bib-K)</sup>\n\n1. <a id="bib-K"></a>*T*.'
  ]
])('%j', async (source, expected) => {
  expect(await markdown(source)).toBe(`${expected}\n`)
})

test.each([
  ['A\n\n---\n\nB\n\n===\n\nC', 'A\n\n---\n\nB\n\n---\n\nC\n'],
  ['![Waves](v.mp4) ![](v.mp4)', '[Waves](v.mp4) [v.mp4](v.mp4)\n']
])("with Snekdown's syntax too, mdtk's %j is kept", async (source, expected) => {
  expect(await markdown(source, {'v.mp4': ''}, {dialects: ['mdtk', 'snekdown']})).toBe(expected)
})

test('a break before what is left out leaves no backslash', async () => {
  expect(await markdown('a  \n<i></i>', {}, {safe: true})).toBe('a\n')
})

test('terms link to a list', async () => {
  const files = {'Glossary.toml': '[X]\nlong = "Ex"\ndescription = "D"'}
  expect(await markdown('~X ~X\n\n[[gls]]', files)).toBe(
    '[Ex](#gls-X) [X](#gls-X "Ex")\n\n- <a id="gls-X"></a>**X** – Ex: D\n'
  )
})

test('imports are spliced, with their own labels, and paths start from the output', async () => {
  const part = (name) => `[a][x][^1] ![](i.png) b\n\n[x]: ${name}.txt\n\n[^1]: ${name}\n`
  const files = {'p/one.md': part('one'), 'p/two.md': part('two'), 'p/i.png': ''}
  const value = await markdown('<[p/one.md]\n<[p/two.md]', files, {output: 'out/a.md'})
  expect(value).toBe(
    '[a](../p/one.txt)[^1] ![](../p/i.png) b\n\n[^1]: one\n\n' +
      '[a](../p/two.txt)[^1_1] ![](../p/i.png) b\n\n[^1_1]: two\n'
  )
})

test('an image with filters is written beside the output', async () => {
  const create = {width: 1, height: 1, channels: 3, background: 'red'}
  const files = {
    'main.md': '!(a.png)[invert] !(a.png)',
    'a.png': await sharp({create}).png().toBuffer()
  }
  const {options, path} = project(files)
  const {value} = await build(options({output: 'out/b.md'}))
  const [, changed] = /^!\[\]\((b_files\/.*?)\) !\[\]\(\.\.\/a\.png\)$/m.exec(value)
  const pixel = await sharp(path(`out/${changed}`))
    .removeAlpha()
    .raw()
    .toBuffer()
  expect([...pixel]).toEqual([0, 255, 255])
})

test('links follow the ids that GitHub gives headings', async () => {
  const source = '[[toc]]\n\n#[id=own] A\n\n# B\n\n# 🐍\n\n[?b]<a href="#own">a</a> [b](#b)'
  expect(await markdown(source)).toBe(
    '- [A](#a)\n- [B](#b)\n- [🐍](#section)\n\n# <a id="own"></a>A\n\n# B\n\n# <a id="section"></a>🐍\n\n' +
      '<a id="b-1"></a><a href="#a">a</a> [b](#b-1)\n'
  )
})

describe("users' text stays text", () => {
  test('wherever a value lands', async () => {
    const pieces = [
      '<script>',
      '</div>',
      '*',
      '_',
      '[a](b)',
      '`',
      '|',
      '# ',
      '- ',
      '1. ',
      '&amp;',
      '"',
      '\\',
      '$',
      ' ',
      'a'
    ]
    const values = fc.array(fc.constantFrom(...pieces), {minLength: 1, maxLength: 5})
    const source =
      '[[v]]\n\n|| [[v]]\n\n# [[v]]\n\n| [[v]] | _[[v]]_ |\n\n[by=[[v]]]> q\n\n- !(a.png)[width=1]\n  [[v]]'
    const property = fc.asyncProperty(values, async (parts) => {
      const v = `${parts.join('')}z`.trim()
      const value = await markdown(source, {'a.png': ''}, {settings: {v}})
      const texts = nodesOf(gfm.parse(value)).filter(({type}) => type === 'text')
      expect(texts.filter((node) => node.value.endsWith(v))).toHaveLength(7)
    })
    await fc.assert(property, {seed: 1, numRuns: 60})
  })

  test('in an attribute', async () => {
    expect(await markdown('a ![\\"\\>|](a.png)[width=1]', {'a.png': ''})).toBe(
      'a <img src="a.png" alt="&#34;&#62;&#124;" width="1">\n'
    )
  })

  test("under `safe`, also a dialect's", async () => {
    const value = await markdown(
      '<script>a()</script>\n\n[b](javascript:c)',
      {},
      {dialects: ['conrefs'], safe: true}
    )
    expect(gfm.processSync(value).value).not.toMatch(/<script|javascript:/)
  })
})

test.each([
  ['sum_(i=1)^n i^2', '\\sum_{i = 1}^{n} i^{2}'],
  ['root(3)(x) + sqrt y', '\\sqrt[{3}]{x} + \\sqrt{y}'],
  ['hat a vec(bc) ubrace(d)_e', '\\hat{a} \\overrightarrow{b c} \\underbrace{d}_{e}'],
  ['[[a,b],[c,d]]', '\\left[ \\begin{array}{cc} a & b \\\\ c & d \\end{array} \\right]'],
  [
    '"5% off" sin x lcm {y}',
    '\\text{5} \\% \\text{ off} \\sin x \\mathop{\\mathrm{lcm}} \\lbrace y \\rbrace'
  ],
  ['color(red)(cancel x) stackrel(a)(=)', '{\\color{red} \\cancel{x}} \\overset{a}{=}']
])('the AsciiMath %s becomes TeX', async (source, tex) => {
  expect(await markdown(`$$$\n${source}\n$$$`)).toBe(`\`\`\`math\n${tex}\n\`\`\`\n`)
})

test.each(['report', 'thesis'])('the example %s needs nothing but GitHub', async (name) => {
  const input = `examples/${name}/main.md`
  const {value} = await render({cwd: repository, input, format: 'md', cache: false})
  const nodes = nodesOf(gfm.parse(value))
  const ofType = (type) => nodes.filter((node) => node.type === type)
  const slugger = new Slugger()
  const ids = [
    ...ofType('heading').map((node) => slugger.slug(textOf(node, {includeHtml: false}))),
    ...Array.from(value.matchAll(/<a id="([^"]+)"/g), (match) => match[1])
  ]
  const targets = ofType('link').flatMap(({url}) => (url[0] === '#' ? decodeURI(url.slice(1)) : []))
  const tags = ofType('html').map((node) => /\w+/.exec(node.value)[0])

  expect(targets.length).toBeGreaterThan(10)
  expect(targets.filter((id) => !ids.includes(id))).toEqual([])
  expect(new Set(ids).size).toBe(ids.length)
  expect(tags.filter((tag) => !['a', 'div', 'img', 'ins', 'sub', 'sup'].includes(tag))).toEqual([])
  const formulas = ofType('code').filter(({lang}) => lang === 'math')
  expect(formulas).not.toEqual([])
  for (const code of formulas) {
    expect(() =>
      temml.renderToString(code.value, {displayMode: true, throwOnError: true})
    ).not.toThrow()
  }
})

test('`check` tells when a written file is out of date', async () => {
  const {options, write} = project({
    'main.md': '<[a.md]',
    'a.md': '_a_',
    'out.md': '<ins>a</ins>\n'
  })
  expect(await check(options({against: 'out.md'}))).toMatchObject({ok: true})
  write('a.md', '_b_')
  expect((await check(options({against: 'out.md'}))).messages).toMatchObject([
    {name: 'out.md:1:6', ruleId: 'output-stale'}
  ])
})
