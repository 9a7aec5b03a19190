import * as vega from 'vega'
import {expressionInterpreter} from 'vega-interpreter'
import {DiagramError, type ReadFile} from '../protocol.ts'
import {sansSerif, widthOf} from './measure.ts'
import {parseSpec} from './spec.ts'

/** What Vega exports and its types leave out. */
interface TextLayout {
  textMetrics: {width(item: object, text: unknown): number}
  font(item: object): string
}

const {textMetrics, font} = vega as unknown as TextLayout
textMetrics.width = (item, text) => widthOf(String(text ?? ''), font(item))

export async function drawVega(text: string, read: ReadFile): Promise<string> {
  return drawChart(parseSpec(text), read)
}

export async function drawChart(spec: vega.Spec, read: ReadFile): Promise<string> {
  const faults: unknown[][] = []
  const logger = vega.logger(vega.Warn, undefined, (_method, level, details) => {
    // Vega only warns of data that it cannot use, and then draws an empty chart.
    if (level === 'ERROR' || /failed/.test(String(details[0]))) faults.push([...details])
  })
  // Expressions are interpreted, so no text of a document is ever compiled to JavaScript.
  const view = new vega.View(vega.parse(spec, {}, {ast: true}), {
    expr: expressionInterpreter,
    loader: loaderFor(read),
    logger,
    renderer: 'none'
  })
  try {
    const svg = await view.toSVG()
    const [fault] = faults
    if (!fault) return svg.replaceAll('font-family="sans-serif"', `font-family="${sansSerif}"`)
    throw new DiagramError(
      fault.map((part) => (part instanceof Error ? part.message : String(part))).join(': ')
    )
  } finally {
    view.finalize()
  }
}

function loaderFor(read: ReadFile): vega.Loader {
  const load = async (url: string): Promise<string> => new TextDecoder().decode(await read(url))
  // Links and pictures keep their addresses here. They are checked with the rest of the SVG.
  return {load, http: load, file: load, sanitize: async (href) => ({href})}
}
