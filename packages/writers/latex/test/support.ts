import {spawnSync} from 'node:child_process'
import {hasProgram, testNeeding} from '../../../../test/support/browser.ts'

export {built, fixture, svg} from '../../pandoc/test/support.ts'

export const texTest = testNeeding(
  () => !(hasProgram('pdflatex') && hasProgram('pdftotext')) && 'TeX Live and poppler-utils'
)

/** Compiles `main.tex` as its user would. Gives what went wrong, and the text of the pages. */
export function compiled({folder: cwd, read}) {
  const run = (command, ...flags) => spawnSync(command, flags, {cwd, encoding: 'utf8'}).stdout
  const latex = () => run('pdflatex', '-interaction=batchmode', '-no-shell-escape', 'main')
  latex()
  const bibtex = run('bibtex', 'main')
  run('makeindex', '-q', 'main')
  if (bibtex.includes('Database file')) latex()
  latex()
  const log = read('main.log')
  return {
    log,
    faults: [
      ...(log.match(/^!.*|.*(?:undefined|multiply.defined|Missing character).*/gm) ?? []),
      ...(bibtex.match(/.*---line.*/g) ?? [])
    ],
    text: run('pdftotext', '-raw', 'main.pdf', '-').replace(/\s+/g, ' ')
  }
}
