import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {read} from '../../../dialects/pandoc/test/support.ts'
import {code, display, notebook, plot, png, prose, stream} from './support.ts'

const imported = (json, line = '<[a.ipynb]', options = {}) =>
  read(line, {dialects: [], files: {'a.ipynb': json}, ...options})
const frame = display({
  'text/html':
    '<div><style>a {}</style><table border="1"><thead><tr><th>x</th></tr></thead><tr><td>1.5</td></tr></table><p>1 row</p></div>',
  'text/plain': 'x 1.5'
})

test.each([[[]], [['quarto']]])(
  'a notebook brings its text, code and outputs, with the dialects %j',
  (dialects) => {
    const json = notebook(
      prose(
        'Let $a_b$ be `$c$`, for $5 or $6:\n- d\n\n$$\nx\n+ y\n$$\n\n![](attachment:e.png)\n\n```\nf',
        {attachments: {'e.png': {'image/png': png}}}
      ),
      code('g', [stream('1%\r'), stream('\u001b[31m100%\u001b[0m\n'), plot]),
      code('h', [], {metadata: {tags: ['remove-cell']}})
    )
    const {text, shape, html, messages} = imported(
      json,
      dialects.length ? '{{< include a.ipynb >}}' : undefined,
      {dialects}
    )
    expect([text, messages]).toEqual([
      expect.stringMatching(/^Let ⟨math⟩ be \$c\$, for \$5 or \$6: d ?⟨math⟩ f g 100%$/),
      []
    ])
    expect(shape).toContain('<li>d</li>')
    expect(html.split(`src="data:image/png;base64,${png}"`)).toHaveLength(3)
  }
)

test('in Pandoc’s syntax, a notebook needs no blank line before a block', () => {
  const json = notebook(
    prose('a\n> b\n> - c\n\nd\n## E\nf\n| g |\n| - |\n| h |\n| - |\n\n---\ni: j\n\n---')
  )
  const {shape} = imported(json, '{{< include a.ipynb >}}', {dialects: ['quarto']})
  expect(shape.match(/(?<=<)\w+/g).join(' ')).toBe(
    'p blockquote p ul li p h2 p table thead tr th tbody tr td tr td hr p hr'
  )
})

test('`cell` takes one output by its label, tag or id, as a figure or a table', () => {
  const json = notebook(
    prose('a'),
    code('#| label: b\nb', [plot]),
    code('c', [frame], {id: 'c1', metadata: {tags: ['c']}})
  )
  const value =
    '<[a.ipynb][cell=b id=f caption="*F*" width=50%]\n\n<[a.ipynb][cell=c id=t caption=T]\n\n[$f] [$t]\n\n<[a.ipynb][cell=c1]'
  const {text, html, messages} = imported(json, value)
  expect([text, messages]).toEqual([
    'Figure 1: F Table 1: T x 1.5 1 row Figure 1 Table 1 x 1.5 1 row',
    []
  ])
  expect(html).toMatch(/<img[^>]*50%/)
  expect(imported(json, '<[a.ipynb][cell=c2]')).toMatchObject({
    messages: ['main.md:1:1 cell-unknown']
  })
})

test('Quarto’s `embed` takes a cell with its own label and caption', () => {
  const json = notebook(code('#| label: fig-a\n#| fig-cap: A\nb', [plot]))
  const text = (more) =>
    imported(json, `{{< embed a.ipynb#fig-a${more} >}}\n\n@fig-a`, {dialects: ['quarto']}).text
  expect([text(''), text(' echo=true')]).toEqual(['Figure 1: A Figure 1', 'b Figure 1: A Figure 1'])
})

test('a notebook is an entry, or a chapter of a book', async () => {
  const folder = project({
    'a.ipynb': notebook(prose('---\ntitle: A\n---', {cell_type: 'raw'}), code('b', [stream('c')])),
    '_quarto.yml': 'book:\n  chapters: [a.ipynb]\n'
  })
  for (const input of ['a.ipynb', '_quarto.yml']) {
    const {value, messages} = await render(folder.options({input}))
    expect([value, messages]).toEqual([expect.stringMatching(/>A<\/.*<code>c\n/s), []])
  }
})

test('each format takes the best form that it can show', async () => {
  const chart = display({
    'text/html': '<div id="c"></div><script>draw()</script>',
    'image/png': png
  })
  const slider = display({'application/vnd.jupyter.widget-view+json': {}, 'text/plain': 'Slider()'})
  const folder = project({'a.ipynb': notebook(code('a', [chart, frame, slider]))})
  const made = (options) => render(folder.options({input: 'a.ipynb', fragment: true, ...options}))

  expect((await made({})).value).toContain('<script>draw()')
  for (const options of [{safe: true}, {format: 'md'}]) {
    const {value, messages} = await made(options)
    expect(value).toMatch(/image\/png.*(?:<td[^>]*>|\| *)1\.5.*Interactive output.*Slider\(\)/s)
    expect(value).not.toMatch(/<script|<style/)
    expect(messages.map(({ruleId}) => ruleId)).toEqual(['output-interactive'])
  }
})

test('safe mode and the limits hold for outputs', () => {
  const outputs = [
    display({
      'text/html':
        '<table onclick="a()"><tr><td onclick="a()"><img src=x onerror="a()">b</td></tr></table>'
    }),
    display({'text/markdown': '<img src=x onerror="a()"> [c](javascript:a())'}),
    display({'image/png': 'AA" onerror="a()'})
  ]
  expect(imported(notebook(code('d', outputs)), undefined, {safe: true}).html).not.toContain('a()')

  const large = notebook(code('#| label: a\nb', [stream('c'.repeat(4000))]))
  const {messages} = imported(large, '<[a.ipynb][cell=a]\n\n'.repeat(9), {
    limits: {sourceBytes: 20_000}
  })
  expect(messages).toEqual([expect.stringContaining('limit-exceeded')])
})

test.each([
  [notebook(prose('a\n\n[[no]]')), 'a.ipynb:8:5 placeholder-unknown'],
  ['{\n"cells": [1 2]}', 'a.ipynb:2:13 notebook-invalid'],
  ['{\n<<<<<<< HEAD\n', 'a.ipynb:2:1 notebook-invalid'],
  ['{"worksheets": []}', 'a.ipynb:1:1 notebook-invalid']
])('a fault in a notebook is told at its line: %#', (json, message) => {
  expect(imported(json).messages).toEqual([message])
})
