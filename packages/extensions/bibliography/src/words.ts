import {englishOrdinal} from '@snekdown/core'

const english = {
  ordinal: englishOrdinal,
  and: 'and',
  in: 'In',
  editor: 'ed.',
  edition: 'ed.',
  accessed: 'accessed',
  page: 'p.',
  pages: 'pp.',
  chapter: 'ch.',
  section: 'sec.',
  paragraph: 'para.',
  volume: 'vol.',
  issue: 'no.',
  part: 'pt.',
  figure: 'fig.',
  table: 'tab.',
  equation: 'eq.',
  appendix: 'app.',
  column: 'col.',
  line: 'l.',
  note: 'n.',
  verse: 'v.'
}

/** The words of the built-in style, such as "vol.", by language. */
export type Words = typeof english

const german: Words = {
  ordinal: (number) => `${number}.`,
  and: 'und',
  in: 'In',
  editor: 'hrsg. von',
  edition: 'Aufl.',
  accessed: 'abgerufen am',
  page: 'S.',
  pages: 'S.',
  chapter: 'Kap.',
  section: 'Abschn.',
  paragraph: 'Abs.',
  volume: 'Bd.',
  issue: 'Nr.',
  part: 'Teil',
  figure: 'Abb.',
  table: 'Tab.',
  equation: 'Gl.',
  appendix: 'Anh.',
  column: 'Sp.',
  line: 'Z.',
  note: 'Anm.',
  verse: 'V.'
}

export function wordsFor(locale: string): Words {
  return /^de\b/.test(locale) ? german : english
}
