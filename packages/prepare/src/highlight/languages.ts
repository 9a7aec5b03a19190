import {createRequire} from 'node:module'
import type {HLJSApi, LanguageFn} from 'highlight.js'
import core from 'highlight.js/lib/core'
import {languageNamed} from './aliases.ts'

const requireModule = createRequire(import.meta.url)

/** One for each language, so that a result never depends on what else a document holds. */
const highlighters = new Map<string, HLJSApi>()

/** Code as HTML, or nothing if the language is unknown. */
export function highlight(name: string, code: string): string | undefined {
  const language = languageNamed(name)
  let highlighter = highlighters.get(language)
  if (!highlighter) {
    if (!grammarOf(language)) return undefined
    highlighter = core.newInstance()
    register(highlighter, language)
    highlighters.set(language, highlighter)
  }
  return highlighter.highlight(code, {language, ignoreIllegals: true}).value
}

function grammarOf(language: string): LanguageFn | undefined {
  if (!/^[a-z\d][\w-]{0,30}$/.test(language) || language === 'plaintext') return undefined
  try {
    return requireModule(`highlight.js/lib/languages/${language}`)
  } catch {
    return undefined
  }
}

/** Register a language, and those that stand inside it, as CSS does in HTML. */
function register(highlighter: HLJSApi, language: string): void {
  const grammar = highlighter.listLanguages().includes(language) ? undefined : grammarOf(language)
  if (!grammar) return
  highlighter.registerLanguage(language, grammar)

  const modes = new Set<unknown>([highlighter.getLanguage(language)])
  for (const mode of modes) {
    if (typeof mode !== 'object' || mode === null) continue
    for (const [key, value] of Object.entries(mode)) {
      if (key === 'subLanguage')
        for (const inner of [value].flat()) register(highlighter, languageNamed(inner))
      else if (key !== 'keywords') modes.add(value)
    }
  }
}
