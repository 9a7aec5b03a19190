import {readdirSync} from 'node:fs'
import {didYouMean} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {
  codeCss,
  colorsOf,
  elementsCss,
  firefoxMathCss,
  fontsOf,
  themes
} from '@snekdown/writer-html/toolkit'
import {revealFile, revealPath} from './reveal.ts'
import {rules} from './rules.ts'

const slideCss = `
.reveal .snek-statement { text-align: start; }
.reveal .snek-listing pre { margin-inline: auto; }
.reveal .slides section.snek-long { max-height: 100%; overflow: auto; }
.reveal .slides section > * { zoom: min(var(--snek-fit, 1), var(--snek-block-fit, 1)); }
.reveal .snek-columns > * > * { zoom: var(--snek-block-fit, 1); }
.reveal .slides section > pre code, .reveal .slides section > .snek-equation > * { min-width: auto; overflow: visible; }
.reveal pre { background: var(--snek-surface); color: var(--snek-text); box-shadow: none; }
.reveal section > pre { width: fit-content; min-width: 90%; }
.reveal pre code { max-height: none; padding: 0.6em 0.8em; }
.reveal math { font-family: var(--snek-math-font); }
.reveal math[display="block"] { margin: 0.5em 0; }
.reveal figure { margin: 0.5em 0; }
.reveal .snek-figure img { max-height: 600px; }
.reveal figure > figcaption { font-size: 0.7em; }
.reveal .snek-diagram > svg { box-sizing: border-box; max-height: 680px; padding: 12px; border-radius: 8px; }
.reveal .snek-toc ul, .reveal .snek-lof ul, .reveal .snek-lot ul, .reveal .snek-lol ul { list-style: none; }
.reveal .snek-bib, .reveal .snek-gls { font-size: 0.75em; }
.reveal .snek-titlepage { margin: 0; }
.reveal .snek-titlepage p { margin: 0.4em 0; }
.reveal .task-list-item { list-style: none; }
.reveal input[type="checkbox"] { width: 0.6em; height: 0.6em; font: inherit; }
.reveal .snek-footnotes { display: block; margin: 1.5em 5% 0; padding-top: 0.4em; border-top: 1px solid var(--snek-border); font-size: 0.55em; }
.reveal .snek-footnotes p { margin: 0.2em 0; }
.reveal .data-footnote-backref { display: none; }
`

/** Lets a Snekdown theme colour the layout of `simple`. */
const ownLook = `
:root {
  --r-background: var(--snek-background); --r-background-color: var(--snek-background);
  --r-main-color: var(--snek-text); --r-heading-color: var(--snek-heading);
  --r-link-color: var(--snek-link); --r-link-color-hover: var(--snek-link);
  --r-main-font: var(--snek-font); --r-heading-font: var(--snek-heading-font);
  --r-code-font: var(--snek-code-font); --r-heading-text-transform: none;
}
`

/** The deck's CSS, for a theme of reveal.js or else for the document's own. */
export function deckCss(document: PreparedDocument, theme: unknown): string {
  const own = document.settings.get('style.theme')
  const revealCss = themeFile(document, String(theme ?? 'simple'))
  // Code needs colours that suit the background.
  const matching = isDark(revealCss) ? 'OceanDark' : 'GithubLight'
  const palette = themes[theme === undefined ? own : matching].screen
  return [
    revealFile('reset.css'),
    revealFile('reveal.css'),
    revealCss,
    `:root { ${colorsOf(palette)} ${fontsOf(own)} }`,
    theme === undefined ? ownLook : '',
    codeCss,
    elementsCss,
    firefoxMathCss,
    slideCss
  ].join('\n')
}

function themeFile(document: PreparedDocument, name: string): string {
  const names = readdirSync(revealPath('theme')).flatMap(
    (file) => /(.*)\.css$/.exec(file)?.[1] ?? []
  )
  if (!names.includes(name.toLowerCase())) {
    const hint = didYouMean(name, names) || `. Use one of ${names.join(', ')}`
    const reason = `reveal.js has no theme \`${name}\`${hint}`
    document.report(rules['slides-theme-unknown'], reason)
    return ''
  }
  // A deck works offline, so web fonts give way to the machine's. Impact is hard to read.
  return revealFile(`theme/${name.toLowerCase()}.css`)
    .replace(/@import\s*(?:url\()?["']?https?:[^;]*;/g, '')
    .replaceAll(' Impact,', ' "Arial Narrow", "Liberation Sans Narrow",')
}

/** Whether the text is light. */
function isDark(css: string): boolean {
  return /--r-main-color:\s*(?:#[89a-f]|white)/i.test(css)
}
