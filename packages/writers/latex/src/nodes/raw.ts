import type {Handlers} from '../context.ts'
import {holdNote} from './footnotes.ts'

export const raw = {
  /** The TeX that an author wrote for LaTeX. */
  snekRaw({format, value}, context) {
    const {progress, labels, copy, heldNotes} = context
    if (format !== 'latex' && format !== 'tex') return ''
    if (copy && /^\\(?:footnote|label|index)\b/.test(value)) return ''
    progress.rawTex.push(value)
    const note = heldNotes && /^\\footnote\{(.*)\}$/s.exec(value)?.[1]
    if (note) return holdNote(labels.forNote(), note, context)
    // A comment in its last line would swallow what follows.
    return /(?<!\\)%.*$/.test(value) ? `${value}\n{}` : value
  }
} satisfies Handlers
