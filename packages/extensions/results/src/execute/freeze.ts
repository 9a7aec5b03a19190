// Writes a cell as Quarto does in `_freeze`, so that either program can use the other's results.
import {textOf} from '@snekdown/core'
import {type Cell, isOff, textsOf} from '../cells/cell.ts'
import {fenced} from '../cells/scan.ts'
import {isWanted} from '../cells/wanted.ts'
import {md5} from '../freeze/hash.ts'
import type {Output} from '../outputs/output.ts'

/** The options that Quarto reads from a cell's div. */
const divOptions = /^(?:layout(?:-.+)?|tbl-.+|column|fig-cap-location|code-(?:fold|summary))$/

/** `save` stores the picture in a `data:` URL under a name, and gives its new URL. */
export function frozenCell(
  cell: Cell,
  all: Output[],
  save: (url: string, number: number) => string
): string {
  const {options, language, code} = cell
  if (isOff(options.include)) return ''
  const outputs = all.filter((output) => isWanted(output, options))
  const images = outputs.filter((output) => output.type === 'image')
  const label = textOf(options.label) ?? ''
  const [captions, alts] = [textsOf(options['fig-cap']), textsOf(options['fig-alt'])]
  const hasParts = label.startsWith('fig-') && images.length > 1 && captions.length < 2
  const isFloat =
    hasParts || label.startsWith('tbl-') || (label.startsWith('fig-') && images.length === 0)

  const blocks = outputs.map((output) => {
    const {type, value, caption} = output
    if (type === 'code') return fenced(`{.${language} .cell-code}`, value)
    if (type === 'html') return div('display', fenced('{=html}', value))
    if (type === 'markdown')
      return div('display .cell-output-markdown', caption ? `${value}\n\n: ${caption}` : value)
    if (type === 'widget')
      return div('display', fenced('{=html}', '<div class="html-widget"></div><script></script>'))
    if (type !== 'image') return div(type === 'message' ? 'stderr' : 'stdout', fenced('', value))

    const index = images.indexOf(output)
    const id = label.startsWith('fig-')
      ? `#${label}${images.length > 1 ? `-${index + 1}` : ''}`
      : ''
    const typed = hasParts
      ? [options['fig-subcap']].flat().filter((item) => item !== true)
      : captions
    const pairs = attributes({
      width: options['out-width'] ?? output.width,
      'fig-alt': alts[index] ?? alts[0]
    })
    const url = value.startsWith('data:') ? save(value, index + 1) : value
    const text = textsOf(typed)[index] ?? (hasParts ? '' : (caption ?? ''))
    return div(
      'display',
      `![${text}](${url.includes(' ') ? `<${url}>` : url}){${[id, ...pairs].join(' ').trim()}}`
    )
  })

  const own = Object.entries(options).filter(([key]) => divOptions.test(key))
  const head = [
    isFloat ? `#${label} .cell` : '.cell',
    ...attributes({...Object.fromEntries(own), 'code-hash': md5(code)})
  ]
  const caption = isFloat && label.startsWith('fig-') ? captions : []
  return [`::: {${head.join(' ')}}`, ...blocks, ...caption, ':::'].join('\n\n')
}

const div = (kind: string, content: string): string =>
  `::: {.cell-output .cell-output-${kind}}\n${content}\n:::`

function attributes(values: Record<string, unknown>): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const text = Array.isArray(value) ? JSON.stringify(value) : textOf(value)
    return text ? `${key}='${text.replace(/\s+/g, ' ').trim().replaceAll("'", "\\'")}'` : []
  })
}
