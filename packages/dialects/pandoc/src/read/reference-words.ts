// What authors type before a reference: its word, or the marks of pandoc-fignos and its kin.
import {labelFor, type Run} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import {metadataOf} from '../metadata/store.ts'
import {figureKinds, prefixOf, statementKinds} from './labels.ts'

const kinds = new Map([
  ...[...figureKinds, ...statementKinds].map(([prefix, kind]): [string, string[]] => [
    prefix,
    [kind]
  ]),
  ['eq', ['equation']],
  ['sec', ['section', 'chapter', 'appendix']]
])

/** pandoc-xnos gives no word unless `cleveref` is on. */
function isBareByDefault(run: Run): boolean {
  const store = metadataOf(run)
  return (
    store.hasFilter(/^pandoc-(?:x|fig)nos$/) &&
    !store.isOn('cleveref', 'xnos-cleveref', 'fignos-cleveref')
  )
}

/** `Figure @fig:a` and `!@fig:a` need no word. Takes the marks of `+@fig:a` and `{@fig:a}` away. */
export function showsNumberAlone(
  run: Run,
  key: string,
  before: PhrasingContent | undefined,
  after: PhrasingContent | undefined
): boolean {
  if (before?.type !== 'text') return isBareByDefault(run)
  const [marks = '', brace, mark] = /(?:(\{)|(?<=^|[\s(]))([+*!]?)$/.exec(before.value) ?? []
  const closer = brace && after?.type === 'text' && after.value.startsWith('}') ? after : undefined
  if (closer) closer.value = closer.value.slice(1)
  if (marks && (closer || !brace)) before.value = before.value.slice(0, -marks.length)
  if (mark) return mark === '!'
  if (isBareByDefault(run)) return true

  const [, word, dot] = /(?<!\p{L})(\p{L}{2,})(\.?)\s\(?$/u.exec(before.value.slice(-40)) ?? []
  const typed = word?.toLowerCase()
  if (!typed) return false
  const labels = (kinds.get(prefixOf(key)) ?? []).flatMap((kind) => [kind, labelFor(run, kind)])
  const stem = typed.replace(/s$/, '')
  // A whole word before a full stop ends a sentence.
  return labels
    .map((label) => label.toLowerCase())
    .some((label) =>
      dot ? label !== stem && label.startsWith(stem) : label === stem || label === typed
    )
}
