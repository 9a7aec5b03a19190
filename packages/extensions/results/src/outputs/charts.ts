// Finds the outputs of which a build can take a picture, for formats without scripts.
import {
  type Chart,
  drawsPictures,
  isTable,
  plotlyUrl,
  type Run,
  type Site,
  type Table
} from '@snekdown/core'
import {librariesFolder} from '../project.ts'
import {showsHtml} from './html.ts'
import type {CellSource} from './output.ts'
import {withPictures} from './widgets.ts'

export const drawsCharts = (run: Run): boolean => drawsPictures(run) && !showsHtml(run)

/** A figure that Jupyter has stored as data. As in Quarto, the reader's browser fetches the library. */
export function plotlyAsHtml(figure: unknown): string {
  const json = JSON.stringify(figure).replaceAll('<', '\\u003c')
  const call = `Plotly.newPlot(document.currentScript.previousElementSibling, ${json})`
  return `<script src="${plotlyUrl}"></script><div></div><script>${call}</script>`
}

/** The chart in a widget of R, or in the HTML of plotly.py or Altair. */
export function chartInHtml(run: Run, html: string, site: Site): Chart | undefined {
  const {libraries} = site.source as CellSource
  if (/class="[^"]*\bhtml-widget\b/.test(html)) {
    if (!libraries?.includes('site_libs/')) return undefined
    // The tags are those of all the file's widgets. One that misses a remote library fails.
    const stored = libraries.replace(/<script src="(?:https?:)?\/\/[^<>]*><\/script>/g, '')
    return {
      type: 'page',
      html: stored + withPictures(run, html, site),
      libraries: librariesFolder(run)
    }
  }
  // Their own scripts need a loader and the network, so only the data is taken.
  const [data, layout] = argumentsAfter(/Plotly\.newPlot\(\s*"[\w-]+",/g, html)
  if (Array.isArray(data)) return plotlyChart({data, layout})
  const [spec, options] = argumentsAfter(/\}\)\((?=\{")/g, html)
  return isTable(spec) && isTable(options) ? vegaChart(spec, `${options.mode}`) : undefined
}

/** The chart among the forms in which Jupyter has stored an output. */
export function chartInBundle(bundle: Table): Chart | undefined {
  for (const [type, value] of Object.entries(bundle)) {
    const library = /^application\/vnd\.(plotly|vega|vegalite)\.v\d+[.+]json$/.exec(type)?.[1]
    if (!library || !isTable(value)) continue
    return library === 'plotly' ? plotlyChart(value) : vegaChart(value, library.replace('l', '-l'))
  }
  return undefined
}

function plotlyChart(figure: Table): Chart {
  return {type: 'page', html: plotlyAsHtml(figure), libraries: undefined}
}

function vegaChart(spec: Table, type: string): Chart | undefined {
  return type === 'vega' || type === 'vega-lite' ? {type, source: JSON.stringify(spec)} : undefined
}

/** The arguments of a call, if they are JSON. Nothing if there are several calls. */
function argumentsAfter(opener: RegExp, script: string): unknown[] {
  const [call, another] = script.matchAll(opener)
  if (!call || another) return []
  const start = call.index + call[0].length
  let isInString = false
  for (let at = start; at < script.length; at++) {
    const character = script[at]
    if (character === '\\') at++
    else if (character === '"') isInString = !isInString
    else if (character === ')' && !isInString) return parseList(script.slice(start, at))
  }
  return []
}

function parseList(items: string): unknown[] {
  try {
    return JSON.parse(`[${items}]`)
  } catch {
    return []
  }
}
