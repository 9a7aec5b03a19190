// The words of captions, references and titles.
import {isTable, kindsOf, labelFor, type Run, textOf} from '@snekdown/core'
import {calloutKinds, figureKinds, ownFloats, statementKinds} from '../read/labels.ts'
import {type Entry, metadataOf} from './store.ts'

const prefixes = new Map([
  ...figureKinds,
  ...statementKinds,
  ...calloutKinds,
  ['eq', 'equation'],
  ['sec', 'section'],
  ['ch', 'chapter'],
  ['apx', 'appendix']
])

/** Besides Quarto's `crossref.fig-title` and the like. */
const titleKeys: Record<string, string[]> = {
  figure: ['figureTitle', 'fignos-caption-name'],
  table: ['tableTitle', 'tablenos-caption-name'],
  listing: ['listingTitle'],
  appendix: ['crossref.appendix-title'],
  proof: ['language.environment-proof-title'],
  contents: ['toc-title', 'language.toc-title-document'],
  figures: ['lof-title', 'lofTitle', 'crossref.lof-title', 'language.crossref-lof-title'],
  tables: ['lot-title', 'lotTitle', 'crossref.lot-title', 'language.crossref-lot-title'],
  listings: ['lolTitle', 'crossref.lol-title'],
  abstract: ['abstract-title', 'language.section-title-abstract']
}

/** Those of pandoc-crossref and pandoc-xnos. */
const prefixKeys: Record<string, string[]> = {
  figure: ['figPrefix', 'fignos-plus-name'],
  table: ['tblPrefix', 'tablenos-plus-name'],
  listing: ['lstPrefix'],
  equation: ['eqnPrefix', 'eqnos-plus-name'],
  section: ['secPrefix', 'secnos-plus-name']
}

/** Gives kinds their words for references, and returns the settings for their labels. */
export function readWords(run: Run): [key: string, Entry][] {
  const store = metadataOf(run)
  const labels: [string, Entry][] = []
  for (const [name, kind] of kindsOf(run)) {
    const prefix = [...prefixes].find(([, known]) => known === name)?.[0]
    const keys = (end: string): string[] =>
      prefix ? [`language.crossref-${prefix}-${end}`, `crossref.${prefix}-${end}`] : []
    const callout = `language.callout-${name}-title`
    const title = store.get(...keys('title'), ...(titleKeys[name] ?? [callout]))
    const own = store.get(...keys('prefix'), ...(prefixKeys[name] ?? []))
    // A translation's title is its prefix too, but `fig-title` changes only captions.
    const keepsWord = prefix && store.get(`crossref.${prefix}-title`) && figureKinds.has(prefix)
    const reference = own
      ? textOf([own.value].flat()[0])
      : keepsWord
        ? labelFor(run, name)
        : undefined
    const plural = Array.isArray(own?.value) ? textOf(own.value[1]) : undefined
    if (reference !== undefined) kindsOf(run).set(name, {...kind, reference, plural})
    if (title)
      labels.push([
        `labels.${name}`,
        {...title, value: textOf(title.value)?.replace(/^#+ |\*/g, '')}
      ])
  }
  return labels
}

/** Quarto's `crossref.custom`, such as videos or supplementary figures. */
export function declareFloats(run: Run): void {
  for (const {value} of metadataOf(run).items('crossref.custom')) {
    const float = isTable(value) ? value : {}
    const [key, word] = [textOf(float.key), textOf(float['reference-prefix'])]
    if (!key || !word || kindsOf(run).has(key)) continue
    const number = float['space-before-numbering'] === false ? '{{number}}' : ''
    const label = (textOf(float['caption-prefix']) ?? word) + number
    kindsOf(run).set(key, {label, reference: word + number})
    ownFloats(run).add(key)
  }
}
