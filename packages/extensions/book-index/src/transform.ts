import {
  hintAmong,
  idsOf,
  limitProblem,
  localeOf,
  type Run,
  type Section,
  type Site,
  type Steps,
  sectionsOf,
  walk
} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {SnekIndex, SnekIndexMark} from '@snekdown/model'
import {defineBlock, defineInline, isDefined, type Use} from '@snekdown/placeholders/toolkit'
import type {Nodes} from 'mdast'
import {indexLines, type PlacedMark} from './lines.ts'
import {rules} from './rules.ts'

const markFields = {term: fields.text, sub: fields.text, see: fields.text}

export function buildIndex(run: Run): Steps {
  const marks: PlacedMark[] = []
  let hasMarks = false
  let insertedBytes = 0

  return {
    // Defined in this late phase, so that a document's own placeholders of these names win.
    prepare() {
      if (!isDefined(run, 'index')) defineInline(run, 'index', readMark)
      if (!isDefined(run, 'idx')) defineBlock(run, 'idx', insertIndex)
    },
    number() {
      if (hasMarks) placeMarks()
    }
  }

  function readMark({metadata, site}: Use): SnekIndexMark[] {
    const values = readMetadata(run, metadata, markFields, site)
    const [term, sub, see] = [values.term, values.sub, values.see].map(
      (value) => value?.normalize().replace(/\s+/g, ' ').trim() || undefined
    )
    if (term === undefined) {
      const reason =
        '`[[index]]` marks a place, and needs `[term="…"]`. `[[idx]]` inserts the index'
      run.report(rules['index-no-term'], reason, site)
      return []
    }
    hasMarks = true
    return [{type: 'snekIndexMark', term, sub, see}]
  }

  /** Gives each mark its id and its section. That of a footnote is where it is first called. */
  function placeMarks(): void {
    const sections = new Map<Nodes, Section>(sectionsOf(run).map((one) => [one.heading, one]))
    const calledIn = new Map<string, Section | undefined>()
    const pointers: [string, Site][] = []
    let current: Section | undefined

    const sectionOf = (ancestors: readonly Nodes[]): Section | undefined => {
      const note = ancestors.find((node) => node.type === 'footnoteDefinition')
      if (note) return calledIn.get(note.identifier)
      return ancestors.map((node) => sections.get(node)).find(Boolean) ?? current
    }

    walk(run, [
      {
        heading(node) {
          current = sections.get(node) ?? current
        },
        footnoteReference({identifier}, {ancestors}) {
          if (!calledIn.has(identifier)) calledIn.set(identifier, sectionOf(ancestors))
        },
        snekIndexMark(mark, place) {
          const note = place.ancestors.find((node) => node.type === 'footnoteDefinition')
          // A footnote that nothing calls is not shown.
          if (note && !calledIn.has(note.identifier)) return []
          mark.id = idsOf(run).unique(`idx-${marks.length + 1}`)
          marks.push({mark, section: sectionOf(place.ancestors)})
          if (mark.see) pointers.push([mark.see, place])
          return undefined
        }
      }
    ])
    checkPointers(pointers)
  }

  function checkPointers(pointers: readonly [string, Site][]): void {
    const terms = new Set(
      marks.flatMap(({mark: {term, sub}}) => (sub ? [term, `${term}, ${sub}`] : term))
    )
    for (const [see, site] of pointers) {
      if (terms.has(see)) continue
      const reason = `The index has no term \`${see}\`${hintAmong(run, see, () => terms)}`
      run.report(rules['index-see-unknown'], reason, site)
    }
  }

  function insertIndex({metadata, site}: Use): SnekIndex[] {
    const {limits} = run
    readMetadata(run, metadata, {}, site)
    if (marks.length === 0 || insertedBytes > limits.sourceBytes) return []
    const children = indexLines(marks, localeOf(run))
    insertedBytes += JSON.stringify(children).length
    if (insertedBytes <= limits.sourceBytes) return [{type: 'snekIndex', children}]
    return run.reportProblem(limitProblem(limits, 'sourceBytes'), site) ?? []
  }
}
