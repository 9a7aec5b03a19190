import type {Name} from '../csl/item.ts'
import {parseNames, splitList} from '../names.ts'
import {literal, stripTags, withoutTags} from '../rich-text.ts'
import {localised} from './strings.ts'

/** Reads an entry's fields by their kind. A field that is not there gives empty text. */
export class Fields {
  readonly typed: ReadonlyMap<string, string>
  readonly locale: string
  readonly #decode: (latex: string) => string

  constructor(
    typed: ReadonlyMap<string, string>,
    locale: string,
    decode: (latex: string) => string
  ) {
    this.typed = typed
    this.locale = locale
    this.#decode = decode
  }

  /** With CSL's tags. */
  rich(name: string): string {
    const value = this.typed.get(name)
    if (!value) return ''
    const translate = (typed: string, key: string): string => localised(key, this.locale) ?? typed
    return this.#decode(value.replace(/\\bibstring\{(\w+)\}/g, translate))
  }

  /** Without CSL's tags, but with its escapes. */
  text(name: string): string {
    return stripTags(this.rich(name))
  }

  /** As plain text, for parsing dates and keywords. */
  plain(name: string): string {
    return withoutTags(this.rich(name))
  }

  /** A localisation key, or else text. */
  key(name: string): string {
    return localised(this.typed.get(name) ?? '', this.locale) ?? this.text(name)
  }

  /** Items joined by `and`. */
  list(name: string): string[] {
    return splitList(this.typed.get(name) ?? '').map(
      (item) => localised(item, this.locale) ?? stripTags(this.#decode(item))
    )
  }

  /** In a URL `~` and `--` mean themselves, yet some programs escape `_` and `%`. */
  verbatim(name: string): string {
    const value = (this.typed.get(name) ?? '').replace(
      /\{\\textunderscore\}|\\textunderscore ?/g,
      '_'
    )
    return literal(
      value
        .replace(/\\url\b|[{}]|\\(?=[_%&#~$])/g, '')
        // Mendeley lists several addresses, some of which lead into its user's own library.
        .replace(/\s(?:\w+:\/\/|<Go to ISI>).*|\s{2,}|[\r\n]/gs, '')
        .replace(/\s/g, name === 'doi' ? '' : '%20')
    )
  }

  names(name: string): Name[] {
    const usesPrefix = /\buseprefix\b(?!\s*=\s*false)/.test(this.typed.get('options') ?? '')
    const decode = (part: string): string => stripTags(this.#decode(part))
    return parseNames(this.typed.get(name) ?? '', decode, usesPrefix)
  }

  /** `title`, `subtitle` and `titleaddon` as one, each with a prefix such as `book`. */
  title(prefix: string): string {
    const [main = '', sub, addon] = ['title', 'subtitle', 'titleaddon'].map((name) =>
      this.rich(prefix + name)
    )
    return main && joinSentences(joinSentences(main, ':', sub), '.', addon)
  }
}

/** The mark is left out after text that ends with one. */
export function joinSentences(first: string, mark: string, second: string | undefined): string {
  if (!first || !second) return first || (second ?? '')
  return `${first}${/[.?!:]$/.test(withoutTags(first)) ? '' : mark} ${second}`
}
