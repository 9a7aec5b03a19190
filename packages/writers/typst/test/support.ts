import {execFileSync} from 'node:child_process'
import {render} from '@snekdown/build'
import {hasProgram, testNeeding} from '../../../../test/support/browser.ts'
import {printed} from '../../../../test/support/pdf.ts'
import {project} from '../../../../test/support/project.ts'

export const popplerTest = testNeeding(() => !hasProgram('pdftotext') && 'poppler-utils')

const withTypst = ({settings = {}, ...options}) => ({
  ...options,
  settings: {...settings, pdf: {engine: 'typst', ...settings.pdf}}
})

/** Typesets `main.md` among `files`, which must succeed, and reads the result. */
export async function typeset(files, options = {}) {
  const result = await printed(files, withTypst(options))
  const poppler = (...flags) =>
    execFileSync('pdftotext', [...flags, result.output, '-'], {encoding: 'utf8', stdio: 'pipe'})
  return {...result, drawn: () => poppler('-raw')}
}

/** The messages of a typeset PDF, each as `file:line:column rule`. */
export async function faults(files, options = {}) {
  const folder = project(typeof files === 'string' ? {'main.md': files} : files)
  const {messages} = await render(folder.options(withTypst({format: 'pdf', ...options})))
  return messages.map(({name, ruleId}) => `${name} ${ruleId}`)
}

export const svg = (content = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><rect width="200" height="100" fill="teal"/>${content}</svg>`

export const filler = (count) =>
  Array.from({length: count}, () =>
    'Oceanographers characterise considerable uncertainties. '.repeat(9)
  ).join('\n\n')
