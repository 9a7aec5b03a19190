import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import {platform} from '@snekdown/core'
import {expect, test} from 'vitest'
import {testNeeding} from '../../../../test/support/browser.ts'
import {project, repository} from '../../../../test/support/project.ts'
import {cell, paragraphs} from './support.ts'

const succeeds = (name, args) =>
  platform.programs.find(name).some((program) => spawnSync(program, args).status === 0)
const needs = {
  python: () =>
    !succeeds('python3', ['-c', 'import nbclient, ipykernel, matplotlib']) &&
    'Python with nbclient, ipykernel and matplotlib',
  r: () => !succeeds('Rscript', ['-e', 'library(knitr)']) && 'R with knitr'
}
const withoutPrograms = {env: {PATH: '', QUARTO_PYTHON: ''}}
const stored = (name) => `_freeze/${name}/execute-results/html.json`

for (const [language, failing, expected] of [
  ['python', 'raise ValueError("no tide")', /<img src="data:image\/png.*range is 3\.1 m/s],
  ['r', 'stop("no tide")', /<img src="data:image\/png.*<td[^>]*>3\.932<.*adds 3\.9 feet/s]
]) {
  testNeeding(needs[language])(
    `the example in ${language} is run once, and a failure keeps its results`,
    () => {
      const name = `${language}.qmd`
      const source = readFileSync(join(repository, 'examples/results', name), 'utf8')
      const folder = project({[name]: source})
      const args = ['render', name, '--stdout', '--strict', '--fragment']

      const first = folder.run([...args, '--execute'])
      expect([first.stderr, first.stdout]).toEqual(['', expect.stringMatching(expected)])
      for (const again of [args, [...args, '--execute']]) {
        expect(folder.run(again, withoutPrograms)).toMatchObject({stdout: first.stdout, stderr: ''})
      }

      const before = folder.read(stored(language))
      folder.write(name, paragraphs(cell('1', language), cell(failing, language)))
      const failed = folder.run([...args, '--execute'])
      expect(failed.stderr).toMatch(/\.qmd:5:1: error: This code failed: .*no tide \(cell-failed\)/)
      expect([failed.status, folder.read(stored(language))]).toEqual([1, before])
    },
    120_000
  )
}

test.each([
  ['python', 'pip install nbclient ipykernel'],
  ['r', 'install.packages("knitr")']
])('without an engine for %s, one line says how to install it', (language, advice) => {
  const {stderr, status} = project({'a.qmd': cell('1', language)}).run(
    ['render', 'a.qmd', '--execute'],
    withoutPrograms
  )
  expect([status, stderr.split('\n')[0]]).toEqual([1, expect.stringContaining(advice)])
})

test('nothing runs for a document or a manifest that asks for it, or in safe mode', async () => {
  const folder = project({
    'a.qmd': paragraphs('---\nexecute:\n  enabled: true\n---', cell('1')),
    'Manifest.toml': 'execute = true\n'
  })
  for (const options of [{}, {execute: true, safe: true}]) {
    const {messages} = await render(folder.options({input: 'a.qmd', ...options}))
    expect(messages.map(({ruleId}) => ruleId)).toContain('cells-not-run')
  }
  expect(existsSync(folder.path('_freeze'))).toBe(false)
  expect(folder.run(['render', 'a.qmd', '--safe', '--execute']).status).toBe(2)
})
