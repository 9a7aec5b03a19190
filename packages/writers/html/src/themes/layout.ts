import {scrollingCss} from './scrolling.ts'
import {firefoxMathCss} from './text.ts'

/** The page as a whole: a column on a screen, and sheets on paper. */
export const layoutCss = `
pre { direction: ltr; }
.snek-page { max-width: var(--snek-width); margin: 0 auto; padding: 3em 1.5em 5em; }
.snek-page > :first-child { margin-top: 0; }
.snek-nowrap { white-space: nowrap; }
.snek-figure:has(+ .snek-center) { margin-bottom: 0; }
div.snek-scroll { margin: 1.25em 0; }
.snek-table > .snek-scroll, .snek-equation > .snek-scroll { margin: 0; }
.snek-scroll > table, .snek-scroll > math { margin-top: 0; margin-bottom: 0; }

@supports (color: light-dark(#000, #fff)) {
  .snek-callout-note { --snek-callout: light-dark(#0a55a8, #85c1ff); }
  .snek-callout-tip { --snek-callout: light-dark(#17692f, #86d79a); }
  .snek-callout-important { --snek-callout: light-dark(#6e3cbc, #cfa9ff); }
  .snek-callout-warning { --snek-callout: light-dark(#8f4400, #f5b16d); }
  .snek-callout-caution { --snek-callout: light-dark(#b81f35, #ff8f8a); }
}

@media screen {
  body { font-size: 1.0625rem; }
  :focus-visible { outline: 2px solid var(--snek-link); outline-offset: 2px; }
  li:target, dt:target { background: var(--snek-surface); }
  pre { overflow-x: auto; white-space: pre; }
  .snek-scroll { overflow: auto hidden; }
  span.snek-scroll { display: inline-flex; max-width: 100%; }
  .snek-scroll > math { box-sizing: border-box; padding: 0.2em 0.1em; }
  :where(:not(.snek-scroll)) > table { display: block; overflow-x: auto; }
  .snek-titlepage { border-bottom: 1px solid var(--snek-border); }
}
${scrollingCss}${firefoxMathCss}
@media screen and (max-width: 40em) {
  body { font-size: 1rem; }
  h1 { font-size: 1.7em; }
  h2 { font-size: 1.35em; }
  th, td { padding: 0.4em 0.55em; }
  .snek-abstract { margin-inline: 0; }
  .snek-page .snek-columns > div { flex: auto; min-width: 12em; }
  .snek-page { padding: 1.5em 1em 3em; }
  .snek-titlepage .snek-title { font-size: 1.9em; }
}

@media print {
  html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
  body { background: none; font-size: 10.5pt; line-height: 1.5; orphans: 2; widows: 2; }
  .snek-page { max-width: none; padding: 0; }
  h1, h2, h3, h4, h5, h6 { break-after: avoid; break-inside: avoid; }
  h1 { font-size: 1.85em; }
  h2 { font-size: 1.4em; }
  a, abbr[title] { text-decoration: none; }
  pre { font-size: 0.79em; text-indent: 2em hanging each-line; overflow-wrap: anywhere; orphans: 3; widows: 3; -webkit-box-decoration-break: clone; box-decoration-break: clone; }
  tr, img, math { break-inside: avoid; }
  thead, tbody > tr:first-child, p:has(+ pre, + ul, + ol, + .snek-scroll, + .snek-equation) { break-after: avoid; }
  tbody > tr:last-child, figure + .snek-center { break-before: avoid; }
  img { max-height: 88vh; }
  .footnotes .sr-only { display: none; }
  .snek-pagebreak + * { margin-top: 0; }
  .snek-pagebreak:first-child, .snek-pagebreak:last-child, .snek-titlepage + .snek-pagebreak { display: none; }
  .snek-titlepage { display: flex; flex-direction: column; justify-content: center; box-sizing: border-box; min-height: 90vh; margin: 0; }
  .snek-titlepage + * { margin-top: 0; }
}
`

/** Colours and diagrams are chosen for white paper. On a dark screen they need help. */
export const darkScreenCss = (scope = ''): string => `
@media screen {
  ${scope}span[style^="color:"] { -webkit-text-fill-color: oklch(from currentcolor max(l, 0.76) min(c, 0.16) h); }
  ${scope}span[style^="color:"] a { -webkit-text-fill-color: currentcolor; }
  ${scope}.snek-diagram > svg, ${scope}.snek-diagram > img { box-sizing: border-box; padding: 0.6em; border-radius: 0.4em; background: #fff; color: #000; }
  ${scope}.snek-figure img { border-radius: 0.3em; background: #fff; }
}
`
