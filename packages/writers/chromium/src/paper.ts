import {Problem} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import {rules as assetRules} from '@snekdown/prepare'
import type {Root} from 'mdast'
import type {PDFOptions} from 'puppeteer-core'

export interface Paper {
  options: PDFOptions
  /** The room for text, in CSS pixels. */
  viewport: {width: number; height: number}
  /** How many times as long a line is on a turned page. */
  turned: number
  /** The side margins, in inches. */
  sides: {left: number; right: number}
}

const a4 = {width: 210 / 25.4, height: 297 / 25.4}
const pixelsPerInch = 96
const leastRoom = 0.25

/** The sheet that the `[pdf]` settings describe. */
export function paperOf({settings, tree}: PreparedDocument): Paper {
  const chosenWidth = settings.get('pdf.page_width')
  const chosenHeight = settings.get('pdf.page_height')
  const width = chosenWidth ?? a4.width
  const height = chosenHeight ?? a4.height
  const side = Math.min(1, width / 8)
  const top = settings.get('pdf.margin.top')
  const bottom = settings.get('pdf.margin.bottom')
  const left = settings.get('pdf.margin.left') ?? side
  const right = settings.get('pdf.margin.right') ?? side
  const scale = settings.get('pdf.page_scale')

  const room = {width: width - left - right, height: height - top - bottom}
  if (Math.min(room.width, room.height) < leastRoom) {
    const size = [width, height].map((inches) => Number(inches.toFixed(2))).join(' × ')
    const reason = `The margins leave no room on a page of ${size} inches. Make \`[pdf.margin]\` smaller: it is in inches`
    throw new Problem(assetRules['pdf-margins'], reason)
  }

  const pixels = (inches: number): number => Math.floor((inches * pixelsPerInch) / scale)
  return {
    options: {
      width: `${width}in`,
      height: `${height}in`,
      margin: {top: `${top}in`, bottom: `${bottom}in`, left: `${left}in`, right: `${right}in`},
      scale,
      // Only CSS can turn a page.
      preferCSSPageSize: (chosenWidth ?? chosenHeight) === undefined || hasTurnedPages(tree)
    },
    viewport: {width: pixels(room.width), height: pixels(room.height)},
    turned: (height - left - right) / room.width,
    sides: {left, right}
  }
}

function hasTurnedPages(tree: Root): boolean {
  let found = false
  eachNode(tree, ({data}) => {
    found ||= [data?.hProperties?.className].flat().includes('snek-landscape')
  })
  return found
}
