import {type Document, fillTemplate, localeOf} from '@snekdown/core'

const kinds = ['figure', 'table', 'equation', 'listing', 'section'] as const

export type Kind = (typeof kinds)[number]

/** In the order of `kinds`. */
type Words = readonly [string, string, string, string, string]

const english: Words = ['Figure', 'Table', 'Equation', 'Listing', 'Section']

const languages = new Map<string, Words>([
  ['de', ['Abbildung', 'Tabelle', 'Gleichung', 'Listing', 'Abschnitt']],
  ['es', ['Figura', 'Tabla', 'Ecuación', 'Listado', 'Sección']],
  ['fr', ['Figure', 'Tableau', 'Équation', 'Listing', 'Section']],
  ['it', ['Figura', 'Tabella', 'Equazione', 'Listato', 'Sezione']],
  ['ja', ['図{{number}}', '表{{number}}', '式{{number}}', 'リスト{{number}}', '{{number}}節']],
  ['nl', ['Figuur', 'Tabel', 'Vergelijking', 'Listing', 'Paragraaf']],
  ['pl', ['Rysunek', 'Tabela', 'Równanie', 'Listing', 'Sekcja']],
  ['pt', ['Figura', 'Tabela', 'Equação', 'Listagem', 'Seção']],
  ['ru', ['Рисунок', 'Таблица', 'Уравнение', 'Листинг', 'Раздел']],
  ['sv', ['Figur', 'Tabell', 'Ekvation', 'Listning', 'Avsnitt']],
  ['zh', ['图', '表', '公式', '代码', '第 {{number}} 节']]
])

/** Makes `Figure 1` of a kind and a number, by the settings or else the document's language. */
export function labeller(document: Document): (kind: Kind, number: string) => string {
  let words: Words | undefined

  return (kind, number) => {
    words ??= languages.get(localeOf(document).replace(/-.*/, '')) ?? english
    const label = document.settings.get(`labels.${kind}`) ?? words[kinds.indexOf(kind)] ?? ''
    const filled = fillTemplate(label, (name) => (name === 'number' ? number : undefined))
    return filled === label ? `${label} ${number}`.trim() : filled
  }
}
