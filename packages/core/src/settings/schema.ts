import type {Author} from '@snekdown/model'
import {
  between,
  color,
  flag,
  looseText,
  names,
  oneOf,
  type SettingType,
  text,
  texts,
  wholeBetween
} from './types.ts'

const margin = between(0, 100)
const pageSize = between(0.5, 200)
const pixels = wholeBetween(1, 1_000_000)

/** Every setting, as `table.key`, and its type. */
export const settingTypes = {
  'metadata.language': text,
  'metadata.author': names,
  'metadata.title': text,
  'metadata.subtitle': text,
  'metadata.description': text,
  'metadata.keywords': texts,
  'metadata.date': looseText,
  'metadata.cover': text,
  'features.embed_external': flag,
  'features.smart_arrows': flag,
  'features.smart_punctuation': flag,
  'features.include_mathjax': flag,
  'features.diagrams': flag,
  'features.alerts': flag,
  'features.at_citations': flag,
  'imports.ignored_imports': texts,
  'imports.included_stylesheets': texts,
  'imports.included_bibliography': texts,
  'imports.included_glossaries': texts,
  'imports.included_configs': texts,
  'imports.title_headings': flag,
  'pdf.engine': oneOf(['typst', 'chromium']),
  'pdf.paper': oneOf(['a4', 'a5', 'b5', 'letter', 'legal']),
  'pdf.two_sided': flag,
  'pdf.font': texts,
  'pdf.heading_font': texts,
  'pdf.code_font': texts,
  'pdf.math_font': texts,
  'pdf.font_size': between(4, 72),
  'pdf.line_spacing': between(0.8, 3),
  'pdf.heading_size': between(4, 72),
  'pdf.note_size': between(4, 72),
  'pdf.justify': flag,
  'pdf.columns': wholeBetween(1, 3),
  'pdf.line_numbers': flag,
  'pdf.running_heads': flag,
  'pdf.page_number': oneOf([
    'top-left',
    'top-center',
    'top-right',
    'top-outside',
    'bottom-left',
    'bottom-center',
    'bottom-right',
    'bottom-outside',
    'none'
  ]),
  'pdf.link_color': color,
  'pdf.template': text,
  'pdf.standard': oneOf(['a-2b', 'ua-1']),
  'pdf.display_header_footer': flag,
  'pdf.header_template': text,
  'pdf.footer_template': text,
  'pdf.page_scale': between(0.1, 2),
  'pdf.page_width': pageSize,
  'pdf.page_height': pageSize,
  'pdf.margin.top': margin,
  'pdf.margin.bottom': margin,
  'pdf.margin.left': margin,
  'pdf.margin.right': margin,
  'docx.reference': text,
  'odt.reference': text,
  'latex.class': text,
  'latex.class_options': texts,
  'latex.preamble': text,
  'latex.citations': oneOf(['bibtex', 'text']),
  'pandoc.version': wholeBetween(2, 3),
  'images.format': oneOf(['png', 'jpeg', 'gif', 'bmp', 'ico', 'avif', 'pnm', 'webp'], {
    jpg: 'jpeg'
  }),
  'images.max_width': pixels,
  'images.max_height': pixels,
  'style.class': oneOf(['article', 'book']),
  'style.bib_ref_display': text,
  'style.bib_ref_raised': flag,
  'style.theme': oneOf(
    ['GithubLight', 'SolarizedLight', 'OceanLight', 'SolarizedDark', 'OceanDark', 'MagicDark'],
    {github: 'GithubLight'}
  ),
  'style.csl': text,
  'style.notes_after_punctuation': flag,
  'style.term_first': text,
  'style.number_headings': flag,
  'style.number_depth': wholeBetween(0, 6),
  'style.number_by_chapter': flag,
  'style.sidebar': flag,
  'labels.figure': text,
  'labels.table': text,
  'labels.equation': text,
  'labels.listing': text,
  'labels.section': text,
  'review.show': oneOf(['changes', 'final']),
  'math.dollars': flag,
  'math.macros': texts,
  'math.syntax': oneOf(['asciimath', 'tex'], {latex: 'tex'})
}

export type SettingKey = keyof typeof settingTypes

export type SettingValue<Key extends SettingKey> =
  (typeof settingTypes)[Key] extends SettingType<infer Value> ? Value : never

export type SettingValues = {[Key in SettingKey]?: SettingValue<Key>}

export const defaults = {
  'metadata.language': 'en',
  'features.embed_external': true,
  'features.smart_arrows': true,
  'features.smart_punctuation': false,
  'features.include_mathjax': false,
  'features.diagrams': false,
  'features.alerts': false,
  'features.at_citations': false,
  'imports.included_stylesheets': ['style.css'],
  'imports.included_bibliography': ['Bibliography.toml'],
  'imports.included_glossaries': ['Glossary.toml'],
  'imports.title_headings': false,
  'pdf.engine': 'chromium',
  'pdf.justify': true,
  'pdf.columns': 1,
  'pdf.line_numbers': false,
  'pdf.running_heads': true,
  'pdf.page_number': 'bottom-center',
  'pdf.display_header_footer': true,
  'pdf.page_scale': 1,
  'pdf.margin.top': 0.5,
  'pdf.margin.bottom': 0.5,
  'style.bib_ref_display': '{{number}}',
  'style.theme': 'GithubLight',
  'style.number_headings': false,
  'style.number_depth': 6,
  'style.number_by_chapter': false,
  'style.sidebar': false,
  'review.show': 'changes',
  'style.term_first': '{{long}}',
  'math.dollars': false,
  'math.syntax': 'asciimath'
} satisfies SettingValues

const article: SettingValues = {
  'imports.title_headings': true,
  'style.number_headings': true,
  'style.number_depth': 3,
  'style.sidebar': true,
  'style.term_first': '{{long}} ({{short}})',
  'style.bib_ref_display': '[{{number}}]',
  'features.smart_punctuation': true,
  'features.alerts': true,
  'pdf.engine': 'typst'
}

/** The defaults that each `style.class` changes. */
export const classDefaults: Record<SettingValue<'style.class'>, SettingValues> = {
  article,
  book: {...article, 'style.number_by_chapter': true}
}

/** The flat keys of older manifests. */
export const flatKeys: ReadonlyMap<string, SettingKey> = new Map([
  ['embed-external', 'features.embed_external'],
  ['smart-arrows', 'features.smart_arrows'],
  ['include-math-jax', 'features.include_mathjax'],
  ['ignored-imports', 'imports.ignored_imports'],
  ['included-stylesheets', 'imports.included_stylesheets'],
  ['included-configs', 'imports.included_configs'],
  ['included-bibliography', 'imports.included_bibliography'],
  ['included-glossary', 'imports.included_glossaries'],
  ['bib-ref-display', 'style.bib_ref_display'],
  ['image-format', 'images.format'],
  ['image-max-width', 'images.max_width'],
  ['image-max-height', 'images.max_height'],
  ...Object.keys(settingTypes)
    .filter(isSettingKey)
    .filter((key) => /^pdf\.(?:display_|header_|footer_|page_(?!number)|margin\.)/.test(key))
    .map((key): [string, SettingKey] => [key.replace(/[._]/g, '-'), key])
])

export function isSettingKey(key: string): key is SettingKey {
  return Object.hasOwn(settingTypes, key)
}

type TableOf<Name extends string> = {
  [Key in SettingKey as Key extends `${Name}.${infer Rest}`
    ? Rest extends `${string}.${string}`
      ? never
      : Rest
    : never]?: SettingValue<Key> | undefined
}

/** Settings as a program gives them: the tables of a manifest. */
export interface SettingsOption {
  metadata?: Omit<TableOf<'metadata'>, 'author'> & {
    author?: string | (string | Author)[] | undefined
  }
  features?: TableOf<'features'>
  imports?: TableOf<'imports'>
  pdf?: TableOf<'pdf'> & {margin?: TableOf<'pdf.margin'>}
  docx?: TableOf<'docx'>
  odt?: TableOf<'odt'>
  latex?: TableOf<'latex'>
  pandoc?: TableOf<'pandoc'>
  images?: TableOf<'images'>
  style?: TableOf<'style'>
  labels?: TableOf<'labels'>
  math?: TableOf<'math'>
  custom_attributes?: Record<string, string | number | boolean>
  /** Flat keys and placeholders. */
  [key: string]: unknown
}
