// What stands in a document for something that cannot be shown, in the document's language.
import {type SnekGroup, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {translationFor} from './kinds.ts'
import {outputPlanOf} from './output-plan.ts'
import {presentationOf} from './presentation.ts'
import type {Run} from './run.ts'
import type {Site} from './source.ts'

/** A stored output that only a library can draw. */
export type Chart =
  /** The content of a page, and the folder of the libraries that it may load. */
  | {type: 'page'; html: string; libraries: string | undefined}
  /** The JSON of a specification. */
  | {type: 'vega' | 'vega-lite'; source: string}

/** The version that reads the figures of plotly.py 5 and 6. */
export const plotlyUrl = 'https://cdn.plot.ly/plotly-2.35.2.min.js'

declare module 'mdast' {
  interface Data {
    /** The TeX of a picture that a build puts in this node's place. */
    snekTikz?: string | undefined
    /** A chart whose picture a build puts in this node's place. */
    snekChart?: Chart | undefined
    snekAlt?: string | undefined
  }
}

const english = {
  missingFigure: 'Missing figure: its code has not been run',
  missingTable: 'Missing table: its code has not been run',
  interactive: 'Interactive output, not shown here',
  drawing: 'Drawing in TeX, not shown here'
}

/** Marks the place of something that cannot be shown, with the address at which it can. */
export function gap(run: Run, what: keyof typeof english, url?: string): SnekGroup {
  const words = translationFor(run, what) ?? english[what]
  const children: PhrasingContent[] = [{type: 'emphasis', children: [text(`[${words}]`)]}]
  if (url) children.push({type: 'break'}, {type: 'link', url, children: [text(url)]})
  return {
    type: 'snekGroup',
    gap: true,
    children: [{type: 'paragraph', centered: true, children}]
  }
}

/** The note under a table that is cut short. */
export function firstRowsNote(run: Run, shown: number, all: number): string {
  const rows = translationFor(run, 'rows')
  return rows ? `${rows} 1–${shown} / ${all}` : `The first ${shown} of ${all} rows`
}

/** Whether the build will ask TeX or a browser for pictures. Hosts and safe mode run no program. */
export function drawsPictures(run: Run): boolean {
  return !run.options.safe && (outputPlanOf(run).target ?? 'md') !== 'md'
}

/** The gap for a picture in TeX. It stays if `tex` is absent or cannot be drawn. */
export function tikzPlace(run: Run, position: Site['position'], tex?: string): SnekGroup {
  if (tex) presentationOf(run).hasTikz = true
  const place = gap(run, 'drawing')
  return {...place, position, data: {...place.data, ...(tex && {snekTikz: tex})}}
}
