import {tagsIn} from '@snekdown/core'
import {dataUrl, eachHast, type PreparedDocument} from '@snekdown/prepare'
import type {Root} from 'hast'
import {mathFont} from './math-font.ts'
import {paperOf} from './paper.ts'

const printCss = `
/* Chromium pushes a scaled page off the sheet if its root runs from right to left. */
html[dir="rtl"] { direction: ltr; }
html[dir="rtl"] .snek-page { direction: rtl; }
.snek-landscape { page: snek-landscape; }
.snek-own-page { break-before: page; break-after: page; }
p.snek-own-page { margin: 0; text-align: center; }
p.snek-own-page > img { max-height: 97vh; }
.snek-runs-on { display: flow-root; overflow-y: clip; }
.snek-table > .snek-runs-on > table { margin-top: -2.4em; }
.snek-runs-on > table > thead > :first-child > td { height: 2.4em; padding: 0; border: 0; }
.snek-runs-on > table > thead > :first-child div { display: flex; justify-content: center; contain: inline-size; color: var(--snek-muted); line-height: 1.4; white-space: nowrap; }
.snek-short { break-inside: avoid; }
a.snek-entry { display: flex; align-items: last baseline; color: inherit; break-inside: avoid; }
.snek-entry-title { flex: 1; min-width: 0; padding-inline-start: 1.4em; overflow-x: clip; text-indent: -1.4em; }
.snek-entry-title::after { content: ""; display: inline-block; width: 100%; margin-inline: 0.5em calc(-100% - 0.5em); border-bottom: 1px dotted var(--snek-muted); }
.snek-entry-page { flex: none; width: 2.4em; font-variant-numeric: tabular-nums; text-align: end; white-space: nowrap; }
.snek-toc > * > li:has(li), .snek-toc > * > li:has(li) + li { margin-top: 0.6em; }
.snek-entry:has(+ ul, + ol) { break-after: avoid; }
`

/** What a PDF adds to the theme: lists with leaders, and a math font, as a machine may have none. */
export function pdfCss(body: Root): string {
  if (!hasMath(body)) return printCss
  const url = dataUrl({bytes: mathFont(), mediaType: 'font/woff'})
  return `${printCss}@font-face { font-family: "STIX Two Math"; src: url("${url}"); }`
}

/** The settings that a browser follows through CSS. */
export function layoutCss(document: PreparedDocument): string {
  const {settings} = document
  const {
    options: {width, height},
    turned
  } = paperOf(document)
  const color = settings.get('pdf.link_color')
  const links = color ? `.snek-page a:not(.snek-entry) { color: ${color}; }` : ''
  return `@page snek-landscape { size: ${height} ${width}; }\n.snek-landscape { --snek-turned: ${turned}; }\n${links}`
}

function hasMath(body: Root): boolean {
  let found = false
  eachHast(body, (node) => {
    if (node.type === 'element') found ||= node.tagName === 'math'
    else if (node.type === 'raw')
      found ||= /<math/i.test(node.value) && tagsIn(node.value).some(({name}) => name === 'math')
  })
  return found
}
