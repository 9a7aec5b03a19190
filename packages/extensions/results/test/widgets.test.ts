import {createHash} from 'node:crypto'
import {build, render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {cell, displayed, div, frozen, thawed} from './support.ts'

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
    const script = /<script src="([^"]*dt\.js)"/.exec(folder.read('out/index.html'))?.[1]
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
