import {readFileSync} from 'node:fs'
import {build} from '@snekdown/build'
import {strFromU8, unzipSync} from 'fflate'
import {hasProgram, testNeeding} from '../../../../test/support/browser.ts'
import {project} from '../../../../test/support/project.ts'

export const pandoc = process.env.SNEKDOWN_PANDOC ?? 'pandoc'

const missingPandoc = () => !hasProgram(pandoc) && 'Pandoc (or SNEKDOWN_PANDOC)'

export const pandocTest = testNeeding(missingPandoc)

export const fixture = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

export const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="48"><circle r="9"/></svg>'

/** Builds `main.md` to `output`. `part` reads a file in a .docx or an .odt. */
export async function built(output, source, files = {}, options = {}) {
  const folder = project({'main.md': source, ...files})
  const result = await build(folder.options({output, ...options}))
  return {
    folder,
    ok: result.ok,
    text: result.value?.toString(),
    messages: result.messages.map(({name, ruleId}) => `${name} ${ruleId}`),
    reasons: result.messages.map(({reason}) => reason),
    names: () => Object.keys(unzipSync(result.value)),
    part: (name) => strFromU8(unzipSync(result.value)[name])
  }
}
