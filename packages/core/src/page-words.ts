/** What stands before and after a page's number, by language. */
const pageWords: Readonly<Record<string, [string, string?]>> = {
  en: ['page\u00a0'],
  cs: ['strana\u00a0'],
  da: ['side\u00a0'],
  de: ['Seite\u00a0'],
  es: ['página\u00a0'],
  fi: ['sivu\u00a0'],
  fr: ['page\u00a0'],
  it: ['pagina\u00a0'],
  ja: ['', 'ページ'],
  ko: ['', '쪽'],
  nb: ['side\u00a0'],
  nl: ['pagina\u00a0'],
  pl: ['strona\u00a0'],
  pt: ['página\u00a0'],
  ru: ['с.\u00a0'],
  sv: ['sida\u00a0'],
  tr: ['sayfa\u00a0'],
  uk: ['с.\u00a0'],
  zh: ['第', '页']
}

/** What stands before and after the number in `page 12`, in a language. */
export function pageWordsOf(locale: string): [string, string?] {
  return pageWords[locale.replace(/-.*/, '')] ?? ['p.\u00a0']
}
