import {parseXml} from '@rgrove/parse-xml'
import {build, render} from '@snekdown/build'
import {expect, onTestFinished, test, vi} from 'vitest'
import {project} from '../../../test/support/project.ts'
import {kinds} from '../src/diagrams/kinds.ts'
import {inlineSvg} from '../src/diagrams/svg.ts'
import {DrawingThread} from '../src/diagrams/thread.ts'

const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n\n`

const bars = (data, more = {}) =>
  JSON.stringify(
    {
      data,
      mark: {type: 'bar', clip: true},
      encoding: {x: {field: 'name', type: 'nominal'}, y: {field: 'size', type: 'quantitative'}},
      ...more
    },
    undefined,
    1
  )

function site(files) {
  const made = project({'Manifest.toml': '[features]\ndiagrams = true\n', ...files})
  const draw = async (more = {}) => {
    const result = await render(made.options({fragment: true, ...more}))
    return {
      ...result,
      said: result.messages.map(({name, ruleId}) => `${name} ${ruleId}`),
      reasons: result.messages.map(({reason}) => reason)
    }
  }
  return {...made, draw}
}

test('each language becomes a named SVG, and ids stay unique in the page', async () => {
  const vega = {
    description: 'One word',
    width: 80,
    height: 20,
    marks: [{type: 'text', encode: {enter: {text: {signal: "upper('oak')"}}}}]
  }
  const chart = fence('vega-lite', bars({values: [{name: 'Elm', size: 3}]}))
  const graph = fence('dot title="Two <b>trees</b>"', 'digraph { Ash -> Yew }')
  const {value, said} = await site({
    'main.md':
      fence('vega', JSON.stringify(vega)) +
      chart +
      chart +
      graph +
      graph +
      fence('plantuml', 'title Greeting\nAnn -> Bob : hello') +
      fence('plantuml alt="Kinds"', '@startuml\n!theme plain\nclass Tree\nTree <|-- Fir\n@enduml')
  }).draw()

  expect(said).toEqual([])
  expect(value.match(/<figure class="snek-diagram"><svg/g)).toHaveLength(7)
  for (const word of ['OAK', 'Elm', 'Yew', 'hello', 'Fir']) expect(value).toContain(`>${word}<`)
  expect(Array.from(value.matchAll(/aria-label="([^"]*)"/g), ([, name]) => name)).toEqual([
    'One word',
    'Vega-Lite chart: Elm, name, size',
    'Vega-Lite chart: Elm, name, size',
    'Two <b>trees</b>',
    'Two <b>trees</b>',
    'Greeting',
    'Kinds'
  ])
  expect(value).toContain('<figcaption>Two &lt;b>trees&lt;/b></figcaption>')

  const ids = Array.from(value.matchAll(/ id="([^"]*)"/g), ([, id]) => id)
  const used = Array.from(value.matchAll(/url\(#([^)]*)\)/g), ([, id]) => id)
  expect(new Set(ids).size).toBe(ids.length)
  expect(new Set(used).size).toBe(2)
  expect(ids).toEqual(expect.arrayContaining(used))
})

test('without the setting, and in other languages, a fence stays code', async () => {
  const off = await site({'Manifest.toml': '', 'main.md': fence('dot', 'graph { a }')}).draw()
  const other = await site({'main.md': fence('constructor', 'graph { a }')}).draw()
  for (const {value} of [off, other]) expect(value).toMatch(/^<pre><code/)
})

test('every bad diagram is an error at its line in its file', async () => {
  const {said, reasons, value} = await site({
    'main.md': '# Title\n\n<[part/bad.md]\n',
    'part/bad.md':
      fence('dot', 'digraph {\na -> b\nc -> -> d\n}') +
      fence('vega-lite', '{\n"mark": "bar",\n"data" {}\n}') +
      fence('plantuml', 'A -> B\nnot a thing ((') +
      fence('vega', '{"marks": [{"type": "rect", "from": {"data": "none"}}]}') +
      fence('vega-lite', bars({url: 'gone.csv'})) +
      fence('plantuml', '!include <C4/C4_Context>') +
      fence('dot', '') +
      fence('vega-lite', bars({url: 'broken.json'})),
    'part/broken.json': '[{'
  }).draw()
  expect(value).toBeUndefined()
  expect(said).toEqual([
    'part/bad.md:4:1 diagram-invalid',
    'part/bad.md:11:1 diagram-invalid',
    'part/bad.md:17:1 diagram-invalid',
    'part/bad.md:20:1 diagram-invalid',
    'part/bad.md:27:1 file-missing',
    'part/bad.md:47:1 diagram-invalid',
    'part/bad.md:50:1 diagram-invalid',
    'part/bad.md:54:1 diagram-invalid'
  ])
  expect(reasons[1]).toBe('Cannot draw this Vega-Lite chart: this is not JSON (colon expected)')
  expect(reasons[5]).toContain('standard library')
})

test('a drawing is cached until its data or an include changes', async () => {
  const made = site({
    'main.md': fence('vega-lite', bars({url: 'd.csv'})) + fence('plantuml', '!include a.puml'),
    'd.csv': Buffer.from('\uFEFFname,size\r\nLärche,3\r\n', 'utf16le'),
    'a.puml': '@startuml\nAnn -> Bob\n@enduml\n'
  })
  const drawn = vi.spyOn(DrawingThread.prototype, 'draw')
  const first = await made.draw()
  const second = await made.draw()
  expect(first.value).toContain('>Lärche<')
  expect(second.value).toBe(first.value)
  expect(second.dependencies).toEqual(expect.arrayContaining(['d.csv', 'a.puml'].map(made.path)))
  expect(drawn).toHaveBeenCalledTimes(2)

  made.write('d.csv', 'name,size\nPine,3\n')
  made.write('a.puml', 'Ann -> Cy\n')
  const {value} = await made.draw()
  expect(value).toContain('>Pine<')
  expect(value).toContain('>Cy<')
  drawn.mockRestore()
})

test('includes nest, take parts, and keep their own lines', async () => {
  const made = site({
    'main.md': fence(
      'plantuml',
      '!include u/a.puml\n!includesub u/s.puml!ONE\n!include u/m.puml!1'
    ),
    'u/a.puml': "!include b.puml\n!include b.puml\n/'\n!include gone.puml\n'/",
    'u/b.puml': '!include c.puml',
    'u/c.puml': 'A -> B : deep',
    'u/s.puml': 'A -> B : outer\n!startsub ONE\nA -> B : inner\n!endsub',
    'u/m.puml': '@startuml\nA -> B : first\n@enduml\n@startuml\nA -> B : second\n@enduml'
  })
  const {value} = await made.draw()
  expect(value.match(/>(deep|outer|inner|first|second)</g)).toEqual([
    '>deep<',
    '>inner<',
    '>second<'
  ])

  made.write('u/c.puml', 'A -> B\n\nwrong ((')
  const [message] = (await made.draw()).messages
  expect(message.name).toBe('u/c.puml:3:1')
  expect(message.importChain).toEqual(['u/b.puml:1:1', 'u/a.puml:1:1', 'main.md:2:1'])

  made.write('u/c.puml', '!include_many a.puml')
  expect((await made.draw()).said).toEqual(['u/c.puml:1:1 import-cycle'])
})

test('nothing outside the root is read, and nothing is fetched unasked', async () => {
  const picture = {marks: [{type: 'image', encode: {enter: {url: {value: '../secret.csv'}}}}]}
  const made = site({
    'main.md':
      fence('vega-lite', bars({url: '../secret.csv'})) +
      fence('plantuml', '!include ../secret.csv') +
      fence('vega', JSON.stringify(picture)) +
      fence('vega-lite', bars({url: 'https://data.invalid/d.csv'}))
  })
  made.write('../secret.csv', 'name,size\nHidden,1\n')
  const fetch = vi.fn(async (url) => ({url, bytes: Buffer.from('name,size\nFar,1\n')}))
  const {messages} = await made.draw({fetch})
  expect(messages.map(({ruleId}) => ruleId)).toEqual([
    'outside-root',
    'outside-root',
    'outside-root',
    'remote-forbidden'
  ])
  expect(fetch).not.toHaveBeenCalled()

  made.write('main.md', fence('vega-lite', bars({url: 'https://data.invalid/d.csv'})))
  expect((await made.draw({fetch, allowRemote: true})).value).toContain('>Far<')
})

test('links that run code are dropped, and others stay', async () => {
  const {value} = await site({
    'main.md': fence(
      'dot',
      'digraph { a [URL=" JavaScript:alert(1)"]; b [URL="https://example.org"] }'
    )
  }).draw()
  expect(value).not.toMatch(/javascript/i)
  expect(value).toContain('href="https://example.org"')
  expect(value).toContain('role="group"')
})

test('only what draws is kept of an SVG', () => {
  const svg = inlineSvg(
    `<svg onload="a()"><script>a()</script><style>p{}</style><foreignObject><p>a</p></foreignObject>
    <a href="java&#9;script:a()"><set attributeName="href" to="javascript:a()"/></a>
    <use href="data:image/svg+xml,a"/><rect fill="url(https://example.org/a)" data-src="a"/></svg>`,
    'p'
  )
  expect(JSON.stringify(svg)).not.toMatch(/a\(\)|style|foreign|data|example/i)
  expect(svg.children.flatMap(({tagName}) => tagName ?? [])).toEqual(['a', 'use', 'rect'])
})

test('a diagram that never ends, and includes that multiply, meet a limit', async () => {
  const slow = {
    data: [
      {
        name: 'a',
        transform: [
          {type: 'sequence', start: 0, stop: 100_000},
          {type: 'formula', as: 'b', expr: 'length(sequence(100000))'}
        ]
      }
    ]
  }
  const endless = site({'main.md': fence('vega', JSON.stringify(slow)).repeat(3)})
  expect((await endless.draw({limits: {diagramSeconds: 0.2}})).said).toEqual([
    'main.md:1:1 limit-exceeded'
  ])

  const files = Array.from({length: 10}, (_, n) => [
    `${n}.puml`,
    `!include_many ${n + 1}.puml\n`.repeat(10)
  ])
  const bomb = site({
    ...Object.fromEntries(files),
    '10.puml': 'A -> B',
    'main.md': fence('plantuml', '!include 0.puml').repeat(50)
  })
  expect((await bomb.draw()).messages.map(({ruleId}) => ruleId)).toEqual(['limit-exceeded'])
})

test('a missing package is one line with the command that installs it', async () => {
  kinds.dot.packages.push('not-installed')
  onTestFinished(() => void kinds.dot.packages.pop())
  const {said, reasons} = await site({'main.md': fence('dot', 'graph { a }').repeat(2)}).draw()
  expect(said).toEqual(['main.md:1:1 package-missing'])
  expect(reasons[0]).toContain('`npm install not-installed`')
})

test('a diagram from the network gets its data from there, never from the disk', async () => {
  const served = {
    'https://site.invalid/a/part.md': fence('vega-lite', bars({url: 'd.csv'})),
    'https://site.invalid/a/d.csv': 'name,size\nFar,1\n'
  }
  const made = site({'main.md': '<[https://site.invalid/a/part.md]', 'd.csv': 'name,size\nNear,1'})
  const fetch = async (url) => ({url, bytes: Buffer.from(served[url])})
  expect((await made.draw({fetch, allowRemote: true})).value).toContain('>Far<')
})

test('Mermaid draws each of its kinds, and a mistake is a warning at its line', async () => {
  const cells = [
    'graph LR\n  a --> b["fa:fa-tree <code>Oak</code>"]',
    'sequenceDiagram\n  A->>B: Elm',
    'classDiagram\n  Tree <|-- Yew',
    'stateDiagram-v2\n  [*] --> Ash',
    'erDiagram\n  Fir ||--o{ Cone : bears',
    'gantt\n  Lime : 2020-01-01, 3d',
    'pie\n  "Box" : 3',
    'mindmap\n  Pine',
    'timeline\n  2020 : Plum',
    'graph LR\n  a -> ['
  ]
  const made = project({'a.qmd': cells.map((text) => fence('{mermaid}', text)).join('')})
  const {value, messages} = await render(made.options({input: 'a.qmd', fragment: true}))
  const drawn = value.match(/<svg.*?<\/svg>/gs)
  expect(
    drawn.map((svg) => />(Oak|Elm|Yew|Ash|Fir|Lime|Box|Pine|Plum)\s*</.exec(svg)?.[1])
  ).toEqual('Oak Elm Yew Ash Fir Lime Box Pine Plum'.split(' '))
  for (const svg of drawn) expect(svg).toMatch(/^<svg[^>]* width="[\d.]+" height="[\d.]+"/)
  expect(drawn[5]).toMatch(/^<svg[^>]* width="700"/)
  expect(value).not.toMatch(/var\(|drop-shadow/)
  expect(messages).toMatchObject([{ruleId: 'diagram-invalid', fatal: false, line: 48}])
})

test('a flowchart’s label may be bold in Markdown, as in Quarto', async () => {
  const made = project({'a.qmd': fence('{mermaid}', 'graph LR\n  a["**Oak**<br/>2 ** 3"]')})
  const {value} = await render(made.options({input: 'a.qmd', fragment: true}))
  expect(value).toMatch(/font-weight="bold"[^>]*>Oak<.*>2 \*\* 3</s)
})

test('for print, a label with `<` is well-formed', async () => {
  const made = project({'a.qmd': fence('{mermaid}', 'graph LR\n  a["x < y"]')})
  await build(made.options({input: 'a.qmd', output: 'a.typ'}))
  const [svg] = made.read('a.typ').match(/a_files\/[\w.-]+/)
  expect(parseXml(made.read(svg)).root.attributes['aria-label']).toBe('Mermaid diagram: x < y')
})

test('Mermaid takes no picture from outside the root or the network, and fails no build', async () => {
  const outside = project({'own.png': 'Words'}).path('own.png')
  const cells = [outside, 'https://example.invalid/a.png'].map((url) =>
    fence('{mermaid}', `graph LR\n  a@{img: "${url}"}`)
  )
  const fetch = vi.fn()
  const {messages} = await render(
    project({'a.qmd': cells.join('')}).options({input: 'a.qmd', fetch})
  )
  expect(messages).toMatchObject([
    {ruleId: 'outside-root', fatal: false},
    {ruleId: 'remote-forbidden', fatal: false}
  ])
  expect(fetch).not.toHaveBeenCalled()
})
