import {createHash} from 'node:crypto'
import {build, render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {cell, code, display, displayed, div, frozen, notebook, png, thawed} from './support.ts'

const x = {
  data: [
    ['a', 'b'],
    [0.126, 2]
  ],
  container: '<table><thead><tr><th>N</th><th>V</th></tr></thead></table>',
  options: {columnDefs: [{targets: 1, render: 'DTWidget.formatRound(data, 2, 3)'}]}
}
const json = JSON.stringify({x}).replaceAll('</', '<\\/')
const widget = `<div class="datatables html-widget"></div>\n<script type="application/json">${json}</script>`
const source = cell('#| echo: false\ndatatable(x)')
const markdown = div(displayed(`\`\`\`{=html}\n${widget}\n\`\`\``))

test('the data of DT is a table where its script cannot run', () => {
  expect(thawed(source, markdown)).toMatchObject({text: 'N V a 0.13 b 2.00', messages: []})
})

test.each([false, true])(
  'a site holds the stored libraries of widgets, unless safe: %s',
  async (safe) => {
    const includes = {'include-in-header': ['<script src="../site_libs/dt/dt.js"></script>']}
    const hash = createHash('md5').update(source).digest('hex')
    const folder = project({
      '_quarto.yml': 'book:\n  chapters: [in/a.qmd]\n',
      'in/a.qmd': source,
      '_freeze/in/a/execute-results/html.json': JSON.stringify({
        hash,
        result: {markdown, includes}
      }),
      '_freeze/site_libs/dt/dt.js': 'draw()'
    })
    await build(folder.options({input: '_quarto.yml', output: 'out', format: 'site', safe}))
    const script = /<script[^>]* src="([^"]*dt\.js)"/.exec(folder.read('out/index.html'))?.[1]
    expect(script && folder.read(`out/${script}`)).toBe(safe ? undefined : 'draw()')
  }
)

test('a PDF takes the results for LaTeX where those for HTML are a widget', async () => {
  const hash = createHash('md5').update(source).digest('hex')
  const stored = (output) => JSON.stringify({hash, result: {markdown: div(displayed(output))}})
  const folder = project({
    'a.qmd': source,
    '_freeze/a/execute-results/html.json': stored('<div class="plotly html-widget"></div>'),
    '_freeze/a/execute-results/tex.json': stored('Printed')
  })
  const {value} = await render(folder.options({input: 'a.qmd', format: 'typst'}))
  expect(value).toContain('Printed')
})

test('a widget whose `eval` is computed gives way to its picture on pages', async () => {
  const typed = `${cell('#| label: fig-a\n#| eval: !expr is_html\nplotly()')}\n\n::: {#fig-a}\nA\n\nB\n:::`
  const stored = `${div(displayed('```{=html}\n<div class="plotly html-widget"></div><script></script>\n```'))}\n\n::: {#fig-a}\nA\n\nB\n:::`
  const folder = project({
    'a.qmd': typed,
    '_freeze/a/execute-results/html.json': frozen(typed, stored)
  })
  const {messages} = await render(folder.options({input: 'a.qmd', format: 'typst'}))
  expect(messages).toEqual([])
})

const shown = (html) => div(displayed(`\`\`\`{=html}\n${html}\n\`\`\``))

test('so is the data of reactable, without its hidden columns', () => {
  const attribs = {
    data: {n: ['a<b'], v: [0.126], h: ['x']},
    columns: [
      {id: 'n', name: 'N'},
      {id: 'v', name: 'V', format: {cell: {digits: 2}}},
      {id: 'h', name: 'H', show: false}
    ]
  }
  const html = `<div class="reactable html-widget"></div>\n<script type="application/json">${JSON.stringify({x: {tag: {attribs}}})}</script>`
  expect(thawed(source, shown(html))).toMatchObject({text: 'N V a&lt;b 0.13', messages: []})
})

test('one page holds each library once, and the pictures in a widget’s data', async () => {
  const includes = {'include-in-header': ['<script src="site_libs/dt/dt.js"></script>']}
  const hash = createHash('md5').update(source).digest('hex')
  const markdown = shown(widget.replace('"a"', String.raw`"<img src=\"dot.png\">"`))
  const stored = JSON.stringify({hash, result: {markdown, includes}})
  const folder = project({
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.qmd]\n',
    'a.qmd': source,
    'b.qmd': source,
    'dot.png': Buffer.from(png, 'base64'),
    '_freeze/a/execute-results/html.json': stored,
    '_freeze/b/execute-results/html.json': stored,
    '_freeze/site_libs/dt/dt.js': 'draw("</script>")'
  })
  const page = async (safe) =>
    (await render(folder.options({input: '_quarto.yml', format: 'html', safe}))).value
  const value = await page(false)
  expect(value.match(/<script>draw.*?<\/script>/g)).toEqual([
    String.raw`<script>draw("\x3c/script>")</script>`
  ])
  expect(value).toContain(`src=\\"data:image/png;base64,${png}`)
  expect(await page(true)).not.toContain('<script')
})

test('the charts of plotly.py and Altair work in a page, unless it is safe', async () => {
  const plotly = display({'application/vnd.plotly.v1+json': {data: [{name: '</script>'}]}})
  const altair = display({
    'text/html': '<div></div><script>define.amd ? require(["vega-embed"], show) : load()</script>'
  })
  const folder = project({'a.ipynb': notebook(code('a', [plotly]), code('b', [altair]))})
  const page = async (safe) => (await render(folder.options({input: 'a.ipynb', safe}))).value
  expect(await page(false)).toMatch(/Plotly\.newPlot.*"\\u003c\/script>".*vega-embed/s)
  expect((await page(true)).match(/Interactive output|<script/g)).toEqual(
    Array(2).fill('Interactive output')
  )
})

test('cells for the browser read as code in their language, and are never run', async () => {
  const cells = [
    cell('#| context: setup\nsecret()', 'webr-r'),
    cell('#| autorun: false\nx <- 1', 'webr'),
    cell('#| caption: A\nimport os', 'pyodide'),
    cell('#| standalone: true\napp = App()', 'shinylive-python'),
    cell('viewof n = Inputs.range()', 'ojs'),
    cell('//| echo: true\n//| label: fig-a\n//| fig-cap: Waves\nPlot.plot()', 'ojs')
  ]
  const folder = project({'a.qmd': `---\necho: false\n---\n\n${cells.join('\n\n')}`})
  const {value, messages} = await render(
    folder.options({input: 'a.qmd', format: 'md', execute: true})
  )
  expect(value.match(/(?<=```)\w+\n.*/g)).toEqual([
    'r\nx <- 1',
    'python\nimport os',
    'python\napp = App()',
    'javascript\nPlot.plot()'
  ])
  expect(value).toMatch(/Interactive output.*Figure.1.*Waves/s)
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['output-interactive'])
})

test('each page of a site loads a library once, however a file is split', async () => {
  const includes = {'include-in-header': ['<script src="site_libs/dt.js"></script>']}
  const around = (part) => `# A\n\n${part}\n\n# B\n\n${part}\n\n${part}\n`
  const hash = createHash('md5').update(around(source)).digest('hex')
  const result = {markdown: around(markdown), includes}
  const folder = project({
    'a.qmd': around(source),
    '_freeze/a/execute-results/html.json': JSON.stringify({hash, result}),
    '_freeze/site_libs/dt.js': 'draw()'
  })
  await build(folder.options({input: 'a.qmd', output: 'out', format: 'site'}))
  expect(folder.read('out/b.html').match(/dt\.js/g)).toHaveLength(1)
})

test('on a page, a widget’s gap has a frame, its caption and the address of the site', async () => {
  const typed = cell('#| label: fig-a\n#| fig-cap: Map\nleaflet()')
  const folder = project({
    '_quarto.yml': 'book:\n  site-url: https://example.org/b\n  chapters: [a.qmd]\n',
    'a.qmd': typed,
    '_freeze/a/execute-results/html.json': frozen(
      typed,
      div(
        displayed(
          '```{=html}\n<div class="leaflet html-widget"></div><script></script>\n```\n\nMap'
        )
      )
    )
  })
  const {value} = await render(folder.options({input: '_quarto.yml', format: 'typst'}))
  expect(value.match(/Map/g)).toHaveLength(1)
  expect(value).toMatch(
    /Map\].*"dashed"\)\)\[.*Interactive output.*link\("https:\/\/example.org\/b"/s
  )
})

test('gaps and the note under a long table are in the language of the document', async () => {
  const long = JSON.stringify({x: {...x, data: [Array(101).fill('a')]}}).replaceAll('</', '<\\/')
  const table = `<div class="datatables html-widget"></div><script type="application/json">${long}</script>`
  const folder = project({
    'a.qmd': `---\nlang: de\n---\n\n${['fig', 'tbl'].map((kind) => cell(`#| label: ${kind}-a\nx`)).join('\n\n')}

\\begin{pspicture}\\end{pspicture}

{{< include b.ipynb >}}`,
    'b.ipynb': notebook(
      code('x', [display({'text/html': table}), display({'application/vnd.a+json': {}})])
    )
  })
  const {value} = await render(folder.options({input: 'a.qmd', format: 'html', fragment: true}))
  expect(value.match(/(?<=<em>\[)[^\]]+|Zeilen[^<]+/g)).toEqual([
    'Abbildung fehlt',
    'Tabelle fehlt',
    'Zeichnung in TeX',
    'Zeilen 1–10 / 101',
    'Interaktiver Inhalt'
  ])
})

test('a chapter by itself holds the libraries that an earlier one uses too', async () => {
  const includes = {'include-in-header': ['<script src="site_libs/dt.js"></script>']}
  const hash = createHash('md5').update(`# A\n\n${source}`).digest('hex')
  const stored = JSON.stringify({hash, result: {markdown: `# A\n\n${markdown}`, includes}})
  const folder = project({
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.qmd]\n',
    'a.qmd': `# A\n\n${source}`,
    'b.qmd': `# A\n\n${source}`,
    '_freeze/a/execute-results/html.json': stored,
    '_freeze/b/execute-results/html.json': stored,
    '_freeze/site_libs/dt.js': 'draw()'
  })
  const {value} = await render(
    folder.options({input: '_quarto.yml', format: 'html', only: 'b.qmd'})
  )
  expect(value).toContain('<script>draw()</script>')
})

test('a frame around a video is a link where it cannot play', async () => {
  const frame = '<div><iframe src="https://example.org/v?a=1&amp;b=2"></iframe></div>'
  const folder = project({'a.ipynb': notebook(code('a', [display({'text/html': frame})]))})
  const {value, messages} = await render(folder.options({input: 'a.ipynb', format: 'typst'}))
  expect(value).toContain('link("https://example.org/v?a=1&b=2"')
  expect(messages).toEqual([])
})

test.each([
  ['https://www.youtube.com/embed/a-1?rel=0&start=9', 'https://youtu.be/a-1?t=9'],
  ['https://player.vimeo.com/video/12', 'https://vimeo.com/12']
])('the player %s links to the video’s own page', async (player, page) => {
  const frame = `<iframe src="${player}"></iframe>`
  const folder = project({
    'main.md': `${frame}\n\n<[a.ipynb]`,
    'a.ipynb': notebook(code('a', [display({'text/html': frame})]))
  })
  const {value} = await render(folder.options({format: 'typst'}))
  expect(value.split(`link("${page}"`)).toHaveLength(3)
})

test('text is printed if its scripts have no place to draw in', async () => {
  const html = '<script>if (a <b) stamp()</script><p>Write to me</p><script>date()</script>'
  const folder = project({
    'a.ipynb': notebook(
      code(
        'a',
        [html, `${html}<div></div>`].map((one) => display({'text/html': one}))
      )
    )
  })
  const {value} = await render(folder.options({input: 'a.ipynb', format: 'typst'}))
  expect(value.match(/Write to me|Interactive/g)).toEqual(['Write to me', 'Interactive'])
})

test('a widget whose `eval` is computed stays if the cell for its picture has not run', async () => {
  const typed = ['is_html\nplotly()', '(!is_html)\nwebshot()']
    .map((rest) => cell(`#| echo: false\n#| eval: !expr ${rest}`))
    .join('\n\n')
  const stored = `${shown('<div class="plotly html-widget"></div><script></script>')}\n\n${div()}`
  const folder = project({
    'a.qmd': typed,
    '_freeze/a/execute-results/html.json': frozen(typed, stored)
  })
  const {value} = await render(folder.options({input: 'a.qmd', format: 'pandoc'}))
  expect(value).toContain('Interactive')
})

test('a widget that is printed between Markdown is one too', () => {
  const printing = cell('#| echo: false\n#| results: asis\nloop()')
  const stored = div(`Before\n\n${widget}\n\nAfter`)
  expect(thawed(printing, stored).text).toBe('Before N V a 0.13 b 2.00 After')
})
