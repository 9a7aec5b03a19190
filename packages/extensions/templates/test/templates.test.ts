import remarkImports from '@snekdown/imports'
import {describe, expect, test} from 'vitest'
import {limitWords} from '../../../../test/support/limits.ts'
import {
  convert,
  formatter,
  html,
  pipeline,
  withoutPositions
} from '../../../../test/support/pipeline.ts'
import remarkTemplates from '../src/index.ts'

/** The imports come last, so that they move no line. */
function run(source, templates, options = {}) {
  const names = Object.keys(templates)
  const files = Object.fromEntries(names.map((name) => [`${name}.md`, templates[name]]))
  const imports = names.map((name) => `<[${name}.md][type=template]`).join('\n')
  const result = convert(`${source}\n\n${imports}`, {
    ...options,
    files: {'a.png': 'x', ...files, ...options.files}
  })
  return {...result, html: result.html.replace(/>\n+</g, '><')}
}

const hi = 'Hi *[[who]]*'
const box = '> [[content]]'
const wrap = (name, content) => `[[begin:${name}]]\n${content}\n[[end:${name}]]`

describe('a use', () => {
  test.each([
    ['[[hi]][who=Ada]', {hi}, '<p>Hi <em>Ada</em></p>'],
    ['a **[[HI]][WHO=b]** c', {hi}, '<p>a <strong>Hi <em>b</em></strong> c</p>'],
    ['# [[hi]][who=b]', {hi}, '<h1 id="hi-b">Hi <em>b</em></h1>'],
    ['a\n[[t]][x=1]\nb', {t: '## [[x]]\n\nc'}, '<p>a</p><h2 id="1">1</h2><p>c</p><p>b</p>'],
    ['- [[t]]', {t: 'a\n\nb'}, '<ul><li><p>a</p><p>b</p></li></ul>'],
    ['a[[t]]b', {t: ''}, '<p>ab</p>'],
    ['[[t]][x=Ada]', {t: '[[hi]][who=[[x]]]!', hi}, '<p>Hi <em>Ada</em>!</p>'],
    ['[[t]][hi=a]', {t: '[[hi]] [[hi]][who=b]', hi}, '<p>a Hi <em>b</em></p>'],
    ['[[t]][t=a]', {t: '[[t]]'}, '<p>a</p>'],
    ['[[hi]]\n[[set:who]][value=all]', {hi}, '<p>Hi <em>all</em></p>'],
    ['[[hi]][who=[[v]]]\n[[set:v]][value="*"]', {hi}, '<p>Hi <em>*</em></p>'],
    ['[[hi]][who=[[toc]]]', {hi}, '<p>Hi <em>[[toc]]</em></p>'],
    ['[[t]][__proto__=a]', {t: '[[__proto__]]'}, '<p>a</p>'],
    ['[[t]][c=red]', {t: '§[color=[[c]]]a§[]'}, '<p><span style="color:red">a</span></p>'],
    [
      '[[t]][w=5]',
      {t: '!(a.png)[width=[[w]]]'},
      '<p><img src="a.png" alt="" style="width:5px"></p>'
    ],
    ['[b]', {t: '[b]: /url'}, '<p><a href="/url">b</a></p>']
  ])('%j with %j', (source, templates, expected) => {
    expect(run(source, templates)).toMatchObject({html: expected, messages: []})
  })

  test('takes the name that its import gives, and sees only its own arguments', () => {
    const files = {'x.md': '[[hi]]'}
    const result = run('[[card]][who=a]\n<[x.md][type=template name=Card]', {hi}, {files})
    expect(result.html).toBe('<p>Hi <em>[[who]]</em></p>')
  })

  test('fills in captions, imports and ids', () => {
    const t = '[id=[[key]] caption="Of [[who]]"]\n| <[cell.md] | b'
    const source = '[[t]][key=a who=A]\n[[t]][key=b who=B]\n[$b]'
    const {html: page, messages} = run(source, {t}, {files: {'cell.md': '[[who]]'}})
    expect(page).toMatch(/id="a".*1:<\/span> Of A.*<th>A<.*id="b".*Of B.*<th>B<.*>Table 2</)
    expect(messages).toEqual([])
  })
})

describe('begin and end', () => {
  test.each([
    ['a', '<p>a</p>'],
    ['a\n\n# b', '<p>a</p><h1 id="b">b</h1>'],
    ['- a', '<ul><li>a</li></ul>'],
    ['> a', '<blockquote><p>a</p></blockquote>'],
    ['a | b\n-|-', '<table><thead><tr><th>a</th><th>b</th></tr></thead></table>'],
    [wrap('box', 'a'), '<blockquote><p>a</p></blockquote>'],
    ['', '']
  ])('wrap %j', (content, expected) => {
    const page = `<blockquote>${expected}</blockquote><p>z</p>`
    const result = run(`${wrap('box', content)}\nz`, {box})
    expect(result.html).toBe(page)
    expect(result.messages).toEqual([])
  })

  test.each([
    ['a [[begin:t]]*b*[[end:t]] c', {t: '([[content]])'}, '<p>a (<em>b</em>) c</p>'],
    [wrap('t', 'a'), {t: '**[[content]]**'}, '<p><strong>a</strong></p>'],
    [wrap('t', 'a\n\nb'), {t: 'x [[content]] y'}, '<p>x a</p><p>b y</p>'],
    [wrap('t', 'a\n\n---'), {t: 'x [[content]] y'}, '<p>x a</p><hr><p>y</p>'],
    [wrap('t', '# a'), {t: '[[content]]\n\n[[content]]'}, '<h1 id="a">a</h1><h1 id="a-1">a</h1>'],
    [wrap('t', 'a'), {t: wrap('box', '[[content]]'), box}, '<blockquote><p>a</p></blockquote>'],
    ['[[t]]', {t: 'a\n\n[[content]]'}, '<p>a</p>'],
    ['[[t]][content=b]', {t: 'a [[content]]'}, '<p>a b</p>'],
    [
      '[[begin:t]][x=in]\n[[x]]\n[[end:t]]\n[[set:x]][value=out]',
      {t: '[[x]] [[content]]'},
      '<p>in out</p>'
    ]
  ])('%j with %j', (source, templates, expected) => {
    expect(run(source, templates)).toMatchObject({html: expected, messages: []})
  })

  test.each([
    '`[[begin:a]]`',
    '\\[[begin:a]]',
    '    [[begin:a]]',
    '[[begin:]]',
    '[[begin:a]](/url)',
    '[[begin:a]]\n\n[begin:a]: /url'
  ])('%j is no marker', (source) => {
    expect(convert(source)).toMatchObject({html: html(source, {templates: false}), messages: []})
  })

  test.each([
    wrap('a', '- b'),
    '- [[begin:a]][x="1" y=[[z]]]\n  b\n  [[end:a]]',
    'a [[begin:b]]c[[end:b]]',
    '\\[[begin:a]]'
  ])('%j survives a round trip', (source) => {
    const parse = (text) =>
      JSON.stringify(withoutPositions(formatter.parse(text))).replace(/"spread":\w+/g, '')
    expect(parse(String(formatter.processSync(source)))).toBe(parse(source))
  })
})

describe('a template that is used twice', () => {
  test('has its footnotes twice', () => {
    const source = 'a[^1] [[t]][x=A] [[t]][x=B]\n\n[^1]: Own'
    const {html: page, messages} = run(source, {t: 'b[^1]\n\n[^1]: Of [[x]]'})
    expect(page.match(/(?<=<li id="[^"]*"><p>)[\w ]+\b/g)).toEqual(['Own', 'Of A', 'Of B'])
    const ids = page.match(/ id="[^"]*"/g)
    expect(new Set(ids).size).toBe(ids.length)
    expect(messages).toEqual([])
  })

  test('refers to its own figure, and warns of the id', () => {
    const {html: page, reasons} = run('[[t]]\n[[t]]', {t: '![A](a.png)[id=f]\n\n[$f]'})
    expect(page).toMatch(/id="f".*"#f"[^>]*>Figure 1<.*id="f-1".*"#f-1"[^>]*>Figure 2</)
    expect(reasons).toEqual([
      'The id `f` is used twice: t.md:1:1 is inserted at main.md:1:1 and at main.md:2:1'
    ])
  })
})

describe('messages', () => {
  test.each([
    ['\n[[hi]][woh=a who=b]', {hi}, ['main.md:2:1 metadata-unknown-key']],
    ['[[hi]]', {hi}, ['hi.md:1:5 placeholder-unknown']],
    ['\n[[hi]][who=[[no]]]', {hi}, ['main.md:2:1 placeholder-unknown']],
    [wrap('box', 'a [$no]'), {box}, ['main.md:2:3 reference-unknown']],
    [wrap('t', '[$no]'), {t: '*[[content]]*'}, ['main.md:2:1 reference-unknown']],
    ['a [[t]] [[t]]', {t: '\nb [$no]'}, ['t.md:2:3 reference-unknown']],
    ['# a [[box]]', {box}, ['main.md:1:5 template-misplaced']],
    ['a\n[[end:box]]', {box}, ['main.md:2:1 template-unopened']],
    [wrap('bax', 'a'), {box}, ['main.md:1:1 template-unknown']],
    [wrap('box', '[[begin:box2]]'), {box}, ['main.md:2:1 template-unclosed']],
    ['[[t]]', {t: 'a\n\n[[begin:t]]'}, ['t.md:3:1 template-unclosed']],
    ['[[a]]', {a: '[[b]]', b: '\n[[a]]'}, ['b.md:2:1 template-cycle']],
    ['Unused', {a: wrap('a', 'b')}, ['a.md:1:1 template-cycle']],
    ['<[hi.md][type=template name=box]', {hi, box}, ['main.md:4:1 template-duplicate']],
    ['<[hi.md][type=template]', {hi}, []]
  ])('for %j with %j', (source, templates, expected) => {
    expect(run(source, templates).messages).toEqual(expected)
  })

  test('lead from a fault in a template to its use', () => {
    const [message] = run('\n\n[[a]]', {a: '[[b]]', b: '[$no]'}).file.messages
    expect(message.importChain).toEqual(['a.md:1:1', 'main.md:3:1'])
  })

  test('suggest a template', () => {
    expect(run('[[boxx]]', {box}).reasons[0]).toContain('Did you mean `box`?')
  })

  test.each(['a', '*[[content]]*'])('say that %j cannot take blocks, and lose none', (t) => {
    const result = run(wrap('t', '# kept'), {t})
    expect(result.html).toContain('<h1 id="kept">')
    expect(result.messages).toEqual(['main.md:1:1 template-content-unused'])
  })
})

describe('limits', () => {
  const chain = (length, body, last = 'x') =>
    Object.fromEntries(
      Array.from({length: length + 1}, (_, index) => [
        `t${index}`,
        index < length ? body(`t${index + 1}`) : last
      ])
    )
  const nest = (name, levels) =>
    `${`[[begin:${name}]]\n`.repeat(levels)}a\n${`[[end:${name}]]\n`.repeat(levels)}`

  test.each([
    ['depth', '[[t0]]', chain(70, (next) => `[[${next}]]`)],
    ['depth', nest('box', 3000), {box}],
    ['expansions', '[[t0]]', chain(10, (next) => `[[${next}]] `.repeat(10))],
    ['expansions', nest('t', 40), {t: '[[content]] [[content]]'}],
    ['sourceBytes', '[[t0]]', chain(4, (next) => `[[${next}]] `.repeat(10), '*a* '.repeat(3000))],
    [
      'sourceBytes',
      `[[t0]][a=${'a'.repeat(20_000)}]`,
      chain(4, (next) => `[[${next}]][a=[[a]]] `.repeat(10), '[[a]]')
    ],
    ['nesting', nest('t', 30), {t: `${'> '.repeat(150)}[[content]]`}],
    ['nesting', '[[t0]]', chain(30, (next) => `${'> '.repeat(20)}[[${next}]]`)]
  ])('%s, case %#', (limit, source, templates) => {
    expect(run(source, templates).reasons).toEqual([expect.stringContaining(limitWords[limit])])
  })

  test('allow just as much as they say', () => {
    const templates = {t: '[[hi]][who=a] [[hi]][who=b]', hi}
    expect(run('[[t]]', templates, {limits: {expansions: 3, depth: 2}}).messages).toEqual([])
    expect(run('[[t]]', templates, {limits: {expansions: 2}}).messages).toHaveLength(1)
    expect(run('[[t]]', templates, {limits: {depth: 1}}).messages).toHaveLength(1)
    expect(run(nest('box', 64), {box}).messages).toEqual([])
  })
})

test('the plugin needs only imports beside it', () => {
  const processor = pipeline({files: {'hi.md': hi}}, remarkTemplates).use(remarkImports)
  expect(String(processor.processSync('<[hi.md][type=template]\n[[hi]][who=a] [[date]]'))).toBe(
    '<p>Hi <em>a</em> [[date]]</p>'
  )
})
