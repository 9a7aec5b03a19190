import {mathFontUrl} from './serve.ts'

/** What a PDF adds to the theme: a math font that every machine has, and lists with leaders. */
export const pdfCss = `
@font-face { font-family: "STIX Two Math"; src: url("${mathFontUrl}"); }
a.snek-entry { display: flex; align-items: last baseline; color: inherit; break-inside: avoid; }
.snek-entry-title { flex: 1; min-width: 0; overflow-x: clip; }
.snek-entry-title::after { content: ""; display: inline-block; width: 100%; margin-inline: 0.5em calc(-100% - 0.5em); border-bottom: 1px dotted var(--snek-muted); }
.snek-entry-page { flex: none; width: 2.4em; font-variant-numeric: tabular-nums; text-align: end; white-space: nowrap; }
.snek-toc > * > li:has(li), .snek-toc > * > li:has(li) + li { margin-top: 0.6em; }
.snek-entry:has(+ ul, + ol) { break-after: avoid; }
`
