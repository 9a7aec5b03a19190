/** The bundler puts this font beside `math-font.css`. */
export const mathFontFile = 'stix-two-math.woff2'

/** `remark-snekdown/math-font.css`. It is apart, so that `style.css` needs no bundler that knows fonts. */
export const mathFontCss = `@font-face { font-family: "STIX Two Math"; src: local("STIX Two Math"), url("./${mathFontFile}") format("woff2"); font-display: swap; }
`

/** What `remark-snekdown/style.css` has besides the rules for Snekdown's elements. */
export const hostCss = (mathFonts: string): string => `
/* Brackets, roots and sums stretch only in a font that is made for math. */
math { font-family: var(--snek-math-font, ${mathFonts}); }
:where(math[display="block"]) { margin-block: 1em; }

/* Themes make a table a block, so that it scrolls. It should still stand under its caption. */
.snek-table table { width: fit-content; max-width: 100%; }

/* The lines of Shiki and of Expressive Code. */
.snek-lines :is(.line, .ec-line)::before { counter-increment: snek-line; content: counter(snek-line); display: inline-block; min-width: 3ch; opacity: 0.6; text-align: end; }
.snek-lines .line::before { margin-inline: -1ch 2ch; }
.snek-lines .ec-line::before { grid-area: gutter; color: var(--ec-codeFg); }

/* Starlight puts a margin above each element that follows another, and makes an image a block. */
.sl-markdown-content math *, .sl-markdown-content math:not([display="block"]), .sl-markdown-content .snek-columns > div { margin-top: 0; }
.sl-markdown-content .snek-figure img, .sl-markdown-content .snek-diagram > svg { margin-inline: auto; }
`
