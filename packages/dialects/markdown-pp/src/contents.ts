import {escapeHtml} from '@snekdown/core'
import type {Context, Edit, MappedText} from '@snekdown/dialect-shared'
import {directiveLines, endingOf} from '@snekdown/dialect-shared'
import {headingsOf} from './headings.ts'

const inlineLink = /\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g

/** Follow `!TOC`: number the headings below the first one, and list them at each. */
export function expandContents(text: MappedText, {includes}: Context): MappedText {
  const markers = [...directiveLines(text.value, /^!TOC(?:[ \t]+([1-6]))?[ \t]*$/)]
  const [first] = markers
  if (!first) return text

  const ending = endingOf(text.value)
  const depths = markers.map(({match}) => Number(match[1] ?? 6))
  const deepest = depths.reduce((a, b) => Math.max(a, b))
  const headings = headingsOf(text.value).filter(({line}) => line.start > first.start)
  const top = headings.reduce((least, {depth}) => Math.min(least, depth), Infinity)
  const uniqueAnchor = anchorMaker()
  const entries: {depth: number; line: string}[] = []
  const edits: Edit[] = []
  let counters: number[] = []

  for (const {line, title, titleStart, depth: level} of headings) {
    const depth = level - top + 1
    const plain = title.replace(inlineLink, '$1')
    const anchor = uniqueAnchor(escapeHtml(plain.toLowerCase().replace(/[\s,()]/g, '')))
    if (depth > deepest) continue

    const before = counters
    counters = Array.from({length: depth}, (_, at) => (before[at] ?? 0) + Number(at === depth - 1))
    const number = `${counters.join('.')}\\.`
    entries.push({depth, line: `${number}  [${escapeHtml(plain)}](#${anchor})  ${ending}`})
    edits.push(
      {start: line.start, end: line.start, text: `<a name="${anchor}"></a>${ending}${ending}`},
      {start: titleStart, end: titleStart, text: `${number} `}
    )
  }

  for (const [index, {start, next}] of markers.entries()) {
    const listed = entries.filter(({depth}) => depth <= (depths[index] ?? deepest))
    const list = listed.map(({line}) => line).join('')
    includes.spend(list.length + entries.length, text.siteAt(start))
    edits.push({start, end: next, text: list})
  }
  return text.edit(edits)
}

function anchorMaker(): (wanted: string) => string {
  const repeats = new Map<string, number>()
  return (wanted) => {
    let anchor = wanted
    let count = repeats.get(wanted) ?? 0
    while (repeats.has(anchor)) anchor = `${wanted}-${++count}`
    repeats.set(anchor, 0).set(wanted, count)
    return anchor
  }
}
