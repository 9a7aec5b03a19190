import {runOf} from '@snekdown/core'
import {definePlugin} from '@snekdown/plugin'
import {chooseExtensions, presetOptions, renderInBook} from '@snekdown/remark/toolkit'
import {convert} from '../../../../test/support/pipeline.ts'
import * as library from '../src/index.ts'

/** The preset with the dialects at hand, since only the built package can load them at once. */
export const preset = definePlugin(
  (options) => chooseExtensions(options, library),
  presetOptions,
  renderInBook
)

/** Runs `main.md` among `files` in one dialect. `text` is what `-f md` writes. */
export function runner(name) {
  return (value, files = {}, own = {}, more = {}) => {
    const options = {dialects: {[name]: own}, files: {'n.txt': 'north\neast\nsouth\n', ...files}}
    const result = convert(value, {...options, ...more}, preset)
    return {...result, text: runOf(result.file).entry.text}
  }
}
