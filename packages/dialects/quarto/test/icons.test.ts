import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'

const typed = {'a.qmd': '{{< fa flask >}} {{< fa brands github size=2x" title="A & B" >}}'}
const css = `@font-face{src:local(A), url(a.ttf) format("truetype")}
@font-face{font-family:"FontAwesome";src:url(a.woff2)}.fa-flask{top:1px}`
const extension = {'_extensions/quarto-ext/fontawesome/assets/css/all.css': css}
const page = (files, options) => render(project(files).options({input: 'a.qmd', ...options}))

test('`fa` is an icon of the project’s own extension', async () => {
  const {value, messages} = await page({...typed, ...extension})
  expect(value.match(/<i .*?>|\.fa-flask/g)).toEqual([
    '.fa-flask',
    '<i class="fa-solid fa-flask" aria-label="flask" role="img">',
    '<i class="fa-brands fa-github fa-2x&quot;" title="A &amp; B" aria-label="A &amp; B" role="img">'
  ])
  expect(messages).toEqual([])
})

test.each([
  [{}, {}],
  [extension, {safe: true}],
  [extension, {format: 'typst'}]
])('without it, in safe mode and in print it is left out: %#', async (files, options) => {
  const {value, messages} = await page({...typed, ...files}, options)
  expect(value).not.toContain('flask')
  expect(messages).toMatchObject([{ruleId: 'shortcode-ignored'}])
})
