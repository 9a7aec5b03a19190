// A theme's Sass is written for Quarto's own page, but it also styles the author's divs and spans.
import {assetsOf, isTable, type Run, type Site, type Source, textOf} from '@snekdown/core'
import {findOptional, isWebPage, metadataOf} from '@snekdown/dialect-pandoc/toolkit'

const comment = /\/\*[\s\S]*?(?:\*\/|$)|(?<=^|\s)\/\/.*/g
const variable = /^[ \t]*\$([\w-]+) *: *([^;{}\n]{1,200}?) *(?:!default *)?;/gm
const ownSelector = /^\s*[a-z]*\.[a-z]/i

/** Authors' rules rely on these of Bootstrap's variables. */
const bootstrap = `:root {
  --bs-primary: var(--snek-link); --bs-link-color: var(--snek-link);
  --bs-body-color: var(--snek-text); --bs-emphasis-color: var(--snek-heading);
  --bs-secondary: var(--snek-muted); --bs-secondary-color: var(--snek-muted);
  --bs-body-bg: var(--snek-background); --bs-tertiary-bg: var(--snek-surface);
  --bs-border-color: var(--snek-border); --bs-font-monospace: var(--snek-code-font);
}`

export function addThemeRules(run: Run): void {
  if (!isWebPage(run)) return
  const store = metadataOf(run)
  const theme = store.get('theme')
  const sheets = theme ? themeSheets(run, theme.value, theme.site) : []
  if (sheets.length > 0 || store.get('css')) sheets.unshift({path: undefined, text: bootstrap})
  assetsOf(run).stylesheets.push(...sheets)
}

/** The colours are those of a light page, so the rules hold only there. */
function themeSheets(run: Run, value: unknown, site: Site): Source[] {
  const sheets: Source[] = []
  for (const item of [isTable(value) ? value.light : value].flat()) {
    const name = textOf(item) ?? ''
    const path = /\.s?css$/.test(name) && findOptional(run, name, site)
    const sheet = path && run.attempt(site, () => run.loader.readText(path))
    const rules = sheet && classRules(sheet.text)
    if (!rules) continue
    const text = `@media (prefers-color-scheme: light) { :where(:root:not([data-theme="dark"])) {\n${rules}\n} }`
    sheets.push({...sheet, text})
  }
  return sheets
}

/** The rules for classes, with plain variables filled in. A browser skips what else is Sass. */
function classRules(sass: string): string {
  const plain = sass.replace(comment, '')
  const values = new Map(Array.from(plain.matchAll(variable), ([, name, value]) => [name, value]))
  const fill = (text: string): string =>
    text.replace(/#\{\$([\w-]+)\}|\$([\w-]+)/g, (typed, a, b) => values.get(a ?? b) ?? typed)
  const rules: string[] = []
  let [start, depth] = [0, 0]
  for (const {0: sign, index} of plain.matchAll(/[{};]/g)) {
    depth = Math.max(0, depth + Number(sign === '{') - Number(sign === '}'))
    if (depth > 0) continue
    const rule = plain.slice(start, index + 1).trim()
    const selectors = rule.slice(0, Math.max(0, rule.indexOf('{'))).split(',')
    // One variable often names another.
    if (selectors.every((one) => ownSelector.test(one))) rules.push(fill(fill(rule)))
    start = index + 1
  }
  return rules.join('\n')
}
