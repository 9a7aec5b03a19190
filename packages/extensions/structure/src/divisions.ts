import {foldKey, type Run, type Visitors} from '@snekdown/core'
import {readMetadata} from '@snekdown/metadata/toolkit'
import type {SnekDivision} from '@snekdown/model'
import {defineBlock, isDefined} from '@snekdown/placeholders/toolkit'

const names = ['frontmatter', 'mainmatter', 'backmatter', 'appendix'] as const

/** `[[appendix]]` and the other placeholders that start a division. */
export function readDivisions(run: Run): {prepare(): void; resolve: Visitors} {
  let ours: SnekDivision['division'][] = []

  return {
    // Defined in this late phase, so that a document's own placeholders of these names win.
    prepare() {
      ours = names.filter((name) => !isDefined(run, name))
      for (const name of ours) defineBlock(run, name, () => [])
    },
    // Insert divisions before numbering, which needs them. Other blocks are inserted after it.
    resolve: {
      snekPlaceholder({name, metadata, position}, site) {
        const division = ours.find((known) => known === foldKey(name))
        if (!division) return undefined
        readMetadata(run, metadata, {}, site)
        return [{type: 'snekDivision', division, position}]
      }
    }
  }
}
