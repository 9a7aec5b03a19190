/**
 * A popover on a narrow screen, and a column of its own on a wide one. A tap beside a popover closes
 * it and then clicks on what is there, so a clear sheet lies over the page until a moment later.
 */
export const sidebarCss = `
.snek-sidebar { position: fixed; inset: 0; inset-inline-end: auto; box-sizing: border-box; width: min(19rem, 85vw); height: 100%; margin: 0; padding: 1.5rem 0.75rem 3rem; overflow-y: auto; overscroll-behavior: contain; border: 0; border-inline-end: 1px solid var(--snek-border); background: var(--snek-background); color: var(--snek-text); font-size: 0.9rem; line-height: 1.35; }
.snek-sidebar::backdrop { background: rgb(0 0 0 / 0.4); }
.snek-sidebar > p { margin: 0 0.6em 0.8em; color: var(--snek-heading); font-family: var(--snek-heading-font); font-size: 1.15em; font-weight: 700; }
.snek-sidebar ul, .snek-sidebar li { margin: 0; padding: 0; list-style: none; }
.snek-sidebar li ul { padding-inline-start: 1em; }
.snek-sidebar a { display: block; padding: 0.35em 0.6em; border-radius: 0.3em; color: inherit; text-decoration: none; }
.snek-sidebar :not(.snek-sidebar-part) > a:has(> .snek-number) { display: table; box-sizing: border-box; width: 100%; }
.snek-sidebar :not(.snek-sidebar-part) > a > .snek-number { display: table-cell; width: 1.2em; padding-inline-end: 0.5em; white-space: nowrap; }
.snek-sidebar > ul > li > a { font-weight: 600; }
.snek-sidebar .snek-sidebar-part > a { margin-top: 1em; color: var(--snek-muted); font-size: 0.85em; letter-spacing: 0.04em; text-transform: uppercase; }
.snek-sidebar .snek-sidebar-apart { margin-top: 1em; }
.snek-sidebar a:hover, .snek-sidebar a[aria-current] { background: var(--snek-surface); color: var(--snek-link); }
.snek-sidebar li li:not(:has([aria-current])) > ul { display: none; }
.snek-sidebar-button { position: fixed; z-index: 1; bottom: 1rem; inset-inline-end: 1rem; padding: 0.6em 1.1em; border: 1px solid var(--snek-border); border-radius: 2em; background: var(--snek-surface); color: var(--snek-text); box-shadow: 0 1px 6px rgb(0 0 0 / 0.2); font: inherit; font-size: 0.9rem; cursor: pointer; }
@media screen and (max-width: 63.99em) {
  .snek-sidebar ~ .snek-page { padding-bottom: 5em; }
  body:has(> .snek-sidebar)::after { content: ""; position: fixed; z-index: 1; inset: 0; visibility: hidden; transition: visibility 0s 0.25s; }
  body:has(> .snek-sidebar:popover-open)::after { visibility: visible; transition-delay: 0s; }
  @supports not selector(:popover-open) { .snek-sidebar, .snek-sidebar-button { display: none; } }
}
@media screen and (min-width: 64em) {
  .snek-sidebar { display: block; }
  .snek-sidebar-button { display: none; }
  body:has(> .snek-sidebar) { padding-inline-start: 19rem; }
}
@media print {
  .snek-sidebar, .snek-sidebar-button { display: none; }
}
`
