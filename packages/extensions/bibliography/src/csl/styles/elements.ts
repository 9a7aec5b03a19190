// CSL's elements as functions, and the parts that the built-in styles share.

export type Attributes = Record<string, string | number | boolean>

export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`)
  return `<${name}${pairs.join('')}>${children.join('')}</${name}>`
}

export const text = (variable: string, more: Attributes = {}): string =>
  element('text', {variable, ...more})
export const term = (name: string, more: Attributes = {}): string =>
  element('text', {term: name, ...more})
export const label = (variable: string, more: Attributes = {}): string =>
  element('label', {variable, form: 'short', ...more})
export const macro = (name: string): string => element('text', {macro: name})
export const join = (delimiter: string, ...children: string[]): string =>
  element('group', {delimiter}, ...children)
export const inParentheses = (child: string): string =>
  element('group', {prefix: '(', suffix: ')'}, child)
export const labelled = (variable: string, more: Attributes = {}): string =>
  join(' ', label(variable, more), text(variable))

/** `test` holds if any of its values does. */
export function when(test: Attributes, yes: string, no = ''): string {
  return element('choose', {}, element('if', {...test, match: 'any'}, yes), element('else', {}, no))
}

export const italic = {'font-style': 'italic'}
export const capital = {'text-case': 'capitalize-first'}
export const titleCase = {'text-case': 'title'}
export const short = {form: 'short'}
export const inJournal = {type: 'article-journal review review-book'}
export const inPress = {type: 'article-magazine article-newspaper post post-weblog webpage'}

export const year = (variable = 'issued'): string =>
  element('date', {variable, form: 'numeric', 'date-parts': 'year'})
export const fullDate = (variable = 'issued'): string => element('date', {variable, form: 'text'})

export const edition = when(
  {'is-numeric': 'edition'},
  join(' ', element('number', {variable: 'edition', form: 'ordinal'}), term('edition', short)),
  text('edition')
)

export const address = when(
  {variable: 'DOI'},
  text('DOI', {prefix: 'https://doi.org/'}),
  text('URL')
)

/** A page stands without its label. */
export const bareLocator = when({locator: 'page'}, text('locator'), labelled('locator'))

/** A work that stands alone is in italics, and a part of one in quotes. */
export function title(more: Attributes = {}, ofPart: Attributes = more): string {
  const quoted = text('title', {quotes: true, ...ofPart})
  const parts = 'thesis manuscript speech webpage post post-weblog paper-conference article-journal'
  const isPart = {variable: 'container-title', type: parts}
  return when(isPart, quoted, text('title', {...italic, ...more}))
}

/** The authors, or else the editors, the translators or `last`. */
export function creators(name: Attributes, role: Attributes | undefined, last: string): string {
  const others = ['editor', 'translator'].map((variable) => element('names', {variable}))
  return element(
    'names',
    {variable: 'author'},
    element('name', name),
    role ? element('label', {prefix: ', ', ...role}) : '',
    element('substitute', {}, ...others, last)
  )
}

/** "edited by A, translated by B". */
export function contributors(role: Attributes, delimiter = ', '): string {
  const verb = element('label', {form: 'verb', suffix: ' ', ...role})
  return element('names', {variable: 'editor translator', delimiter}, verb, element('name', {}))
}

export const layout = (attributes: Attributes, ...children: string[]): string =>
  element('layout', attributes, ...children)
export const sortBy = (...keys: Attributes[]): string =>
  element('sort', {}, ...keys.map((key) => element('key', key)))

export function style(
  attributes: Attributes,
  macros: Record<string, string>,
  ...children: string[]
): string {
  const defined = Object.entries(macros).map(([name, body]) => element('macro', {name}, body))
  return element('style', {version: '1.0', and: 'text', ...attributes}, ...defined, ...children)
}
