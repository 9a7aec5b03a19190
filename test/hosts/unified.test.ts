import {expect, test} from 'vitest'
import {run} from './support/processes.ts'
import {installExample} from './support/site.ts'

test('the unified example renders its document', async () => {
  const site = await installExample('unified')
  const output = await run('npm', ['start', '--silent'], site.folder)

  expect(output).toMatch(/^<h1 id="the-engine">/)
  expect(output).toContain('<h2 id="mill-and-store">')
  expect(output).toContain('<msub><mi>B</mi><mi>n</mi></msub>')
  expect(output).toContain('<li id="bib-lovelace">')
})
