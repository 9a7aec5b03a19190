// Typst has fonts for Latin, Greek, Cyrillic, Hebrew and math. Other scripts need the machine's.

/** In the order in which they are tried. */
export const builtInFonts = ['Libertinus Serif', 'New Computer Modern Math', 'DejaVu Sans Mono']

/** Serif families of Linux, macOS and Windows. Without them, Typst takes any font that will do. */
const families = {
  ja: ['Noto Serif CJK JP', 'Hiragino Mincho ProN', 'Yu Mincho'],
  ko: ['Noto Serif CJK KR', 'AppleMyungjo', 'Batang'],
  simplified: ['Noto Serif CJK SC', 'Songti SC', 'SimSun'],
  traditional: ['Noto Serif CJK TC', 'Songti TC', 'PMingLiU'],
  arabic: ['Noto Naskh Arabic', 'Amiri', 'Geeza Pro', 'Times New Roman', 'DejaVu Sans'],
  emoji: ['Noto Color Emoji', 'Apple Color Emoji', 'Segoe UI Emoji']
}

/** Characters that Typst's own fonts may lack. */
export const rareCharacters = /[^\0-\u017f\u2010-\u2027]/gu

/** The families to try for the scripts that a text uses. */
export function fontsFor(text: string, locale: string): string[] {
  const rare = [...new Set(text.match(rareCharacters))].join('')
  const {language, script} = new Intl.Locale(locale).maximize()
  const wanted: (keyof typeof families)[] = []

  if (/\p{sc=Han}/u.test(rare) && language === 'zh') {
    wanted.push(script === 'Hant' ? 'traditional' : 'simplified')
  }
  if (language === 'ja' || /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(rare)) wanted.push('ja')
  if (/\p{sc=Hangul}/u.test(rare)) wanted.push('ko')
  if (/\p{sc=Han}/u.test(rare)) wanted.push('simplified')
  if (/\p{sc=Arabic}/u.test(rare)) wanted.push('arabic')
  if (/\p{Emoji_Presentation}/u.test(rare)) wanted.push('emoji')
  return [...new Set(wanted)].flatMap((name) => families[name])
}
