/** What opens and closes a quotation that was typed with `"`, and one typed with `'`. */
export type QuoteMarks = Record<'"' | "'", readonly [open: string, close: string]>

const languagesByMarks = {
  '„“‚‘': 'bg cs de et is ka lt mk sk sl',
  '„”‚’': 'bs hr sr',
  '„”«»': 'pl ro',
  '„”»«': 'hu',
  '«»„“': 'be ru uk',
  '«»“”': 'ar ca el es eu fa fr gl it pt-PT sq',
  '«»‘’': 'nb nn no',
  '«»‹›': 'de-CH de-LI fr-CH it-CH',
  '»«›‹': 'da',
  '””’’': 'fi sv',
  '「」『』': 'ja yue zh-Hant zh-HK zh-MO zh-TW',
  // Hebrew is printed with straight ones, which also mark its abbreviations.
  '""\'\'': 'he yi'
}

const marksByLanguage = new Map(
  Object.entries(languagesByMarks).flatMap(([marks, tags]) =>
    tags.split(' ').map((tag): [string, string] => [tag, marks])
  )
)

const marksByTag = new Map<string, QuoteMarks>()

export function quoteMarksOf(tag: string): QuoteMarks {
  const marks = marksByTag.get(tag) ?? lookUp(tag)
  marksByTag.set(tag, marks)
  return marks
}

function lookUp(tag: string): QuoteMarks {
  const {language, script, region} = new Intl.Locale(tag)
  const known = [`${language}-${script ?? region}`, language].map((key) => marksByLanguage.get(key))
  const [open = '', close = '', innerOpen = '', innerClose = ''] = known.find(Boolean) ?? '“”‘’'
  const gap = language === 'fr' ? '\u00a0' : ''
  return {'"': [open + gap, gap + close], "'": [innerOpen, innerClose]}
}
