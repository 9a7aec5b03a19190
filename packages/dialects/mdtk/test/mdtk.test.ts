import {describe, expect, test} from 'vitest'
import {runner} from '../../registry/test/support.ts'

const run = runner('mdtk')

/** The HTML without the line ends between tags. */
const html = (...given) => run(...given).html.replace(/(?<=>)\n|\n(?=<)/g, '')

/** Sections as brackets. */
const shape = (...given) =>
  html(...given)
    .replace(/<section>/g, '[')
    .replace(/<\/section>/g, ']')
    .replace(/<\/?p>/g, '')

const cases = (rows, render = html) =>
  test.each(rows)('%j', (source, expected) => expect(render(source)).toBe(expected))

describe('templates', () => {
  const vars = {who: {name: 'Ida'}, tag: '<b>', list: ['a', 'b'], zero: 0}
  cases(
    [
      ['Hi {{who.name}}', '<p>Hi Ida</p>'],
      ['a {{tag}} {{{tag}}}', '<p>a &lt;b> <b></p>'],
      ['\\{{who}} `\\{{x}}`', '<p>{{who}} <code>{{x}}</code></p>'],
      ['```\n{{who.name}}\n```', '<pre><code>Ida</code></pre>'],
      ['{{#if zero}}a{{else if who}}b{{/if}}{{#unless zero}}c{{/unless}}', '<p>bc</p>'],
      ['{{#each list}}\n- {{@index}} {{this}}\n{{/each}}', '<ul><li>0 a</li><li>1 b</li></ul>'],
      ['{{#each list as |item|}}{{item}}{{../zero}}{{/each}}', '<p>a0b0</p>'],
      ['{{#with who}}{{name}}{{/with}} {{lookup list 1}}', '<p>Ida b</p>'],
      ['`{{{json who}}}`', '<p><code>{"name":"Ida"}</code></p>'],
      ['a  {{~zero~}}  b{{! note }}', '<p>a0b</p>']
    ],
    (source) => html(source, {}, {vars})
  )

  test('a value keeps its characters in text, in arguments and in attributes', () => {
    const source = '@meta(m, {{v}})\n@include({{file}})\n\n"{{v}}" {title="{{v}}"}'
    const own = {vars: {v: 'A & "B" =', file: "it's.md"}}
    expect(html(source, {"it's.md": '{{file}}'}, own)).toBe(
      '<meta name="m" content="A &amp; &quot;B&quot; ="><p>it\'s.md</p>' +
        '<p title="A &amp; &quot;B&quot; =">“A &amp; "B" =”</p>'
    )
  })

  test('settings that are no options are variables', () => {
    const settings = JSON.parse('{"who": {"name": "Ida"}, "__proto__": "p", "constructor": "c"}')
    expect(html('Hi {{who.name}} {{__proto__}}{{constructor}}', {}, {}, {settings})).toBe(
      '<p>Hi Ida pc</p>'
    )
  })

  test('an unset variable is empty and warns, but may be asked about', () => {
    const result = run('{{#if no}}x{{/if}}\n\nA {{no.name}}{{toString}}{{log}}.')
    expect(result.html).toBe('<p>A .</p>')
    expect(result.messages).toEqual([3, 14, 26].map((at) => `main.md:3:${at} variable-unset`))
  })

  test('further functions come only through the option', () => {
    const source = 'A\n{{file "n.txt"}} {{#loud}}b{{/loud}}'
    expect(run(source).messages).toEqual(['main.md:2:1 template-invalid'])
    const templateFunctions = {file: (name) => `(${name})`, loud: ({fn}) => fn().toUpperCase()}
    expect(html(source, {}, {templateFunctions})).toBe('<p>A\n(n.txt) B</p>')
  })

  test.each([
    ['a\n\n{{a: 1}', 3],
    ['a\n{{#if a}}\n{{/each}}', 2],
    ['a\n{{> partial}}', 2]
  ])('%j is an error at its line', (source, line) => {
    expect(run(source).messages).toEqual([
      expect.stringMatching(`^main.md:${line}:.* template-invalid`)
    ])
  })
})

describe('at-rules', () => {
  const files = {
    'p.md': 'Oak',
    'two.md': 'Ash\n\nElm\n',
    'a, (b).md': 'Odd',
    't.js': '{{x}}\n```\n@include(no)\n',
    's.css': ''
  }
  cases(
    [
      ['@include(p.md)\n@include( p.md )\nEnd', '<p>Oak</p><p>Oak</p><p>End</p>'],
      ['@include(p.md) @include(p.md)End', '<p>Oak</p><p>Oak</p><p>End</p>'],
      ['Start\n   @include(\n  p.md\n)', '<p>Start</p><p>Oak</p>'],
      ['@include("a, (b).md")\n@include(a\\, (b\\).md)', '<p>Odd</p><p>Odd</p>'],
      ['> @include(two.md)', '<blockquote><p>Ash</p><p>Elm</p></blockquote>'],
      ['- @include(p.md)\n- b', '<ul><li>Oak</li><li>b</li></ul>'],
      [
        '@code(t.js, js)',
        '<pre><code class="language-js">{{x}}\n```\n@include(no)\n</code></pre>'.replace('\n<', '<')
      ],
      ['1) @include(p.md)\n2) b', '<ol><li>Oak</li><li>b</li></ol>'],
      ['@code(p.md)', '<pre><code>Oak</code></pre>'],
      [
        '@css(s.css, print)@js(t.js)\n@meta(keywords, "a, <b>")',
        '<link rel="stylesheet" href="s.css" media="print"><script src="t.js"></script><meta name="keywords" content="a, <b>">'
      ],
      [
        '@css(https://example.org/a.css)',
        '<link rel="stylesheet" href="https://example.org/a.css">'
      ],
      ['See @include(p.md)', '<p>See @include(p.md)</p>'],
      ['\\@include(p.md)', '<p>@include(p.md)</p>'],
      ['    @include(p.md)', '<pre><code>@include(p.md)</code></pre>'],
      ['```\n@include(p.md)\n+a\n```', '<pre><code>@include(p.md)\n+a</code></pre>'],
      ['<!--\n\n@include(p.md)\n-->', '<!--\n\n@include(p.md)\n-->'],
      ['<style>\n@media(x) {a {b=c}}\n</style>', '<style>@media(x) {a {b=c}}</style>']
    ],
    (source) => {
      expect(run(source, files).messages).toEqual([])
      return html(source, files)
    }
  )

  test('an unknown one stays as text and warns', () => {
    const result = run('@inclde(p.md)')
    expect(result.html).toBe('<p>@inclde(p.md)</p>')
    expect(result.messages).toEqual(['main.md:1:1 directive-unknown'])
    expect(result.reasons[0]).toContain('Did you mean `include`?')
  })

  test.each([
    ['@include()', 'directive-invalid'],
    ['@include(p.md', 'directive-invalid'],
    ['@meta(a)', 'directive-invalid'],
    ['@meta(a, b, c)', 'directive-ignored'],
    ['@section(a, b)', 'directive-ignored'],
    ['@css(none.css)', 'file-missing'],
    ['@code(../out.js)', 'outside-root'],
    ['@include(https://example.org/a.md)', 'remote-forbidden'],
    ['@include(main.md)', 'import-cycle'],
    ['@startuml\nA -> B', 'directive-invalid']
  ])('%j is reported', (source, rule) => {
    expect(run(source, {'main.md': source}).messages).toEqual([`main.md:1:1 ${rule}`])
  })

  test('the flat text keeps every other byte', () => {
    const around = (middle) => `*a*  \r\n\r\n${middle}\r\n\r\n+b\r\n"c" {.d}\r\n-b\r\n\r\n===\r\n`
    expect(run(around('@include(p.md)'), {'p.md': 'Oak\r\n'}).text).toBe(around('Oak'))
  })

  cases(
    [
      ['@include(p.md)', 'Oak'],
      ['@include(p.md)\n@include(p.md)\n', 'Oak\n\nOak\n'],
      ['@include(p.md) @include(p.md)End', 'Oak\n\nOak\n\nEnd'],
      ['(a)\n@include(p.md)\n', '(a)\n\nOak\n'],
      ['@css(s.css)   @code(p.md)\n', '@css(s.css)\n\n```\nOak\n```\n']
    ],
    (source) => run(source, files).text
  )

  test('a fault three includes deep names its file and line, past templates', () => {
    const {file} = run(
      '{{#each list}}\nx\n{{/each}}\n\n@include(a/one.md)',
      {
        'a/one.md': '+box\n@include(b/two.md)\n-box',
        'a/b/two.md': '{{#if list}}\n\n@include(three.md)\n{{/if}}',
        'a/b/three.md':
          '@css(\n  /a.css)\n{{#each list}}\ny\n{{/each}}\n\n@code(no.js)\n\nA ![b](no.png)'
      },
      {vars: {list: [1, 2, 3]}}
    )
    expect(file.messages.map(({name}) => name)).toEqual(['a/b/three.md:7:1', 'a/b/three.md:9:3'])
    for (const {importChain} of file.messages) {
      expect(importChain).toEqual(['a/b/two.md:3:1', 'a/one.md:2:1', 'main.md:5:1'])
    }
  })
})

describe('containers', () => {
  cases([
    ['+tip.big\nGo\n-tip', '<div class="tip big"><p>Go</p></div>'],
    ['+notes\nSay\n-notes', '<aside class="notes"><p>Say</p></aside>'],
    [
      'A\n+a\n+a\nB\n-a\nC\n-a\nD',
      '<p>A</p><div class="a"><div class="a"><p>B</p></div><p>C</p></div><p>D</p>'
    ],
    ['+a\n- x\n- y\n-a\nB', '<div class="a"><ul><li>x</li><li>y</li></ul></div><p>B</p>'],
    ['+a\n- x\n  -a\nB', '<div class="a"><ul><li>x</li></ul></div><p>B</p>'],
    ['+a\n<div>x</div>\n-a\n*B*', '<div class="a"><div>x</div></div><p><em>B</em></p>'],
    ['+a\n    code\n-a', '<div class="a"><pre><code>code</code></pre></div>'],
    ['+a\n```\n-a\n```\n-a', '<div class="a"><pre><code>-a</code></pre></div>'],
    ['- x\n  +a\n  y\n  -a', '<ul><li>x<div class="a"><p>y</p></div></li></ul>'],
    ['-word', '<p>-word</p>'],
    ['+a\n-word\n-a\n-a', '<div class="a"><p>-word</p></div><p>-a</p>'],
    ['+1\n+a b', '<p>+1\n+a b</p>']
  ])

  test('one that is never closed warns, and ends with its section', () => {
    expect(run('+a\nA').messages).toEqual(['main.md:1:1 container-unclosed'])
    expect(shape('+a\nA\n\n---\nB')).toBe('[<div class="a">A</div>][B]')
  })
})

describe('sections', () => {
  cases(
    [
      ['A\n\n---\n\nB\n\n===\n\nC', '[A][[B][C]]'],
      ['A\n\n***\nB\n___\nC', '[A][B][C]'],
      ['A\n\n-----\nB\n\n=======\nC\n||||||\nD', '[A][[B][[C][D]]]'],
      ['A\n|||\nB\n\n===\nC\n\n---\nD', '[[[A][B]][C]][D]'],
      ['- a\n===\n# B\n===\nC', '[[<ul><li>a</li></ul>][<h1 id="b">B</h1>][C]]'],
      ['---\nkey: value\n\n---\nB', '[][key: value][B]'],
      ['A\n\nB', 'AB'],
      ['A\n===\nB\n---', '<h1 id="a">A</h1><h2 id="b">B</h2>'],
      ['> A\n>\n> ---', '<blockquote>A<hr></blockquote>'],
      ['A\n\n--- {.b}\nB', '[A]<section class="b">B]'],
      [
        '@section(id, a)\nA\n\n===\n@section(data-state, x y)\nB',
        '[<section id="a">A]<section data-state="x y">B]]'
      ]
    ],
    shape
  )

  test('rules count after includes expand', () => {
    expect(shape('A\n@include(p.md)\nD', {'p.md': '---\nB\n\n===\nC'})).toBe('[A][[B][CD]]')
  })
})

describe('attributes', () => {
  cases([
    ['A {.c #i k=v}', '<p class="c" id="i" k="v">A</p>'],
    ['*a*{.c} `b`{.d.e} c', '<p><em class="c">a</em> <code class="d e">b</code> c</p>'],
    ['[a](#){title="b *c* \'d\'"}', '<p><a href="#" title="b *c* &#x27;d&#x27;">a</a></p>'],
    ['*a* {.c}', '<p class="c"><em>a</em></p>'],
    ['# A {#b}', '<h1 id="b">A</h1>'],
    ['A\n{.c}', '<p class="c">A</p>'],
    ['A {data-x=https://example.org/a_b_}', '<p data-x="https://example.org/a_b_">A</p>'],
    ['- a {.c}\n- b\n{.d}', '<ul class="d"><li class="c">a</li><li>b</li></ul>'],
    ['- a\n\n{.d}', '<ul class="d"><li>a</li></ul>'],
    [
      '|a {.c}|\n|-|\n\n{.t}',
      '<table class="t"><thead><tr><th class="c">a</th></tr></thead></table>'
    ],
    ['```js {.c}\na\n```', '<pre><code class="language-js c">a</code></pre>'],
    ['A {.c} B {word}', '<p>A {.c} B {word}</p>'],
    ['A \\{.c}\n\n`{.c}`', '<p>A {.c}</p><p><code>{.c}</code></p>'],
    ['a)*{.c} <b title="x){.c}">', '<p>a)*{.c} <b title="x){.c}"></p>'],
    ['a![http://a.b/{.c}', '<p>a![<a href="http://a.b/%7B.c%7D">http://a.b/{.c}</a></p>'],
    ['{.c}', '<p>{.c}</p>']
  ])
})

describe('text', () => {
  cases([
    ["\"a\" 'b' it's -- c --- d... (c)", '<p>“a” ‘b’ it’s – c — d… ©</p>'],
    ['"*a*" `"b" --` 5"', '<p>“<em>a</em>” <code>"b" --</code> 5"</p>'],
    [
      '\\"a\\" \\-\\- --flag [b](# "\\"c\\"")',
      '<p>"a" -- --flag <a href="#" title="&quot;c&quot;">b</a></p>'
    ],
    [
      'https://example.org/a--b',
      '<p><a href="https://example.org/a--b">https://example.org/a--b</a></p>'
    ],
    ['~~a~~ H~2~O _b_ -> [[date]]', '<p><del>a</del> H~2~O <em>b</em> -> [[date]]</p>'],
    [
      '# Café  & `Tea`?\n# a\n# A\n# a',
      '<h1 id="caf%C3%A9-%26-tea%3F">Café  &amp; <code>Tea</code>?</h1><h1 id="a">a</h1><h1 id="a-2">A</h1><h1 id="a-3">a</h1>'
    ]
  ])

  test('the table of contents nests levels 1 and 2', () => {
    expect(html('[[toc]]\n# A\n## É\n### C\n# D').split('<h1')[0]).toBe(
      '<div class="table-of-contents"><ul><li><a href="#a">A</a><ul><li><a href="#%C3%A9">É</a></li></ul></li><li><a href="#d">D</a></li></ul></div>'
    )
  })

  test('a video has no controls, and nothing has a data-src attribute', () => {
    expect(html('![Waves](clip.mp4)', {'clip.mp4': ''})).toBe(
      '<p><video src="clip.mp4" data-autoplay>Waves</video></p>'
    )
  })

  test('a word alone is a switch', () => {
    expect(html('![](clip.mp4){loop muted title=""}', {'clip.mp4': ''})).toBe(
      '<p><video src="clip.mp4" title="" data-autoplay loop muted></video></p>'
    )
  })

  test('markers make blocks for the build to draw', () => {
    const source = ['uml\nA -> B\n\n---', 'uml\n// c\ndigraph G {a}', 'vega\n{}', 'vegalite\n{}']
      .map((text) => `@start${text}\n@end${text.split('\n')[0]}\n`)
      .join('')
    expect(html(source).match(/(?<=language-)[\w-]+|<section/g)).toEqual([
      'plantuml',
      'dot',
      'vega',
      'vega-lite'
    ])
  })
})

describe('paths', () => {
  test('the own folder wins, then each including one, then `include`', () => {
    const source = ['a', 'b', 'c', 'd'].map((name) => `![](${name}.png)`).join('')
    const files = {
      'x/one.md': '@include(y/two.md)',
      'x/y/two.md': `${source}<i style="background:url(b.png)" data-background-image="d.png">\n\n![][r]\n\n[r]: b.png`,
      ...Object.fromEntries(
        ['x/y/a', 'x/a', 'x/b', 'b', 'c', 'lib/c', 'lib/d'].map((name) => [`${name}.png`, ''])
      )
    }
    const result = run('@include(x/one.md)', files, {include: 'lib'})
    expect(result.messages).toEqual([])
    expect(result.html.match(/[\w/]+(?=\.png)/g)).toEqual([
      'x/y/a',
      'x/b',
      'c',
      'lib/d',
      'x/b',
      'lib/d',
      'x/b'
    ])
  })
})

describe('options', () => {
  test.each([
    [
      'html',
      '<div>*a*</div> <https://a.b>',
      '<p>&lt;div><em>a</em>&lt;/div> <a href="https://a.b">https://a.b</a></p>'
    ],
    ['nest', 'A\n\n---\n\n===', '<p>A</p><hr><p>===</p>'],
    ['containers', '+a\nB\n-a', '<p>+a\nB\n-a</p>'],
    ['plantuml', '@startuml\n@enduml', '<p>@startuml\n@enduml</p>'],
    ['vega', '@startvega\n@endvega', '<p>@startvega\n@endvega</p>']
  ])('`%s` can be turned off', (name, source, expected) => {
    expect(html(source, {}, {[name]: false})).toBe(expected)
  })

  test('each kind of variable overrides the one before, by top-level key', () => {
    const files = {
      '.env': 'a=env\nb=env\n# note\nexport raw="$a"\n',
      'v.json': '{"b": "json", "c": "json", "deep": {"lost": 1}}',
      'v.yml': 'c: yaml\nd: yaml\nday: 2020-01-02',
      'v.tfvars': 'd = "hcl"\ne = "hcl"\ndeep {\n  kept = 2\n}\nlist = [{n = 3}]'
    }
    const own = {
      envfiles: '.env',
      varfiles: ['v.json', 'v.yml', 'v.tfvars'],
      vars: {e: 'vars', f: 'vars'}
    }
    const source =
      '{{a}} {{b}} {{c}} {{d}} {{e}} {{f}} {{raw}} {{day}} `{{{json deep}}}{{{json list}}}`'
    expect(html(source, files, own, {settings: {f: 'set'}})).toBe(
      '<p>env json yaml hcl vars set $a 2020-01-02 <code>{"kept":2}[{"n":3}]</code></p>'
    )
  })

  test.each([
    ['c.json', '{"include": ["lib"], "nest": false, "vars": {"a": 1, "b": 1}}'],
    ['c.yaml', 'include: lib\nnest: false\nvars:\n  a: 1\n  b: 1'],
    ['c.HCL', 'include = ["lib"]\r\nnest = false\r\nvars {\r\n  a = 1\r\n  b = 1\r\n}']
  ])('%s is a config whose paths start from it, and the command line wins', (name, text) => {
    const files = {[`conf/${name}`]: text, 'conf/lib/p.md': '{{a}}{{b}}\n\n---'}
    const settings = {config: `conf/${name}`, vars: {b: 2}}
    expect(html('@include(p.md)', files, {}, {settings})).toBe('<p>12</p><hr>')
  })

  test.each([
    ['c.json', '{\n"a": 1,\n"b" 2}', 'c.json:3:5 config-invalid'],
    ['c.yaml', 'a: 1\na: 2', 'c.yaml:2:1 config-invalid'],
    ['c.hcl', 'a = 1\nb = = 2', 'c.hcl:2:5 config-invalid'],
    ['c.yaml', '- a', 'c.yaml:1:1 config-invalid'],
    ['c.yaml', 'packager: pdf', 'c.yaml dialect-option-invalid'],
    ['c.yaml', 'templateFunctions: run.js', 'c.yaml dialect-option-unknown'],
    ['c.yaml', 'varfiles: ../v.json', 'c.yaml outside-root']
  ])('%s with %j is reported', (config, text, message) => {
    expect(run('A', {[config]: text}, {config}).messages).toEqual([message])
  })

  test('a key without a value is unset', () => {
    const files = {'c.yaml': 'title:\nvarfiles:\nvars:\nnest:'}
    expect(run('A', files, {config: 'c.yaml'})).toMatchObject({html: '<p>A</p>', messages: []})
  })

  test('in safe mode nothing that runs or loads is kept', () => {
    const source =
      '@js(n.txt)\n@css(n.txt)\n@meta(a, b)\n@section(data-background-iframe, n.txt)\nA {.c onclick=a() data-notes=b}\n\n---'
    const result = run(source, {}, {}, {safe: true})
    expect(result.html.replaceAll('\n', '')).toBe(
      '<section><p class="c">A</p></section><section></section>'
    )
    expect(result.messages).toHaveLength(6)
  })
})

describe('bombs meet a limit', () => {
  const ten = Array.from({length: 10}, (_, index) => index)
  const aliases = ten.map((n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(10)}]`).join('\n')

  test.each([
    [
      'includes',
      '@include(0.md)',
      Object.fromEntries([
        ...ten.map((n) => [`${n}.md`, `@include(${n + 1}.md)\n`.repeat(10)]),
        ['10.md', 'x']
      ])
    ],
    ['loops', `${'{{#each @root.ten}}'.repeat(12)}${'{{/each}}'.repeat(12)}`],
    [
      'large loops',
      `${'{{#each @root.ten}}'.repeat(4)}${'x'.repeat(100_000)}${'{{/each}}'.repeat(4)}`
    ],
    ['containers', '+a\n'.repeat(10_000) + '-a\n'.repeat(10_000)],
    ['tables of contents', '[[toc]]\n# a\n'.repeat(1000)],
    ['aliases', 'A', {'v.yaml': `k0: &k0 x\n${aliases}`}, {varfiles: 'v.yaml'}],
    ['an alias of itself', 'A', {'v.yaml': 'a: &a [*a]'}, {varfiles: 'v.yaml'}]
  ])('%s', (_, source, files = {}, own = {}) => {
    const {messages} = run(source, files, {vars: {ten}, ...own})
    expect(messages).toEqual([expect.stringMatching(/limit-exceeded$/)])
  })

  test.each([
    ['blocks', `${'{{#if 1}}\n'.repeat(5000)}${'{{/if}}'.repeat(5000)}`, '201:1'],
    ['inverse blocks', `${'{{~^a}}\n'.repeat(300)}${'{{/a}}'.repeat(300)}`, '201:1'],
    ['branches', `{{#if 0}}\n${'{{else if 0}}\n'.repeat(300)}{{/if}}`, '201:1'],
    ['calls', `A\n{{json ${'(json '.repeat(300)}1${')'.repeat(300)}}}`, '2:1']
  ])('deeply nested %s of a template', (_, source, place) => {
    expect(run(source).messages).toEqual([`main.md:${place} limit-exceeded`])
  })

  test('what a template closes, escapes, quotes or comments out is not nested', () => {
    const line = '{{#if 0}}{{else if 1}}{{json "("}}{{/if}} \\{{#a}} {{!-- {{#a}} {{#a}} --}}\n'
    expect(run(line.repeat(300)).messages).toEqual([])
  })
})
