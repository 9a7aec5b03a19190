/** An icon as the value of `mask`, so that it takes the colour of the text. */
const icon = (shapes: string): string =>
  `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='black' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='${shapes}'/%3E%3C/svg%3E") center / contain no-repeat`

const bar = `
:root { --snek-bar-height: 3.25rem; scroll-padding-top: 4rem; }
.snek-bar { position: fixed; z-index: 2; inset: 0 0 auto; display: flex; align-items: center; gap: 0.4rem; box-sizing: border-box; height: var(--snek-bar-height); padding: 0 0.75rem; border-bottom: 1px solid var(--snek-border); background: var(--snek-background); }
.snek-home { flex: 0 1 auto; margin-inline-end: auto; padding: 0.3rem 0.55rem; overflow: hidden; color: var(--snek-heading); font-family: var(--snek-heading-font); font-weight: 700; text-decoration: none; text-overflow: ellipsis; white-space: nowrap; }
.snek-skip { position: absolute; top: 0.5rem; padding: 0.3rem 0.6rem; background: var(--snek-background); }
.snek-skip:not(:focus) { top: -10rem; }
.snek-bar button, .snek-copy { display: flex; flex: none; align-items: center; gap: 0.5rem; padding: 0.55rem; border: 1px solid transparent; border-radius: 0.45rem; background: none; color: var(--snek-muted); font: inherit; font-size: 0.9rem; line-height: 1.15rem; cursor: pointer; }
.snek-bar button:hover { background: var(--snek-surface); color: var(--snek-text); }
.snek-bar button::before, .snek-copy::before { content: ""; width: 1.15rem; height: 1.15rem; background: currentcolor; forced-color-adjust: preserve-parent-color; }
.snek-menu::before { mask: ${icon('M3 6h18M3 12h18M3 18h18')}; }
.snek-search-button::before { mask: ${icon('M10.5 3.5a7 7 0 1 0 0 14a7 7 0 0 0 0-14M16 16l5 5')}; }
.snek-theme::before { mask: ${icon('M20.5 14A9 9 0 1 1 10 3.5A7.5 7.5 0 0 0 20.5 14')}; }
.snek-theme[aria-pressed="true"]::before { mask: ${icon('M12 8a4 4 0 1 0 0 8a4 4 0 0 0 0-8M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.4 1.4M17.6 17.6L19 19M5 19l1.4-1.4M17.6 6.4L19 5')}; }
.snek-search-button > * { display: none; }
@media (min-width: 40em) {
  .snek-bar .snek-search-button { width: 14rem; padding-block: 0.4rem; border-color: var(--snek-border); }
  .snek-search-button > * { display: block; }
  .snek-search-button > kbd { margin-inline-start: auto; padding: 0 0.4em; }
}
@media (min-width: 64em) { .snek-bar .snek-menu { display: none; } }
`

const navigation = `
.snek-sidebar { top: var(--snek-bar-height); height: calc(100% - var(--snek-bar-height)); padding-top: 1rem; scrollbar-width: thin; }
.snek-sidebar::backdrop { top: 3.25rem; }
.snek-sidebar > ul > li > a { font-weight: 400; }
.snek-sidebar > ul > li > a[aria-current], .snek-sidebar > ul > .snek-sidebar-part > a { font-weight: 600; }
.snek-sidebar > ul > li > ul { margin: 0.2em 0 0.4em; margin-inline-start: 0.9em; padding-inline-start: 0.3em; border-inline-start: 1px solid var(--snek-border); font-size: 0.95em; }
.snek-sidebar li li a[aria-current] { background: none; }
.snek-chapters { width: fit-content; margin: 2em auto; padding: 0; list-style: none; }
.snek-chapters li { margin: 0.4em 0; }
.snek-chapters a { text-decoration: none; }
.snek-chapters a:hover { text-decoration: underline; }
.snek-chapters .snek-sidebar-apart { margin-top: 1.2em; }
.snek-chapters .snek-sidebar-part { margin-top: 1.2em; font-weight: 700; }
.snek-turn { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1em; max-width: var(--snek-width); margin: 0 auto; padding: 0 1.5em 4em; }
.snek-turn a { padding: 0.7em 1em; border: 1px solid var(--snek-border); border-radius: 0.5em; line-height: 1.35; text-decoration: none; }
.snek-turn a:hover { border-color: var(--snek-link); }
.snek-turn a[rel="next"] { grid-column: 2; text-align: end; }
.snek-turn small { display: block; color: var(--snek-muted); }
.snek-footer { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0.4em 2em; max-width: var(--snek-width); margin: -2em auto 0; padding: 0 1.5em 2em; color: var(--snek-muted); }
.snek-footer > p { margin: 0; font-size: 0.85em; }
.snek-footer > p:only-child { margin-inline: auto; }
.snek-footer img { max-width: 100%; max-height: 4em; object-fit: contain; vertical-align: middle; }
@media (max-width: 40em) { .snek-turn, .snek-footer { padding-inline: 1em; } }
`

const text = `
.snek-sidebar ~ .snek-page { padding-bottom: 3em; }
.snek-page > .snek-titlepage:first-child { padding-top: 1em; }
.snek-titlepage h1 { margin: 0.3em 0; }
.snek-cover { display: block; width: 250px; margin: auto; }
@media (min-width: 40em) { .snek-cover { float: inline-end; margin-block-end: 1em; margin-inline-start: 1.5em; } }
.snek-page:has(.snek-cover), :has(> .snek-cover) ~ .snek-callout { display: flow-root; }
.snek-code { position: relative; }
.snek-copy { position: absolute; top: 0.3rem; right: 0.3rem; padding: 0.35rem; border-color: var(--snek-border); background: var(--snek-surface); opacity: 0; }
.snek-copy::before { mask: ${icon('M9 9h11v11H9zM5 15H4V4h11v1')}; }
.snek-copied::before { mask: ${icon('M4 13l5 5L20 7')}; }
.snek-code:hover > .snek-copy, .snek-copy:focus-visible { opacity: 1; }
.snek-permalink { position: absolute; padding-inline: 0.3em; color: var(--snek-muted); font-weight: 400; text-decoration: none; }
:hover > .snek-permalink::after { content: "#"; }
@media (hover: none) { .snek-permalink { display: none; } }
@media screen { ::highlight(snek-found), .snek-search mark { background-color: #ffe27a; color: #1e2329; } }
`

const overlays = `
.snek-preview, .snek-search { box-sizing: border-box; border: 1px solid var(--snek-border); border-radius: 0.6rem; background: var(--snek-background); color: var(--snek-text); box-shadow: 0 6px 28px rgb(0 0 0 / 0.22); }
.snek-preview { position: fixed; z-index: 3; top: 0; left: 0; width: max-content; max-width: min(36rem, 100vw - 1rem); max-height: 28rem; padding: 0.8rem 1rem; overflow: auto; overscroll-behavior: contain; font-size: 0.9em; line-height: 1.5; }
.snek-preview > :first-child, .snek-preview dt { margin-top: 0; }
.snek-preview > :last-child { margin-bottom: 0; }
.snek-preview img, .snek-preview svg { max-height: 17rem; }
.snek-preview-heading { margin-bottom: -0.4em; color: var(--snek-heading); font-size: 1.1em; font-weight: 700; }
.snek-search { width: min(42rem, 100vw - 1rem); max-width: none; max-height: 80dvh; margin: min(10vh, 8vw - 1.25rem) auto auto; padding: 0; }
.snek-search[open] { display: flex; flex-direction: column; }
.snek-search::backdrop { background: rgb(0 0 0 / 0.45); }
.snek-search input { margin: 0.75rem; padding: 0.6rem 0.8rem; border: 1px solid var(--snek-muted); border-radius: 0.4rem; background: none; color: inherit; font: inherit; outline-offset: -1px; }
.snek-search input::placeholder { color: var(--snek-muted); }
.snek-search > p { margin: 0 1.5rem; color: var(--snek-muted); }
.snek-search > p:not(:empty) { margin-bottom: 0.75rem; }
.snek-search ol { margin: 0; padding: 0 0.75rem; overflow-y: auto; overscroll-behavior: contain; list-style: none; }
.snek-search li:last-child { margin-bottom: 0.75rem; }
.snek-search a { display: block; padding: 0.55rem 0.8rem; border-radius: 0.4rem; color: inherit; font-size: 0.9rem; line-height: 1.45; text-decoration: none; outline-offset: -2px; }
.snek-search a:hover, .snek-search a:focus, .snek-search input:focus ~ ol > :first-child > a { background: var(--snek-surface); }
.snek-search strong { margin-inline-end: 0.7em; color: var(--snek-link); font-size: 1rem; }
.snek-search small { display: inline-block; color: var(--snek-muted); }
.snek-search a > span { display: block; }
`

/** What a site adds to the theme and the sidebar of a single page. */
export const siteCss = `${bar}${navigation}${text}${overlays}
@media screen { body { padding-top: var(--snek-bar-height); } }
@media print { .snek-bar, .snek-turn, .snek-search[open], .snek-preview, .snek-copy, .snek-permalink { display: none; } }
`
