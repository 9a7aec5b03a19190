// What a LaTeX preamble says that metadata can say too.
import {type Table, textOf} from '@snekdown/core'

const names: Record<string, string> = {
  figurename: 'figureTitle',
  tablename: 'tableTitle',
  contentsname: 'toc-title',
  listfigurename: 'lof-title',
  listtablename: 'lot-title',
  abstractname: 'abstract-title'
}

/** By babel's names. */
export const languages: Record<string, string> = {
  ...{ngerman: 'de', german: 'de', spanish: 'es', french: 'fr', italian: 'it', dutch: 'nl'},
  ...{portuguese: 'pt', brazil: 'pt-BR', brazilian: 'pt-BR', polish: 'pl', russian: 'ru'},
  ...{swedish: 'sv', danish: 'da', norsk: 'nb', finnish: 'fi', czech: 'cs', turkish: 'tr'},
  ...{slovene: 'sl', slovak: 'sk', magyar: 'hu', catalan: 'ca', romanian: 'ro', ukrainian: 'uk'},
  ...{frenchb: 'fr', francais: 'fr', portuges: 'pt', naustrian: 'de-AT', croatian: 'hr'}
}

/** babel's last option is the main language. */
const babel =
  /\\usepackage\[(?:[^\]]*,)? *([a-z]+)\]\{babel\}|\\set(?:main|default)language\{([a-z]+)\}/g

const spacings: Record<string, number> = {onehalf: 1.25, double: 1.667}

export function metadataInPreamble(typed: string): Table {
  const tex = typed.replace(/(?<!\\)%.*/g, '')
  const last = (pattern: RegExp): string | undefined =>
    Array.from(tex.matchAll(pattern)).at(-1)?.slice(1).find(Boolean)
  const words = Object.entries(names).map(([name, key]) => [
    key,
    last(new RegExp(`\\\\renewcommand\\*?\\{?\\\\${name}\\}?\\{([^{}\\\\]+)\\}`, 'g'))
  ])
  const secnumdepth = last(/\\setcounter\{secnumdepth\}\{(\d)\}/g)
  const found: Table = {
    ...Object.fromEntries(words),
    lang: textOf(languages[last(babel) ?? '']),
    secnumdepth,
    // Pandoc turns the numbers off with this counter, before it includes a header.
    'number-sections': Number(secnumdepth) > 0,
    geometry: last(/\\usepackage\[([^\]]+)\]\{geometry\}|\\geometry\{([^{}]+)\}/g),
    linestretch: spacings[last(/^\s{0,40}\\(onehalf|double)spacing/gm) ?? ''],
    'resource-path': last(/\\graphicspath\{((?:\s*\{[^{}]*\})+)/g)?.match(/(?<=\{)[^{}]+/g)
  }
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value))
}
