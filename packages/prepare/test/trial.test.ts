import {build} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'

const svg = (text) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15">${text}</text></svg>`

// Typst has a font for the first, and none that also has the mark of the second.
test.each([
  ['a.typ', ['svg', 'png']],
  ['a.tex', ['pdf', 'png']]
])('for %s, only an SVG that Typst never finishes becomes pixels', async (output, types) => {
  const made = project({
    'main.md': '![](b.svg) ![](c.svg)',
    'b.svg': svg('α → β'),
    'c.svg': svg('1&#xFE0F;&#x20E3;')
  })
  await build(made.options({output}))
  expect(made.read(output).match(/(?<=a_files\/[\w-]+\.)\w+/g)).toEqual(types)
})
