import {eachProse, localeOf, type Run, type Steps, walkBlocks} from '@snekdown/core'
import type {SnekTermDefinition} from '@snekdown/model'
import {quoteMarksOf} from './marks.ts'
import {smarten} from './smarten.ts'

export function smartenPunctuation(run: Run): Steps {
  const {settings, entry} = run
  const isOn = (): boolean => settings.get('features.smart_punctuation') === true

  return {
    // After headings have their ids, and before lists and references copy their text.
    number() {
      if (!isOn()) return
      const marks = quoteMarksOf(localeOf(run))
      eachProse(run, (stretches) => {
        for (const [index, value] of smarten(stretches, marks)?.entries() ?? []) {
          const node = stretches[index]?.node
          if (node) node.value = value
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
    return smarten([{value, source: entry}], quoteMarksOf(localeOf(run)))?.[0] ?? value
  }
}
