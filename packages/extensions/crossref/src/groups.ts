import {kindsOf, localeOf, type Run} from '@snekdown/core'
import {plainText, type SnekRef, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {pluralOf} from './kinds.ts'

/** References that stand side by side, as one phrase: "Figures 1–3 and 5, Table 2". */
export function joinReferences(run: Run, references: SnekRef[]): PhrasingContent[] {
  const byWord = new Map<string | SnekRef, SnekRef[]>()
  for (const reference of references) {
    const key = wordBefore(reference) || reference
    const others = byWord.get(key) ?? []
    if (!others.some(({target}) => target === reference.target)) others.push(reference)
    byWord.set(key, others)
  }
  return [...byWord].flatMap(([word, members], index) => [
    ...(index > 0 ? [text(', ')] : []),
    ...(typeof word === 'string' && members.length > 1
      ? [text(`${pluralFor(word, members[0]?.targetKind ?? '')}\u00A0`), ...numbersOf(run, members)]
      : members)
  ])

  function pluralFor(word: string, kind: string): string {
    const {language} = new Intl.Locale(localeOf(run))
    return kindsOf(run).get(kind)?.plural ?? pluralOf(word, kind, language)
  }
}

/** The word of a label that is a word and a number. */
function wordBefore(reference: SnekRef): string {
  const [, word = '', number] = /^(.+)\s(\S+)$/.exec(plainText(reference)) ?? []
  return number === reference.targetNumber ? word : ''
}

function numbersOf(run: Run, references: SnekRef[]): PhrasingContent[] {
  const numberOf = (reference: SnekRef | undefined): string => reference?.targetNumber ?? ''
  const links = references.map(
    (reference): SnekRef => ({...reference, show: 'number', children: [text(numberOf(reference))]})
  )
  const runs: SnekRef[][] = []
  for (const link of links.sort((a, b) =>
    numberOf(a).localeCompare(numberOf(b), 'en', {numeric: true})
  )) {
    const last = runs.at(-1)
    if (last && successorOf(numberOf(last.at(-1))) === numberOf(link)) last.push(link)
    else runs.push([link])
  }
  const items = runs.flatMap((members): PhrasingContent[][] =>
    members.length < 3
      ? members.map((link) => [link])
      : [[...members.slice(0, 1), text('–'), ...members.slice(-1)]]
  )
  return new Intl.ListFormat(localeOf(run))
    .formatToParts(items.map((_, index) => String(index)))
    .flatMap(({type, value}) => (type === 'element' ? (items[Number(value)] ?? []) : text(value)))
}

/** 2.3 is followed by 2.4, and 1a by 1b. */
function successorOf(number: string): string {
  return number.replace(/\d+$|(?<![a-z])[a-z]$/i, (last) =>
    /\d/.test(last) ? String(Number(last) + 1) : String.fromCharCode(last.charCodeAt(0) + 1)
  )
}
