import {defineState, type Extension, type Place} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/toolkit'

/** How many definitions of macros came before each stand-in, and before the text of each file. */
export const sightingsOf = defineState(() => ({
  standIns: new Map<object, number>(),
  files: new Map<string | undefined, number>()
}))

/** It looks in the phase, and so in the order, in which formulas are read. */
export const sightings: Extension = {
  name: 'sightings',
  transform(run) {
    const {standIns, files} = sightingsOf(run)
    const {definitions} = tiesOf(run)

    function noteFile(_node: unknown, {source: {path}}: Place): void {
      if (!files.has(path)) files.set(path, definitions.length)
    }

    return {
      prepare: {
        heading: noteFile,
        code: noteFile,
        paragraph: noteFile,
        snekSettled: (node) => void standIns.set(node, definitions.length)
      }
    }
  }
}
