/**
 * Snekdown's own elements, for any page: this is also `remark-snekdown/style.css`. Every selector
 * names one of our classes, and fonts and colours come from the page around.
 */
export const elementsCss = `
ins.snek-change, ins.snek-changed { background: rgb(46 160 67 / 0.2); }
del.snek-change, del.snek-changed { background: rgb(248 81 73 / 0.2); }
.snek-changed { display: block; padding-inline-start: 0.75em; border-inline-start: 3px solid; }
.snek-comment { margin-inline: 0.3em; font-size: 0.85em; background: rgb(56 139 253 / 0.15); }
.snek-center { text-align: center; }
.snek-anchor { scroll-margin-top: 2em; }
.snek-label { font-weight: 600; }
.snek-number { margin-inline-end: 0.25em; font-variant-numeric: tabular-nums; }

.snek-toc, .snek-lof, .snek-lot, .snek-lol { margin: 1.25em 0; }
.snek-toc ul, .snek-lof ul, .snek-lot ul, .snek-lol ul, .snek-lof ol, .snek-lot ol, .snek-lol ol { margin: 0; padding: 0; list-style: none; }
.snek-toc ol { margin: 0; }
.snek-toc li ol { padding-inline-start: 2.4em; }
.snek-toc ol > li::marker { content: counters(list-item, ".") "\\2002"; }
.snek-toc li ul { padding-inline-start: 1.4em; }
.snek-toc li, .snek-lof li, .snek-lot li, .snek-lol li { margin: 0.15em 0; }
.snek-toc a, .snek-lof a, .snek-lot a, .snek-lol a { text-decoration: none; }
.snek-toc a:hover, .snek-lof a:hover, .snek-lot a:hover, .snek-lol a:hover { text-decoration: underline; }

.snek-figure, .snek-table, .snek-listing, .snek-diagram { margin: 2em 0; }
.snek-quote { margin: 1.5em 0; }
.snek-figure, .snek-diagram { text-align: center; }
.snek-figure img, .snek-diagram img, .snek-diagram > svg { max-width: 100%; object-fit: contain; }
.snek-diagram > svg { height: auto; }
.snek-figure > figcaption, .snek-table > figcaption, .snek-listing > figcaption, .snek-diagram > figcaption {
  width: fit-content; margin: 0.6em auto; color: var(--snek-muted, inherit); font-size: 0.9em; line-height: 1.4; text-align: start;
}
.snek-table table { margin: 0 auto; }
.snek-notes { width: fit-content; margin: 0.6em auto 0; color: var(--snek-muted, inherit); font-size: 0.85em; line-height: 1.4; text-align: start; }
figcaption > .snek-notes { margin: 0.4em 0 0; font-size: 0.94em; }
.snek-listing pre { margin: 0; }
.snek-quote > blockquote { margin-bottom: 0; }
.snek-quote > figcaption { margin-top: 0.4em; padding-inline-start: 1.3em; color: var(--snek-muted, inherit); font-size: 0.9em; }
.snek-quote > figcaption::before { content: "\\2014\\a0"; }

.snek-columns > div { box-sizing: border-box; min-width: 0; padding: 0.3em 0.5em; }
.snek-figure .snek-figure { margin: 0.5em 0; }
.snek-figure > .snek-diagram { margin: 0; }
.snek-figure pre { text-align: start; }
.snek-figure table { margin-inline: auto; }
.snek-lines { counter-reset: snek-line; }
.snek-line::before { counter-increment: snek-line; content: counter(snek-line); display: inline-block; min-width: 3ch; margin-inline: -1ch 2ch; color: var(--snek-muted, inherit); text-align: end; text-indent: 0; }

.snek-part { text-align: center; }
.snek-part > .snek-number { display: block; margin: 0 0 0.3em; color: var(--snek-muted, inherit); font-size: 0.6em; }
.snek-statement { margin: 1.25em 0; }
.snek-statement:not(.snek-statement-proof) { padding-inline-start: 1em; border-inline-start: 0.15em solid var(--snek-border, currentcolor); }
.snek-statement .snek-head { font-weight: 400; }
.snek-statement-proof > p > .snek-head > .snek-label { font-style: italic; font-weight: 400; }
.snek-statement-proof { display: flow-root; margin: 0; }
.snek-qed { float: right; float: inline-end; margin-inline-start: 1em; }
.snek-output > pre { padding-block: 0.2em; border-inline-start: 0.15em solid var(--snek-border, currentcolor); border-radius: 0; background: none; white-space: pre; overflow-x: auto; }
.snek-tabs { margin: 1em 0; }
.snek-tabs > details > summary { padding: 0.3em 0.9em; cursor: pointer; }
@supports selector(::details-content) {
.snek-tabs { display: flex; flex-wrap: wrap; }
.snek-tabs > details { display: contents; }
.snek-tabs > details > summary { display: block; border-bottom: 0.15em solid var(--snek-border, transparent); }
.snek-tabs > details[open] > summary { border-color: currentcolor; }
.snek-tabs > :not(details), .snek-tabs > details::details-content { order: 1; width: 100%; }
}
.snek-gap { margin: 1em 0; padding: 1.5em; border: 1px dashed var(--snek-muted, currentcolor); color: var(--snek-muted, inherit); }
@media print { .snek-output > pre { white-space: pre-wrap; } }
.snek-callout { margin: 1.25em 0; padding: 0.6em 1em; border-inline-start: 0.25em solid var(--snek-callout); background: var(--snek-surface, transparent); text-align: start; }
.snek-callout > * { margin-top: 0.4em; margin-bottom: 0.4em; }
.snek-callout > .snek-head { color: var(--snek-callout); }
.snek-callout-note { --snek-callout: var(--snek-number, #2f74d0); }
.snek-callout-tip { --snek-callout: var(--snek-string, #2a8a45); }
.snek-callout-important { --snek-callout: var(--snek-function, #8a5cd6); }
.snek-callout-warning { --snek-callout: var(--snek-type, #b06a00); }
.snek-callout-caution { --snek-callout: var(--snek-keyword, #d23c48); }
.snek-abstract { margin: 2em 8%; font-size: 0.95em; }
.snek-abstract > .snek-head { text-align: center; }

.snek-equation { display: flex; align-items: center; margin: 1em 0; }
.snek-equation::before { content: ""; flex: 0 1000 3em; }
.snek-equation > :not(.snek-equation-number) { flex: auto; width: auto; min-width: 0; margin: 0; padding: 0.25em 0; overflow: auto hidden; }
.snek-equation-number { flex: none; box-sizing: border-box; min-width: 3em; padding-inline-start: 0.75em; text-align: end; font-variant-numeric: tabular-nums; }
mtext.snek-equation-number { min-width: 0; padding: 0; font-family: var(--snek-font); font-size: 0.943em; }

sup.snek-cite { line-height: 0; }
sup.snek-cite::before { content: "\\2060"; }
.snek-bib > li { margin: 0.4em 0; overflow-wrap: break-word; }
.snek-bib-csl { padding: 0; list-style: none; }
.snek-bib-csl > li { padding-inline-start: 2em; text-indent: -2em; }
a.snek-term { color: inherit; text-decoration: underline dotted; }
a.snek-term abbr { text-decoration: none; }
.snek-gls > dt { margin-top: 0.6em; font-weight: 600; }
.snek-gls > dd { margin: 0; margin-inline-start: 1.5em; }
.snek-gls-long { font-style: italic; }
.snek-index, .snek-index ul { padding: 0; list-style: none; }
.snek-index { column-width: 16em; column-gap: 2em; }
.snek-index li { margin: 0; padding-inline-start: 1.2em; text-indent: -1.2em; break-inside: avoid; }

.snek-titlepage { margin: 0 0 3em; padding: 3em 0; text-align: center; }
.snek-titlepage p { margin: 0.3em 0; text-align: center; }
.snek-titlepage .snek-logo { display: block; max-width: 45%; max-height: 10em; margin: 0 auto 2.5em; object-fit: contain; }
.snek-titlepage .snek-title { color: var(--snek-heading, inherit); font-size: 2.4em; font-weight: 700; line-height: 1.15; text-wrap: balance; }
.snek-titlepage .snek-subtitle { color: var(--snek-muted, inherit); font-size: 1.35em; line-height: 1.3; text-wrap: balance; }
.snek-titlepage .snek-author { margin-top: 2.5em; font-size: 1.2em; }
.snek-titlepage .snek-author + .snek-author { margin-top: 0; }
.snek-titlepage .snek-author + .snek-author:has(br) { margin-top: 0.8em; }
.snek-author-detail { color: var(--snek-muted, inherit); font-size: 0.75em; }
.snek-titlepage .snek-author:has(br) + .snek-date { margin-top: 1.5em; }
.snek-titlepage .snek-author + .snek-title-line, .snek-titlepage .snek-title-line + .snek-title, .snek-titlepage .snek-title-line + .snek-date { margin-top: 1.5em; }
.snek-titlepage .snek-date { color: var(--snek-muted, inherit); }

@media print {
  a.snek-term, .snek-term abbr { text-decoration: none; }
  .snek-part, .snek-chapter, .snek-appendix { break-before: page; }
  .snek-part { padding-top: 30vh; }
  p.snek-head { break-after: avoid; }
  .snek-pagebreak { break-after: page; }
  .snek-titlepage { break-before: page; break-after: page; }
  .snek-figure, .snek-diagram, .snek-quote, .snek-equation, .snek-bib > li, .snek-gls > dd { break-inside: avoid; }
  .snek-table > figcaption:first-child, .snek-listing > figcaption:first-child, .snek-gls > dt { break-after: avoid; }
  .snek-notes, .snek-table > figcaption:last-child, .snek-listing > figcaption:last-child { break-before: avoid; }
  .snek-equation > :not(.snek-equation-number) { overflow: visible; }
}
`
