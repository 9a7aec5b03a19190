import {flag, isTable, type SettingType, type Table} from '@snekdown/core'
import {type Kinds, text, texts} from '@snekdown/dialect-shared'

/** A Handlebars helper. */
export type TemplateFunction = (...values: never[]) => unknown

export interface MdtkOptions {
  /** A JSON, YAML or HCL file of these options, and of `input`, `output` and `packager`. */
  config?: string | undefined
  /** Folders in which a path is looked for last. @default the working directory */
  include?: string | string[] | undefined
  /** dotenv files of variables. @default [] */
  envfiles?: string | string[] | undefined
  /** JSON, YAML or HCL files of variables, which win over `envfiles`. @default [] */
  varfiles?: string | string[] | undefined
  /** Variables, which win over `varfiles`. @default {} */
  vars?: Table | undefined
  /** Whether raw HTML is HTML, and not text. @default true */
  html?: boolean | undefined
  /** Whether rules split the text into sections. @default true */
  nest?: boolean | undefined
  /** Whether `+name` and `-name` make containers. @default true */
  containers?: boolean | undefined
  /** Whether code is highlighted. @default true */
  highlight?: boolean | undefined
  /** Whether `@startuml` makes a diagram. @default true */
  plantuml?: boolean | undefined
  /** Whether `@startvega` and `@startvegalite` make charts. @default true */
  vega?: boolean | undefined
  /** The page's title. @default the first heading */
  title?: string | undefined
  /** The page's language. @default 'en-US' */
  lang?: string | undefined
  /** Options for reveal.js, and its `theme`. @default {theme: 'simple'} */
  revealjs?: Table | undefined
  /** More functions for templates, or the path of a module that exports them. @default {} */
  templateFunctions?: Record<string, TemplateFunction> | string | undefined
}

/** What a config file may hold. It cannot name code to run. */
export interface Config extends Omit<MdtkOptions, 'config' | 'templateFunctions'> {
  input?: string | undefined
  output?: string | undefined
  packager?: Packager | undefined
}

const packagers = ['null', 'typora', 'revealjs'] as const

export type Packager = (typeof packagers)[number]

const table: SettingType<Table> = {
  expected: 'a table of keys and values',
  read: (value) => (isTable(value) ? value : undefined)
}

const shared = {
  include: texts,
  envfiles: texts,
  varfiles: texts,
  vars: table,
  html: flag,
  nest: flag,
  containers: flag,
  highlight: flag,
  plantuml: flag,
  vega: flag,
  title: text,
  lang: text,
  revealjs: table
}

export const optionKinds: Kinds<MdtkOptions> = {
  ...shared,
  config: text,
  templateFunctions: {
    expected: 'an object of functions, or the path of a module',
    read: (value) => (typeof value === 'string' ? value : functionsIn(value))
  }
}

export const configKinds: Kinds<Config> = {
  ...shared,
  input: text,
  output: text,
  packager: {
    expected: '`null`, `typora` or `revealjs`',
    read: (value) => packagers.find((name) => name === String(value))
  }
}

export function functionsIn(value: unknown): Record<string, TemplateFunction> | undefined {
  const isFit = isTable(value) && Object.values(value).every((item) => typeof item === 'function')
  return isFit ? (value as Record<string, TemplateFunction>) : undefined
}
