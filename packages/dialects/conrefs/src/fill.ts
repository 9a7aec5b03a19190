import {coreRules, hintAmong, type Site} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {type Edit, lastAtOrBefore, MappedText, rules} from '@snekdown/dialect-shared'
import {withoutId} from './attributes.ts'
import type {Definition, Scanned} from './library.ts'
import type {Attributed, Mark, Range, Reference} from './scan.ts'

/** The entry with its references filled in. */
export function fillReferences(
  entry: Scanned,
  definitions: ReadonlyMap<string, Definition>,
  keepsAttributes: boolean,
  {run, includes}: Context
): MappedText {
  /** The ids that are being filled in, the outermost first. */
  const chain: string[] = []
  return render(entry, {start: 0, end: entry.text.length})

  function render({text, marks}: Scanned, {start, end}: Range): MappedText {
    const edits: Edit[] = []
    for (
      let index = lastAtOrBefore(marks, start, (mark) => mark.start);
      index < marks.length;
      index++
    ) {
      const mark = marks[index] as Mark
      if (mark.start >= end) break
      if (mark.start < start || mark.end > end) continue
      if (mark.kind !== 'reference') edits.push(...attributeEdits(mark))
      else if (!isExample(mark)) edits.push({...mark, text: fill(mark.id, text.siteAt(mark.start))})
    }
    const within = edits.map((edit) => ({
      ...edit,
      start: edit.start - start,
      end: edit.end - start
    }))
    return text.slice(start, end).edit(within)
  }

  /** A reference in code that cannot be filled in stays as it is. */
  function isExample({inCode, id}: Reference): boolean {
    return inCode && (!definitions.has(id) || chain.includes(id))
  }

  function attributeEdits(mark: Attributed): Edit[] {
    if (keepsAttributes && chain.length === 0) return []
    if (chain.length > 0) includes.spend(0, {source: run.entry})
    // A copy must not repeat the id.
    const rest = keepsAttributes ? withoutId(mark.attributes) : ''
    if (rest) return [{...mark.braces, text: rest}]
    if (mark.kind === 'block') return [{start: mark.start, end: mark.end, text: ''}]
    return [
      {start: mark.start, end: mark.content.start, text: ''},
      {start: mark.content.end, end: mark.end, text: ''}
    ]
  }

  function fill(id: string, site: Site): MappedText {
    const definition = definitions.get(id)
    if (!definition) {
      const hint = hintAmong(run, id, () => definitions.keys())
      includes.spend(0, site)
      run.report(rules['conref-unknown'], `No source defines the id \`${id}\`${hint}`, site)
      return MappedText.empty
    }

    const {file, mark} = definition
    includes.spend(
      mark.content.end - mark.content.start + mark.braces.end - mark.braces.start,
      site
    )
    includes.descend(chain.length + 1, site)
    if (chain.includes(id)) {
      const reason = `This reference leads in a circle: ${[...chain, id].join(' → ')}`
      includes.reportCycle(coreRules['import-cycle'], reason, site)
      return MappedText.empty
    }

    chain.push(id)
    const content = render(file, mark.content)
    chain.pop()
    const rest = keepsAttributes ? withoutId(mark.attributes) : ''
    return MappedText.join(
      rest && mark.kind === 'inline' ? ['[', content, ']', rest] : [content, rest]
    )
  }
}
