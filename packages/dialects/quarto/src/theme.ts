// A theme's Sass is written for Quarto's own page, but it also styles the author's divs and spans.
import {assetsOf, isTable, type Run, textOf} from '@snekdown/core'
import {findOptional, isWebPage, metadataOf} from '@snekdown/dialect-pandoc/toolkit'

const comment = /\/\*[\s\S]*?(?:\*\/|$)|(?<=^|\s)\/\/.*/g
const variable = /^[ \t]*\$([\w-]+) *: *([^;{}\n]{1,200}?) *(?:!default *)?;/gm
const ownSelector = /^\s*[a-z]*\.[a-z]/i

/** The colours are those of a light page, so the rules hold only there. */
export function addThemeRules(run: Run): void {
  const entry = isWebPage(run) ? metadataOf(run).get('theme') : undefined
  if (!entry) return
  const {value, site} = entry
  for (const item of [isTable(value) ? value.light : value].flat()) {
    const name = textOf(item) ?? ''
    const path = /\.s?css$/.test(name) && findOptional(run, name, site)
    const sheet = path && run.attempt(site, () => run.loader.readText(path))
    const rules = sheet && classRules(sheet.text)
    if (!rules) continue
    const text = `@media (prefers-color-scheme: light) { :where(:root:not([data-theme="dark"])) {\n${rules}\n} }`
    assetsOf(run).stylesheets.push({...sheet, text})
  }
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
