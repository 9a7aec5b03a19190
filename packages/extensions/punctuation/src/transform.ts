import {eachProse, localeOf, type Run, type Steps, type Stretch, walkBlocks} from '@snekdown/core'
import type {SnekTermDefinition} from '@snekdown/model'
import {smarten} from './smarten.ts'
import {holdFrenchSpaces, isFrench} from './spaces.ts'

export function smartenPunctuation(run: Run): Steps {
  const {settings, entry} = run
  const isOn = (): boolean => settings.get('features.smart_punctuation') === true

  return {
    // After headings have their ids, and before lists and references copy their text.
    number() {
      const locale = localeOf(run)
      if (!isOn() && !isFrench(locale)) return
      eachProse(run, (stretches) => {
        const values = typeset(stretches, locale)
        for (const [index, {node, value}] of stretches.entries()) {
          if (node) node.value = values[index] ?? value
        }
      })
      for (const key of ['metadata.title', 'metadata.subtitle'] as const) {
        const [title, site] = [settings.get(key), settings.siteOf(key)]
        if (title && site) settings.set(key, {value: smartText(title), layer: 'options', site})
      }
    },
    finish() {
      if (isOn()) walkBlocks(run, [{snekTermDefinition: smartenTerm}])
    }
  }

  function smartenTerm(term: SnekTermDefinition): void {
    term.long = smartText(term.long)
    term.description &&= smartText(term.description)
  }

  function smartText(value: string): string {
    return typeset([{value, source: entry}], localeOf(run))[0] ?? value
  }

  function typeset(stretches: Stretch[], locale: string): string[] {
    const smart = isOn() ? smarten(stretches, locale) : undefined
    return stretches.map(({value, lang = locale}, index) => {
      const text = smart?.[index] ?? value
      return isFrench(lang) ? holdFrenchSpaces(text) : text
    })
  }
}
