import {assetsOf, defineState, escapeHtml, type Run, resolve} from '@snekdown/core'
import {isWebPage} from '@snekdown/dialect-pandoc/toolkit'
import type {Html} from 'mdast'
import {projectOf} from './project.ts'

/** Fonts are embedded, and their copies for old browsers and under old names would add 3 MB. */
const spareFonts =
  /,\s*url\([^()]*\) format\("truetype"\)|@font-face\s*\{\s*font-family:\s*["']Font(?: Awesome 5|Awesome["'])[^}]*\}/g

/** The stylesheets of the project's fontawesome extension, which the first icon adds to the page. */
const iconSheets = defineState((run) => {
  const {loader} = run
  const folders = ['quarto-ext/', ''].map((owner) =>
    resolve(projectOf(run).folder, `_extensions/${owner}fontawesome/assets/css`)
  )
  const find = (name: string): string | undefined => loader.find(name, folders)
  const paths = [find('all.min.css') ?? find('all.css'), find('latex-fontsize.css')]
  const sheets = paths.flatMap((path) => (path ? loader.readText(path) : []))
  assetsOf(run).stylesheets.push(
    ...sheets.map((sheet) => ({...sheet, text: sheet.text.replace(spareFonts, '')}))
  )
  return sheets
})

const option = /(\w+) *= *(?:"([^"]*)"|(\S+))/g

/** The arguments of the shortcode `fa`, such as `brands github size=2x`, as an icon on a web page. */
export function iconFor(run: Run, typed: string): Html | undefined {
  if (!isWebPage(run) || run.options.safe || iconSheets(run).length === 0) return undefined
  const {size, title, label} = Object.fromEntries(
    Array.from(typed.matchAll(option), ([, key, quoted, bare]) => [key, quoted ?? bare])
  )
  const [name, family = 'solid'] =
    typed
      .replace(option, '')
      .match(/[\w-]+/g)
      ?.slice(0, 2)
      .reverse() ?? []
  const classes = [family, name, size].flatMap((part) => (part ? `fa-${part}` : [])).join(' ')
  const attributes = Object.entries({class: classes, title, 'aria-label': label ?? title ?? name})
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}="${escapeHtml(value)}"`)
  return {type: 'html', value: `<i ${attributes.join(' ')} role="img"></i>`}
}
