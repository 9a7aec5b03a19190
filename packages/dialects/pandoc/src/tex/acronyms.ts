// Short forms as the packages glossaries and acronym define them.
import {defineState, type Run} from '@snekdown/core'
import {Scan} from '@snekdown/syntax-kit'
import {type Call, readCall, valueIn} from './call.ts'

const acronymsOf = defineState(
  () => new Map<string, {short: string; long: string; isUsed?: true}>()
)

const use = /^(?:gls|acr(?:short|long|full)|ac[slf]?(?=p?$))(pl?)?$/i

export function noteAcronyms(run: Run, tex: string): void {
  const scan = new Scan(tex)
  for (const {0: command, index} of tex.matchAll(
    /\\(?:newacronym|newglossaryentry|acro(?:def)?)(?=[[{])/g
  )) {
    let end = index + command.length
    for (
      let next: number | undefined = end;
      next;
      next = scan.groupEnd(end) ?? scan.bracketEnd(end)
    )
      end = next
    const {groups, options} = readCall(tex.slice(index, end))
    const [key = '', first = '', second] = groups
    const [short, long] = second === undefined ? [options[0] ?? key, first] : [first, second]
    // An entry of a glossary has a name, and no long form.
    const name = command.endsWith('entry') && (valueIn(first, 'text') ?? valueIn(first, 'name'))
    acronymsOf(run).set(key, name ? {short: name, long: name, isUsed: true} : {short, long})
  }
}

/** The TeX for `\gls{key}` or `\ac{key}`: in full the first time, and short after that. */
export function acronymFor(run: Run, {name, groups: [key = '']}: Call): string | undefined {
  const [isUse, plural] = use.exec(name) ?? []
  const known = isUse ? acronymsOf(run).get(key) : undefined
  if (!known) return undefined
  const [short, long] = [known.short, known.long].map((form) => (plural ? `${form}s` : form))
  const isPlain = /^(?:gls|ac)(?:pl?)?$/i.test(name)
  const isFull = isPlain ? !known.isUsed : /full|^acf/i.test(name)
  if (isPlain) known.isUsed = true
  const text = (isFull ? `${long} (${short})` : /long|^acl/i.test(name) ? long : short) ?? ''
  return /^[A-Z]/.test(name) ? text.replace(/^./, (first) => first.toUpperCase()) : text
}
