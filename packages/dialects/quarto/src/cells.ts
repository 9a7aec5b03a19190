// Code cells are never run. They show as code, unless their options hide it.
import {isTable, type Place, type Run, type Site, type Table, textOf} from '@snekdown/core'
import {
  figureKinds,
  metadataOf,
  noAttributes,
  prefixOf,
  readYaml
} from '@snekdown/dialect-pandoc/toolkit'
import type {Code, RootContent} from 'mdast'
import {rules} from './rules.ts'

const header = /^\{([a-zA-Z][\w+-]*)(?:[ ,](.*))?\}$/
const optionLine = /^\s*(?:#|\/\/|%%|--)\| ?/
const headerOption = /([\w.-]+) *= *(?:"([^"]*)"|'([^']*)'|([^\s,]+))/g
const diagrams = new Set(['dot', 'mermaid'])

export class Cells {
  readonly #run: Run
  readonly #sites: Site[] = []
  /** What the metadata says of all cells. */
  readonly #options: Table = {}

  constructor(run: Run) {
    this.#run = run
    for (const key of ['echo', 'eval', 'include']) {
      this.#options[key] = metadataOf(run).get(
        `knitr.opts_chunk.${key}`,
        `execute.${key}`,
        key
      )?.value
    }
  }

  /** What stands for a block of code, if it is a cell. */
  read(code: Code, place: Place): RootContent[] | undefined {
    const [, lang, typed = ''] = header.exec(`${code.lang ?? ''} ${code.meta ?? ''}`.trim()) ?? []
    if (!lang) return undefined
    const options = {
      ...this.#defaults(place),
      ...inHeader(typed),
      ...this.#takeOptions(code, place)
    }
    const isOff = (key: string): boolean => /^(?:false|f)$/i.test(String(options[key]))
    if (lang === 'dot') this.#run.settings.setDefault('features.diagrams', true, {...place})
    else if (!isOff('eval')) this.#sites.push({...place})
    if (isOff('include')) return []

    const [id, caption] = [options['lst-label'], options['lst-cap']].map(textOf)
    const values = {...(caption && {caption})}
    code.data = {...code.data, pandoc: {id, classes: [lang], values}}
    const children = isOff('echo') && !diagrams.has(lang) ? [] : [code]

    // The figure is kept for its caption and its number, which the text refers to.
    const label = textOf(options.label)
    const prefix = prefixOf(label)
    if (!figureKinds.has(prefix) || isOff('output') || isOff('eval')) return children
    const attributes = {...noAttributes(), id: label}
    attributes.values.caption = textOf(options[`${prefix}-cap`]) ?? ''
    return [{type: 'pandocDiv', attributes, children, position: code.position}]
  }

  report(): void {
    const [first, second] = this.#sites
    if (!first) return
    const reason = second
      ? `${this.#sites.length} code cells were not run, so their results are missing. This is the first`
      : 'This code cell was not run, so its result is missing'
    this.#run.report(rules['cells-not-run'], reason, first)
  }

  #defaults({ancestors}: Place): Table {
    const tables = ancestors.map((outer) => outer.type === 'quartoFile' && outer.execute)
    return Object.assign({...this.#options}, ...tables.filter(isTable))
  }

  /** The `#| key: value` lines at the top, which are no part of the code. */
  #takeOptions(code: Code, {source, position}: Site): Table {
    const lines = code.value.split(/\r\n?|\n/)
    const end = lines.findIndex((line) => !optionLine.test(line))
    const typed = lines
      .splice(0, end < 0 ? lines.length : end)
      .map((line) => line.replace(optionLine, ''))
    if (typed.length === 0) return {}
    code.value = lines.join('\n').replace(/^\n+/, '')
    if (/^[\w.-]+ *=/.test(typed[0] ?? '')) return inHeader(typed.join(' '))

    // R's expressions are YAML with a tag that no reader knows.
    const yaml = typed.join('\n').replace(/(?<=[:-] )!(?:expr|r) /g, '')
    return readYaml(this.#run, source, yaml, (position?.start.line ?? 0) + 1)?.data ?? {}
  }
}

/** knitr's form: `{r label, echo=FALSE, fig.cap="Text"}`. */
function inHeader(typed: string): Table {
  const label = /^[ ,]*([^\s,=]+) *(?:,|$)/.exec(typed)?.[1]
  const pairs = Array.from(typed.matchAll(headerOption), ([, key = '', double, single, bare]) => [
    key.replaceAll('.', '-'),
    double ?? single ?? bare
  ])
  return {...(label && {label}), ...Object.fromEntries(pairs)}
}
