import {fillTemplate} from './keys.ts'
import {localeOf} from './language.ts'
import {translateLabel} from './parts.ts'
import type {Run} from './run.ts'
import {defineSetting, type Setting} from './settings/custom.ts'
import {text} from './settings/types.ts'
import {defineState} from './state.ts'

/** A kind of numbered thing, such as `figure`. Nodes name it in their `kind`. */
export interface Kind {
  /**
   * `Figure`, or that word by language with `en` for all others. `{{number}}` in it places the
   * number, which otherwise follows. The setting `labels.KIND` wins over it.
   */
  label: string | Readonly<Record<string, string>>
  /** What a reference says instead of the label, such as `Fig.`. */
  reference?: string | undefined
  /** What a reference to several says, such as `Figs.`. */
  plural?: string | undefined
  /** Whether a node gets a number even if it has no id. @default false */
  always?: boolean | undefined
  /** Another kind, whose count this one shares. That kind has a count of its own. */
  counter?: string | undefined
}

/** The kinds of a run's extensions, by name. */
export const kindsOf = defineState(() => new Map<string, Kind>())

export function labelSetting(kind: string): Setting<string | undefined> {
  return defineSetting<string | undefined>(`labels.${kind}`, text, undefined)
}

const languageOf = defineState((run) => ({code: localeOf(run).replace(/-.*/, '')}))

/** A plugin that labels nothing does not load the translations. */
export const isTranslated = (run: Run): boolean =>
  kindsOf(run).size > 0 && !/^en\b/.test(localeOf(run))

/** Words in the document's language, unless that is English or has none. */
export const translationFor = (run: Run, key: string): string | undefined =>
  isTranslated(run) ? translateLabel(key, languageOf(run).code) : undefined

/**
 * Makes `Figure 1` of a kind and a number, by the settings or else the document's language.
 * With no number, it is the word alone.
 */
export function labelFor(run: Run, kind: string, number = ''): string {
  const words = kindsOf(run).get(kind)?.label ?? kind.charAt(0).toUpperCase() + kind.slice(1)
  const {code} = languageOf(run)
  const standard =
    typeof words === 'string' ? words : (words[code] ?? translateLabel(kind, code) ?? words.en)
  return withNumber(run.settings.get(labelSetting(kind)) ?? standard ?? '', number)
}

/** As `labelFor`, for the text of a reference. */
export function referenceFor(run: Run, kind: string, number: string): string {
  const word = kindsOf(run).get(kind)?.reference
  return word === undefined ? labelFor(run, kind, number) : withNumber(word, number)
}

function withNumber(label: string, number: string): string {
  const filled = fillTemplate(label, (name) => (name === 'number' ? number : undefined))
  return (filled === label ? `${label} ${number}` : filled).trim()
}
