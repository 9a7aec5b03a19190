import {createHash} from 'node:crypto'
import {read} from '../../../dialects/pandoc/test/support.ts'

export const png =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

export const cell = (code, language = 'r') => `\`\`\`{${language}}\n${code}\n\`\`\``

/** What Quarto stores for a cell. */
export const div = (...parts) => `::: {.cell}\n\n${parts.join('\n\n')}\n:::`
export const echoed = (code) => `\`\`\`{.r .cell-code}\n${code}\n\`\`\``
export const printed = (text, stream = 'stdout') =>
  `::: {.cell-output .cell-output-${stream}}\n\n\`\`\`\n${text}\n\`\`\`\n\n\n:::`
export const displayed = (markdown) => `::: {.cell-output-display}\n${markdown}\n:::`
export const paragraphs = (...blocks) => `${blocks.join('\n\n')}\n`

export const frozen = (source, markdown) =>
  JSON.stringify({hash: createHash('md5').update(source).digest('hex'), result: {markdown}})

/** Read `value` as Quarto's Markdown, with the results that `ran` gave. */
export function thawed(value, markdown, {ran = value, files = {}, ...options} = {}) {
  return read(value, {
    dialects: ['quarto'],
    files: {'_freeze/main/execute-results/html.json': frozen(ran, markdown), ...files},
    ...options
  })
}

const lines = (text) => text.split(/(?<=\n)/)
export const prose = (text, more = {}) => ({cell_type: 'markdown', ...more, source: lines(text)})
export const code = (text, outputs = [], more = {}) => ({
  cell_type: 'code',
  execution_count: 1,
  ...more,
  outputs,
  source: lines(text)
})
export const display = (data) => ({output_type: 'display_data', data})
export const stream = (text, name = 'stdout') => ({output_type: 'stream', name, text})
export const plot = display({'image/png': png, 'text/plain': '<Figure size 640x480>'})
export const notebook = (...cells) => JSON.stringify({cells, nbformat: 4}, null, 1)
