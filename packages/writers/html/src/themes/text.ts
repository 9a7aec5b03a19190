/** The colours of highlighted code. */
export const codeCss = `
.hljs-comment, .hljs-quote { color: var(--snek-muted); font-style: italic; }
.hljs-keyword, .hljs-doctag, .hljs-name, .hljs-selector-tag, .hljs-template-tag, .hljs-deletion { color: var(--snek-keyword); }
.hljs-string, .hljs-regexp, .hljs-code, .hljs-addition { color: var(--snek-string); }
.hljs-number, .hljs-literal, .hljs-symbol, .hljs-bullet, .hljs-link, .hljs-meta { color: var(--snek-number); }
.hljs-title, .hljs-section, .hljs-attr, .hljs-attribute, .hljs-selector-id, .hljs-selector-class { color: var(--snek-function); }
.hljs-type, .hljs-built_in, .hljs-title.class_, .hljs-variable, .hljs-template-variable, .hljs-selector-attr, .hljs-selector-pseudo { color: var(--snek-type); }
.hljs-subst { color: var(--snek-text); }
.hljs-section, .hljs-strong { font-weight: 700; }
.hljs-emphasis { font-style: italic; }
`

/** Firefox draws enclosures and wide accents itself, so what stands in for them would double them. */
export const firefoxMathCss = `
@supports (-moz-appearance: none) {
  menclose { padding: 0 !important; border: 0 !important; background-image: none !important; }
  mo[stretchy="true"] { transform: none !important; }
}
`

/** Plain Markdown's elements. The selectors are weak, so that a user's `h1 {…}` wins. */
export const textCss = `
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { margin: 0; background: var(--snek-background); color: var(--snek-text); font-family: var(--snek-font); line-height: 1.6; overflow-wrap: break-word; }

h1, h2, h3, h4, h5, h6 { margin: 1.6em 0 0.5em; color: var(--snek-heading); font-family: var(--snek-heading-font); font-weight: 700; line-height: 1.25; scroll-margin-top: 0.75em; }
h1 { margin-top: 1.4em; font-size: 2em; line-height: 1.2; }
h2 { font-size: 1.5em; }
h3 { font-size: 1.22em; }
h4 { font-size: 1.05em; }
h5 { font-size: 1em; font-style: italic; }
h6 { font-size: 1em; font-style: italic; font-weight: 400; }
hr + h1, hr + h2, h1 + h2, h2 + h3, h3 + h4 { margin-top: 0.8em; }
.snek-title { font-family: var(--snek-heading-font); }

p, ul, ol, dl, blockquote, pre, details { margin: 0.85em 0; }
ul, ol { padding: 0; padding-inline-start: 1.8em; }
li { margin: 0.2em 0; }
li > ul, li > ol { margin: 0; }
li > p { margin: 0.5em 0; }
dt { font-weight: 600; }
blockquote { padding-inline-start: 1em; border-inline-start: 0.2em solid var(--snek-border); }
figure { margin: 1.5em 0; }
hr { margin: 2em 0; border: 0; border-top: 1px solid var(--snek-border); }
sup, sub { font-size: 0.75em; line-height: 0; }
a { color: var(--snek-link); text-decoration-thickness: 0.06em; text-underline-offset: 0.15em; }
sup > a { text-decoration: none; }
img, video, iframe, object, embed, .html-widget { max-width: 100%; }
.html-widget.datatables { overflow-x: auto; }
img, video { object-fit: contain; }
img[width], video[width] { height: auto; }
.snek-toc > ul > li > a, .snek-toc > ol > li > a { font-weight: 600; }

input[type="checkbox"][disabled] { display: inline-block; box-sizing: border-box; width: 0.95em; height: 0.95em; margin: 0 0.15em; border: 0.09em solid var(--snek-muted); border-radius: 0.18em; font: inherit; vertical-align: -0.12em; -webkit-appearance: none; appearance: none; }
input[type="checkbox"][disabled]:checked::before { content: ""; display: block; box-sizing: border-box; width: 0.32em; height: 0.58em; margin: 0.04em auto 0; border: solid var(--snek-link); border-width: 0 0.13em 0.13em 0; transform: rotate(45deg); }
ul > .task-list-item { list-style: none; }
ul > .task-list-item > input[type="checkbox"]:first-child, ul > .task-list-item > p:first-child > input[type="checkbox"]:first-child { margin-inline-start: -1.38em; }

table { margin: 1.25em 0; border-collapse: collapse; font-size: 0.94em; font-variant-numeric: tabular-nums; line-height: 1.4; }
th, td { padding: 0.45em 0.8em; border-bottom: 1px solid var(--snek-border); vertical-align: top; }
th { border-bottom-color: var(--snek-muted); background: var(--snek-surface); font-weight: 600; vertical-align: bottom; }
th:not([align]) { text-align: start; }

code, kbd, samp, pre { font-family: var(--snek-code-font); font-size: 0.87em; font-variant-ligatures: none; }
code, kbd { padding: 0.12em 0.3em; border-radius: 0.25em; background: var(--snek-surface); }
kbd { border: 1px solid var(--snek-border); }
pre { padding: 0.85em 1.1em; border-radius: 0.4em; background: var(--snek-surface); line-height: 1.5; tab-size: 4; white-space: pre-wrap; }
pre code { padding: 0; background: none; font-size: 1em; }

math { font-family: var(--snek-math-font); font-size: 1.06em; }
math[display="block"] { margin: 1em 0; }

.footnotes { margin-top: 2.5em; border-top: 1px solid var(--snek-border); font-size: 0.9em; }
.footnotes .sr-only { position: absolute; width: 1px; height: 1px; margin: 0; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.data-footnote-backref { font-variant-emoji: text; }
${codeCss}`
