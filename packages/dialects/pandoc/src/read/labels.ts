// What the start of an id says of the thing that has it: `fig-a` in Quarto, `fig:a` in pandoc-crossref.
import {defineState, type Kind, type Run} from '@snekdown/core'

export const figureKinds = new Map([
  ['fig', 'figure'],
  ['tbl', 'table'],
  ['lst', 'listing']
])

export const statementKinds = new Map([
  ['thm', 'theorem'],
  ['lem', 'lemma'],
  ['cor', 'corollary'],
  ['prp', 'proposition'],
  ['cnj', 'conjecture'],
  ['def', 'definition'],
  ['exm', 'example'],
  ['exr', 'exercise'],
  ['sol', 'solution'],
  ['rem', 'remark'],
  ['alg', 'algorithm']
])

export const calloutKinds = new Map([
  ['nte', 'note'],
  ['tip', 'tip'],
  ['wrn', 'warning'],
  ['imp', 'important'],
  ['cau', 'caution']
])

const otherPrefixes = new Set(['sec', 'eq', ...calloutKinds.keys()])

/** The kinds above that Snekdown does not have itself. */
export const kinds: Record<string, Kind> = {
  conjecture: {
    always: true,
    label: {en: 'Conjecture', de: 'Vermutung', es: 'Conjetura', it: 'Congettura', pt: 'Conjectura'}
  },
  solution: {
    always: true,
    label: {en: 'Solution', de: 'Lösung', es: 'Solución', it: 'Soluzione', pt: 'Solução'}
  },
  algorithm: {
    always: true,
    label: {en: 'Algorithm', de: 'Algorithmus', es: 'Algoritmo', fr: 'Algorithme', it: 'Algoritmo'}
  }
}

/** The keys of Quarto's `crossref.custom`, each of which is also the name of its kind. */
export const ownFloats = defineState(() => new Set<string>())

export function ownFloatOf(run: Run, id: string | undefined): string | undefined {
  return ownFloats(run).has(prefixOf(id)) ? prefixOf(id) : undefined
}

export function prefixOf(id: string | undefined): string {
  return /^([a-z]+)[-:]/i.exec(id ?? '')?.[1]?.toLowerCase() ?? ''
}

/** Whether `@key` has the form of a reference, rather than of a citation. */
export function isReferenceKey(key: string): boolean {
  const prefix = /[-:]./.test(key) ? prefixOf(key) : ''
  return figureKinds.has(prefix) || statementKinds.has(prefix) || otherPrefixes.has(prefix)
}
