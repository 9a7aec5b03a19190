// Chooses among the forms in which Jupyter has stored each output.
import {isTable, type Run, type Table, textOf} from '@snekdown/core'
import {chartInBundle, plotlyAsHtml} from '../outputs/charts.ts'
import {canRun, hasTable, isInteractive, showsHtml, toBase64} from '../outputs/html.ts'
import type {Output} from '../outputs/output.ts'
import {terminalText} from '../outputs/terminal.ts'

const imageTypes = ['image/svg+xml', 'image/png', 'image/jpeg', 'image/gif', 'image/webp']
const interactiveType = /^application\/(?:vnd\.|javascript)/
/** What Python prints for an object that has no text of its own. */
const bareObject = /^<[^\n]*>$/
/** What the last call of a plot happens to return. */
const plotObject = /^(?:\[?<(?:matplotlib|seaborn|Axes|Figure|ggplot)|Text\(|array\(\[+<Axes)/

/** A notebook keeps text as one string or as a list of lines. */
export function joined(value: unknown): string {
  return [value]
    .flat()
    .filter((line) => typeof line === 'string')
    .join('')
}

export const tablesIn = (list: unknown): Table[] =>
  Array.isArray(list) ? list.filter(isTable) : []

/** The outputs of a code cell. With `asMarkdown`, what it has printed is Markdown. */
export function readOutputs(run: Run, stored: unknown, asMarkdown: boolean): Output[] {
  const outputs: Output[] = []
  let stream: unknown
  for (const {output_type: type, name, text, traceback, data, metadata} of tablesIn(stored)) {
    const last = outputs.at(-1)
    if (type === 'stream') {
      const kind = name === 'stderr' ? 'message' : asMarkdown ? 'markdown' : 'text'
      if (last && stream === name) last.value += joined(text)
      else outputs.push({type: kind, value: joined(text)})
    } else if (type === 'error')
      outputs.push({type: 'text', value: [traceback].flat().map(joined).join('\n')})
    else if (isTable(data)) outputs.push(...bestForm(run, data, isTable(metadata) ? metadata : {}))
    stream = type === 'stream' && name
  }
  const hasPlot = outputs.some(({type}) => type === 'image')
  return outputs
    .filter(({type, value}) => !(hasPlot && type === 'text' && plotObject.test(value)))
    .map((output) =>
      output.type === 'image' || output.type === 'html'
        ? output
        : {...output, value: terminalText(output.value)}
    )
}

function bestForm(run: Run, data: Table, metadata: Table): Output[] {
  const [html, markdown, latex, plain] = ['html', 'markdown', 'latex', 'plain'].map((name) =>
    joined(data[`text/${name}`]).trim()
  )
  const works = html && (isInteractive(html) ? canRun(run, html) : showsHtml(run))
  if (html && (works || hasTable(html))) return [{type: 'html', value: html}]
  const figure = data['application/vnd.plotly.v1+json']
  if (isTable(figure) && showsHtml(run)) return [{type: 'html', value: plotlyAsHtml(figure)}]
  if (markdown) return [{type: 'markdown', value: markdown}]
  if (latex && /^(?:\$|\\begin\{(?!tab))/.test(latex)) return [{type: 'markdown', value: latex}]

  const image = imageIn(
    data,
    showsHtml(run) ? [...imageTypes, 'application/pdf'] : ['application/pdf', ...imageTypes]
  )
  if (image) {
    const size = metadata[image.type]
    return [
      {type: 'image', value: image.url, width: isTable(size) ? textOf(size.width) : undefined}
    ]
  }
  const chart = chartInBundle(data)
  if (chart) return [{type: 'widget', value: '', chart}]
  const description = plain && !bareObject.test(plain) ? joined(data['text/plain']) : ''
  if (html && (isInteractive(html) || !description)) return [{type: 'html', value: html}]
  const isWidget = Object.keys(data).some(
    (type) => interactiveType.test(type) && !/javascript|_load|colab/.test(type)
  )
  if (isWidget) return [{type: 'widget', value: description}]
  if (Object.keys(data).some((type) => type.endsWith('javascript'))) return []
  const json = data['application/json']
  return [
    {type: 'text', value: description || (json ? JSON.stringify(json, null, 2) : (plain ?? ''))}
  ]
}

/** The first of `types` that an output or an attachment has, with its `data:` URL. */
export function imageIn(data: Table, types = imageTypes): {type: string; url: string} | undefined {
  const type = types.find((name) => joined(data[name]) !== '')
  if (!type) return undefined
  const value = joined(data[type])
  const base64 = value.includes('<')
    ? toBase64(new TextEncoder().encode(value))
    : value.replace(/[^\w+/=]/g, '')
  return {type, url: `data:${type};base64,${base64}`}
}
