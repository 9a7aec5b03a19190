// LaTeX's counters: those of figures, tables and chapters, and an author's own.
import {defineState, type Place, type Run} from '@snekdown/core'
import {letters, roman, type SnekCounting} from '@snekdown/crossref/toolkit'
import {plainText, text} from '@snekdown/model'
import type {Heading, Parents, RootContent, Text} from 'mdast'
import {numberHeadings} from '../read/numbers.ts'
import {byName, type Call, callsIn, piecesOf} from './call.ts'
import type {TexContext} from './text.ts'

const countersOf = defineState(
  () => new Map<string, {count: number; within?: string | undefined}>()
)

/** The number that the next `\label` in the same paragraph names. */
const currentOf = defineState((): {number?: string | undefined; parent?: Parents} => ({}))

/** What the text, and not its header, has set `secnumdepth` to. */
const depthOf = defineState(() => ({level: Number.POSITIVE_INFINITY}))

/** The commands of a preamble that change how the document counts. */
const inPreamble = defineState((): Call[] => [])

const numerals = byName<(count: number) => string>({
  'arabic value': String,
  roman: (count) => roman(count).toLowerCase(),
  Roman: roman,
  alph: (count) => letters(count).toLowerCase(),
  Alph: letters
})

const counted = byName({
  figure: 'figure',
  table: 'table',
  equation: 'equation',
  'lstlisting codelisting listing': 'listing',
  algorithm: 'algorithm'
})

/** Beyond this, a roman numeral would only fill the page. */
const largest = 99_999
const command = /^(?:(?:new|set|addto|(?:ref)?step)counter|counterwith(?:in|out)|numberwithin)$/
const redefinition = /^\\(?:renewcommand\*?|g?def)[\s{]*\\the([a-z]+)[\s}]*\{(.*)\}$/s

export function numeral(style: string, count: number): string | undefined {
  return numerals.get(style)?.(style === 'arabic' ? count : Math.max(0, count))
}

export function noteCounters(run: Run, tex: string): void {
  for (const {groups, options} of callsIn(tex, /\\newcounter\b/g))
    countersOf(run).set(groups[0] ?? '', {count: 0, within: options[0]})
}

/** Keep the top-level commands of a header for `startCounting`. */
export function noteCounting(run: Run, header: string): void {
  if (!/counter|numberwithin|\\the/.test(header)) return
  for (const piece of piecesOf(header)) if (piece.type === 'call') inPreamble(run).push(piece)
}

/** Call this once the class of the document is known. It gives what the body starts with. */
export function startCounting(run: Run): RootContent[] {
  return inPreamble(run).flatMap((call) => {
    changeOwn(run, call)
    return countingFor(run, call)
  })
}

/** A heading starts the counters within it again. Below `secnumdepth`, it has no number. */
export function enterHeading(run: Run, heading: Heading): void {
  const level = heading.depth - Number(hasChapters(run))
  if (level > depthOf(run).level && heading.role !== 'part') heading.unnumbered = true
  else restartWithin(run, ['chapter', 'section', 'subsection'][level] ?? '')
}

/** Give the next label a number, or none. */
export function setCurrent(run: Run, number: string | undefined, {parent}: Place): void {
  Object.assign(currentOf(run), {number, parent})
}

export function takeCurrent(run: Run, place: Place): string | undefined {
  const {number, parent} = currentOf(run)
  setCurrent(run, undefined, place)
  return parent === place.parent ? number : undefined
}

/** A command that sets or shows a counter. */
export function readCounter(call: Call, {run, place, read}: TexContext): RootContent[] | undefined {
  const {name, groups, value} = call
  const [subject = ''] = groups
  const counters = countersOf(run)
  if (command.test(name)) {
    changeOwn(run, call)
    if (name === 'setcounter' && subject === 'secnumdepth') {
      depthOf(run).level = countIn(groups[1] ?? '') ?? Number.NEGATIVE_INFINITY
      if (depthOf(run).level > 0) numberHeadings(run)
    }
    if (name === 'refstepcounter' && counters.has(subject))
      setCurrent(run, plainText(read(`\\the${subject}`)), place)
    return countingFor(run, call)
  }
  const own = name.startsWith('the') ? counters.get(name.slice(3)) : undefined
  const current = own ? text(String(own.count)) : headingNumber(run, name)
  if (current)
    return [current, ...(value.endsWith(' ') ? [text(' ')] : []), ...groups.flatMap(read)]
  const count = counters.get(subject)?.count
  const shown = count === undefined ? undefined : numeral(name, count)
  return shown === undefined ? undefined : [text(shown)]
}

/** `\thechapter` and its kin. Numbering fills the text in. */
function headingNumber(run: Run, name: string): Text | undefined {
  const index = ['thechapter', 'thesection', 'thesubsection', 'thesubsubsection'].indexOf(name)
  if (index < 0) return undefined
  return {...text('0'), data: {snekLevel: Math.max(1, index + Number(hasChapters(run)))}}
}

function changeOwn(run: Run, {name, value, groups: [subject = '', typed = '']}: Call): void {
  const counters = countersOf(run)
  if (name === 'newcounter') noteCounters(run, value)
  const counter = counters.get(subject)
  if (!counter) return
  const other = /^\\(?:value|arabic)\{(\w+)\}$|^\\the(\w+)$/.exec(typed.trim())
  const amount = other
    ? (counters.get(other[1] ?? other[2] ?? '')?.count ?? 0)
    : (countIn(typed) ?? 0)
  if (name === 'setcounter') counter.count = amount
  else if (name === 'addtocounter') counter.count = Math.min(largest, counter.count + amount)
  else if (name.endsWith('stepcounter')) {
    counter.count++
    restartWithin(run, subject)
  }
}

function restartWithin(run: Run, outer: string): void {
  for (const counter of countersOf(run).values()) if (counter.within === outer) counter.count = 0
}

const countIn = (typed: string): number | undefined =>
  /^\s*-?\d{1,4}\s*$/.test(typed) ? Number(typed) : undefined

const hasChapters = (run: Run): boolean => run.settings.get('style.class') === 'book'

/** What a call changes in the numbers that we give, such as `\renewcommand{\thefigure}{S…}`. */
export function countingFor(run: Run, {name, value, groups}: Call): RootContent[] {
  const [, redefined, format = ''] = redefinition.exec(value) ?? []
  const [subject = '', argument = ''] = redefined ? [redefined] : groups
  const top = hasChapters(run) ? 'chapter' : 'section'
  if (subject === top && format.includes('\\Alph'))
    return [{type: 'snekDivision', division: 'appendix'}]
  const isTop = subject === top
  const kind = isTop ? 'chapter' : counted.get(subject)
  if (!kind) return []
  const counting = (change: Partial<SnekCounting>): RootContent[] => [
    {type: 'snekCounting', kind, ...change}
  ]

  const count = name === 'setcounter' ? countIn(argument) : undefined
  if (count !== undefined) return counting({count: Math.max(count, isTop ? -1 : 0)})
  if (/^(?:counter|number)with/.test(name) && argument === top)
    return counting({byChapter: name.endsWith('in')})
  const ownCount = `\\arabic{${subject}}`
  const parts = format
    .trim()
    .slice(0, -ownCount.length)
    .split(new RegExp(String.raw`\\the${top}\b *|\\(?:arabic|Alph)\{${top}\}`))
  if (!format.trim().endsWith(ownCount) || parts.join().includes('\\')) return []
  return counting({prefix: parts.map((part) => part.replace(/[{}]/g, '')).join('{{chapter}}')})
}
