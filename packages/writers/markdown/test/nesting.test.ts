import {render} from '@snekdown/build'
import {expect, test} from 'vitest'

const indented = (text, prefix) => text.replace(/\n/g, `\n${prefix}`)

function gridTable(content) {
  const lines = content.split('\n')
  const width = Math.max(...lines.map(({length}) => length))
  const rule = `+${'-'.repeat(width + 2)}+`
  return [rule, ...lines.map((line) => `| ${line.padEnd(width)} |`), rule].join('\n')
}

/** Each takes blocks, and a number to make its id with. */
const containers = {
  pandoc: {
    div: (blocks) => `::: {.a}\n${blocks}\n:::`,
    'div with an id': (blocks, n) => `::: {#d${n}}\n${blocks}\n:::`,
    callout: (blocks) => `::: {.callout-note}\n${blocks}\n:::`,
    theorem: (blocks, n) => `::: {#thm-${n}}\n${blocks}\n:::`,
    figure: (blocks, n) => `::: {#fig-${n}}\n${blocks}\n\nCaption\n:::`,
    quote: (blocks) => `> ${indented(blocks, '> ')}`,
    list: (blocks) => `- ${indented(blocks, '  ')}`,
    'list by letter': (blocks) => `a)  ${indented(blocks, '    ')}`,
    definition: (blocks) => `Term\n\n:   ${indented(blocks, '    ')}`,
    cell: gridTable,
    footnote: (blocks, n) => `Call[^${n}]\n\n[^${n}]: Note\n\n    ${indented(blocks, '    ')}`
  },
  snekdown: {
    callout: (blocks) => `[[begin:note]]\n${blocks}\n[[end:note]]`,
    theorem: (blocks) => `[[begin:theorem]]\n${blocks}\n[[end:theorem]]`,
    abstract: (blocks) => `[[begin:abstract]]\n${blocks}\n[[end:abstract]]`,
    quote: (blocks) => `> ${indented(blocks, '> ')}`,
    list: (blocks) => `- ${indented(blocks, '  ')}`
  }
}

async function markdown(value, dialect) {
  const options = {cwd: '/book', input: 'main.md', format: 'md', cache: false, files: {}}
  return (await render({...options, value, dialects: dialect === 'pandoc' ? ['quarto'] : []})).value
}

const pairs = Object.entries(containers).flatMap(([dialect, all]) =>
  Object.keys(all).flatMap((outer) => Object.keys(all).map((inner) => [dialect, inner, outer]))
)

test.each(pairs)('%s: a %s is written inside a %s', async (dialect, inner, outer) => {
  const all = containers[dialect]
  const source = all[outer](all[inner]('Alpha\n\n```\nBeta\n```', 1), 2)
  expect((await markdown(source, dialect)).match(/Alpha|Beta|:::|\[\[/g)).toEqual(['Alpha', 'Beta'])
})

test('a list by letter keeps its letters as the first block of another', async () => {
  const written = await markdown('a)  i.  one\n    ii. two\nb)  three', 'pandoc')
  expect(written.match(/<ol type="."/g)).toEqual(['<ol type="a"', '<ol type="i"'])
})

test('links reach each of the divs and headings that start at one place', async () => {
  const source = '::: {#a}\n::: {#b}\n# C\n:::\n:::\n\n::: {#d}\n:::'
  expect(await markdown(source, 'pandoc')).toBe(
    '<a id="a"></a><a id="b"></a>\n\n# C\n\n<a id="d"></a>\n'
  )
})
