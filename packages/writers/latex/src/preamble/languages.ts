import {directionOf} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Preamble} from './preamble.ts'

/** These need packages that go with their fonts. */
const withOwnPackages = ['zh', 'ja', 'ko']

/** Load the hyphenation and the direction of a language. Gives babel's name for it, if any. */
export function useLanguage(
  tag: string,
  {locale}: PreparedDocument,
  preamble: Preamble
): string | undefined {
  // LaTeX speaks English as it is.
  if (tag === locale && /^en\b/.test(tag)) return undefined
  const {language, script} = new Intl.Locale(tag).maximize()
  const english = new Intl.DisplayNames('en', {type: 'language', fallback: 'none'}).of(language)
  if (!english || withOwnPackages.includes(language)) return undefined
  const name = english.toLowerCase().replace(/[^a-z]/g, '')
  preamble.use('babel', 'english', ...(directionOf(tag) === 'rtl' ? ['bidi=default'] : []))
  if (name === 'english') return name

  const main = language === new Intl.Locale(locale).language ? ',main' : ''
  // Its words would be in letters that pdfLaTeX's fonts lack.
  const imported = `\\babelprovide[import=${language}${main}]{${name}}`
  const bare = `\\babelprovide{${name}}`
  const full = `\\IfFileExists{babel-${language}.ini}{${imported}}{${bare}}`
  preamble.add(script === 'Latn' ? full : `\\ifPDFTeX${bare}\\else${full}\\fi`)
  return name
}
