// A LaTeX template holds a thesis's macros, its title page and often more of its front matter.
import {countCopy, defineState, isTable, type Run, type Site, textOf} from '@snekdown/core'
import {findOptional, readOptional} from '../metadata/optional.ts'
import {metadataOf} from '../metadata/store.ts'
import {isTypeset, takesTex} from '../read/target.ts'
import {rules} from '../rules.ts'
import {addHeader} from './macros.ts'
import {fillTemplate} from './template-language.ts'

/** The TeX that stands around the text, and around what `include-before` adds to it. */
export type Slot = 'start' | 'before' | 'after'

export const templateOf = defineState(() => ({
  parts: [] as {slot: Slot; tex: string; site: Site}[],
  /** The keys whose values it shows. */
  shown: new Set<string>()
}))

const marks = {body: '\uFDD1', 'include-before': '\uFDD2'}
/** These are read on their own. */
const leftOut = ['header-includes', 'include-after']

const partial = /\$(?:\{ *)?([\w.-]+?)(?:\.(?:la)?tex)?\(\)(?:\$| *\})/g
const titlePage = /^[ \t]*\\begin\{titlepage\}[\s\S]*?\\end\{titlepage\}/m
const ownClass = /\\documentclass(?:\[[^\]]*\])?\{(?!\$|scr|article|report|book)/

/** Reads `template`, and those of Quarto's `template-partials` that hold the same. */
export function loadTemplate(run: Run): void {
  const store = metadataOf(run)
  for (const {value, site} of store.everywhere('template', 'template-partials')) {
    const name = textOf(value) ?? ''
    const names = [name, `${name}.latex`, `${name}.tex`].flatMap((one) => [one, `templates/${one}`])
    const path = names.find((one) => /\.(?:la)?tex$/.test(one) && findOptional(run, one, site))
    const source = readOptional(run, path, site)
    if (!source || !path) {
      const reason = `The template \`${name}\` has no effect: it is no LaTeX file of this project`
      run.report(rules['metadata-ignored'], reason, site)
      continue
    }
    const typed = withPartials(source.text, path, site).replaceAll('\r\n', '\n')
    const [preamble = '', body = ''] = typed.split(/^[ \t]*\\begin\{document\}/m)
    const side = /(before|after)-body\.tex$/.exec(name)?.[1]
    if (!side) addHeader(run, {...source, text: fill(preamble, site)}, site)
    const {parts, shown} = templateOf(run)
    const document = side ? typed : (body.split('\\end{document}')[0] ?? '')
    // LaTeX output has a class and a frame of its own, so it takes only a title page that needs neither.
    if (takesTex(run) && !ownClass.test(preamble)) {
      const tex = titlePage.exec(fill(document, site))?.[0]
      if (tex) parts.push({slot: 'start', tex, site})
    }
    if (!isTypeset(run)) continue

    const [front = '', back] = fill(document, site, shown).split(marks.body)
    const [start, before] = front.split(marks['include-before'])
    const texts = side === 'after' ? {after: front} : {start, before, after: back}
    for (const [slot, tex] of Object.entries(texts)) {
      if (tex?.trim()) parts.push({slot: slot as Slot, tex, site})
    }
  }

  /** `$name.tex()$` stands for that file beside the template. Those around the body have slots. */
  function withPartials(template: string, path: string, site: Site): string {
    return template.replace(partial, (_, name: string) => {
      const file = ['tex', 'latex']
        .map((end) => path.replace(/[^/]*$/, `${name}.${end}`))
        .find((one) => !name.endsWith('-body') && findOptional(run, one, site))
      const text = readOptional(run, file, site)?.text ?? ''
      return countCopy(run, text.length, site) ? text.replace(partial, '') : ''
    })
  }

  function fill(template: string, site: Site, shown?: Set<string>): string {
    const lookUp = (path: string): unknown => {
      if (path === 'body' || path === 'include-before') return marks[path]
      shown?.add(path)
      return leftOut.includes(path) ? undefined : variable(run, path)
    }
    return fillTemplate(template, lookUp, (text) =>
      countCopy(run, text.length, site) ? asTex(text) : ''
    )
  }
}

function variable(run: Run, path: string): unknown {
  const store = metadataOf(run)
  // Pandoc sets these from its options.
  if (path === 'numbersections')
    return store.isOn(path, 'number-sections') || run.settings.get('style.number_headings')
  if (path === 'toc') return store.isOn(path, 'table-of-contents')
  // The settings will have it in its format.
  if (path === 'date') return store.get('date') && '\\thedate{}'
  if (path !== 'by-author') return store.get(path)?.value
  return [store.get('author', 'authors')?.value ?? []].flat().map((author) => {
    const table = isTable(author) ? author : {name: author}
    return isTable(table.name) ? table : {...table, name: {literal: table.name}}
  })
}

/** As much of Markdown as a title page or an abstract uses. TeX and math in it stay. */
function asTex(markdown: string): string {
  return markdown
    .replace(/^\| /gm, '')
    .replace(/\$[^$]+\$|\\.|([&%#])/gs, (found, sign) => (sign ? `\\${sign}` : found))
    .replace(/\[([^[\]]+)\]\(([^\s()]+)\)/g, '\\href{$2}{$1}')
    .replace(/<(https?:[^\s<>]+)>/g, '\\url{$1}')
    .replace(
      /\[(@[\w:-]+(?:; *@[\w:-]+)*)\]/g,
      (_, keys) => `\\cite{${keys.replaceAll('@', '').replaceAll(';', ',')}}`
    )
    .replace(/(?<!`)`([^`'\n]+)`(?!`)/g, '\\texttt{$1}')
    .replace(/\*\*(\S[^*]*)\*\*/g, '\\textbf{$1}')
    .replace(/\*(\w[^*]*)\*|\b_([^_]+)_\b/g, '\\emph{$1$2}')
}
