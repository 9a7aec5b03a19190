import {
  countCopy,
  defineState,
  type Place,
  type Run,
  type Site,
  textOf,
  urlFromSource,
  valueAt
} from '@snekdown/core'
import type {PandocSpan} from '@snekdown/dialect-pandoc/toolkit'
import {metadataOf, parseTextLater, readOptional} from '@snekdown/dialect-pandoc/toolkit'
import {text} from '@snekdown/model'
import type {Link, RootContent} from 'mdast'
import {iconFor} from './icons.ts'
import type {QuartoShortcode} from './nodes.ts'
import {projectOf, readDefault} from './project.ts'
import {rules} from './rules.ts'
import {shortcodeSource} from './syntax.ts'
import {videoFor} from './video.ts'

const shortcodes = new RegExp(shortcodeSource, 'g')

const variablesOf = defineState(
  (run) => readDefault(run, '_variables', projectOf(run).folder)?.data ?? {}
)
const reported = defineState(() => new Set<string>())

/** The shortcodes of the extension `fancy-text`. */
const fancyText = new Map(
  Object.entries({
    latex: 'LaTeX',
    tex: 'TeX',
    bibtex: 'BibTeX',
    pct: '%',
    ldots: '…',
    vdots: '⋮',
    ddots: '⋱',
    R2: 'R²'
  })
)

type Expand = (name: string, argument: string) => string | undefined

export function readShortcode(run: Run, node: QuartoShortcode, place: Place): RootContent[] {
  const {value, position} = node
  if (/^\{\{<\s+pagebreak\s*>/.test(value))
    return [{type: 'pandocTex', value: '\\newpage', position}]
  const [, name, argument = ''] =
    /^\{\{<\s+(kbd|video|youtube|tweet|downloadthis|pdf|fa)\s+(.*)>/s.exec(value) ?? []
  if (name === 'kbd') return [{type: 'inlineCode', value: keysIn(argument), position}]
  if (name === 'downloadthis' || name === 'pdf')
    return [{...download(run, argument, place), position}]
  if (name === 'youtube')
    return [{...videoFor(run, `https://youtu.be/${argument}`, place), position}]
  if (name === 'tweet') return [{...tweet(argument), position}]
  if (name === 'video') return [{...videoFor(run, argument, place), position}]
  const icon = name === 'fa' ? run.attempt(place, () => iconFor(run, argument)) : undefined
  if (icon) return [{...icon, position}]
  const filled = fillShortcodes(run, value, place)
  if (value.startsWith('{{{')) return [text(filled, position)]

  // A variable's value is Markdown.
  const span: PandocSpan = {type: 'pandocSpan', children: [], position}
  parseTextLater(run, filled, place, (nodes) => {
    span.children = nodes
  })
  return [span]
}

/** Text, such as a URL or a title, with the values of its shortcodes. Others are left out. */
export function fillShortcodes(run: Run, typed: string, site: Site): string {
  return replace(typed, (name, argument) => {
    const value = valueFor(run, name, argument)
    if (value !== undefined) return withinLimit(run, value, site)
    const isKnown = name === 'meta' || name === 'var'
    const reason = isKnown
      ? `\`${argument}\` has no value in ${name === 'var' ? '`_variables.yml`' : 'the metadata'}`
      : `The shortcode \`${name}\` is not supported here, and is left out wherever it stands`
    if (!reported(run).has(reason)) run.report(rules['shortcode-ignored'], reason, site)
    reported(run).add(reason)
    return ''
  })
}

/** In code and math, `include` brings a file's text, and a shortcode without a value stays. */
export function fillVerbatim(run: Run, typed: string, site: Site): string {
  return replace(typed, (name, argument) => {
    const value =
      name === 'include'
        ? readOptional(run, argument, site)?.text.replace(/\r?\n$/, '')
        : valueFor(run, name, argument)
    return value && withinLimit(run, value, site)
  })
}

const withinLimit = (run: Run, value: string, site: Site): string =>
  countCopy(run, value.length, site) ? value : ''

function valueFor(run: Run, name: string, key: string): string | undefined {
  if (fancyText.has(name)) return fancyText.get(name)
  if (name === 'var') return textOf(valueAt(variablesOf(run), key.split('.')))
  return name === 'meta' ? metadataOf(run).text(key.replace(/^book\./, '')) : undefined
}

function replace(typed: string, expand: Expand): string {
  if (!typed.includes('{{<')) return typed
  return typed.replace(shortcodes, (whole, third: string, inner: string, closing: string) => {
    if (third) return `{{< ${inner}>}}`
    const [, name = '', quoted, bare] = /^\s*(\S+)\s*(?:"([^"]*)"|(\S*))/.exec(inner) ?? []
    const value = expand(name, quoted ?? bare ?? '')
    return value === undefined ? whole : value + closing
  })
}

/** `Ctrl-O`, or `mac=Cmd-O win=Ctrl-O` for each system. */
function keysIn(typed: string): string {
  const keys = typed.replaceAll('"', '').trim()
  return keys.replace(/\b(mac|win|linux)=(\S+)/g, '$2 ($1)')
}

/** `user id` or `user=… id=…`, as a link. */
function tweet(typed: string): Link {
  const [user, id] = typed
    .replace(/\w+=|["']/g, '')
    .trim()
    .split(/\s+/)
    .map(encodeURIComponent)
  const url = `https://x.com/${user}/status/${id}`
  return {type: 'link', url, children: [text(url)]}
}

/** A button or an embedded PDF, as a link. */
function download(run: Run, typed: string, {source}: Site): Link {
  const [, quoted, path = quoted ?? ''] = /^"([^"]*)"|^(\S+)/.exec(typed) ?? []
  const label = /\blabel="([^"]*)"/.exec(typed)?.[1] ?? 'Download'
  return {type: 'link', url: urlFromSource(run, path, source), children: [text(label)]}
}
