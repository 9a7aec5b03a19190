import type {Document} from './document.ts'

/** The document's language as a tag that `Intl` accepts. */
export function localeOf(document: Document): string {
  try {
    const tag = document.settings.get('metadata.language').replaceAll('_', '-')
    return Intl.getCanonicalLocales(tag)[0] ?? 'en'
  } catch {
    return 'en'
  }
}
