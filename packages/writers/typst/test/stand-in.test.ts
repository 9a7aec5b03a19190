import {render} from '@snekdown/build'
import {expect, test, vi} from 'vitest'
import {project} from '../../../../test/support/project.ts'

vi.mock('../../../prepare/src/chromium/find-browser.ts', () => ({findBrowser: () => undefined}))
vi.stubEnv('SNEKDOWN_CHROME', undefined)

test.each([
  [undefined, true, 'pdf-engine-changed'],
  ['chromium', false, 'browser-missing']
])('with no browser and the engine %s', async (engine, ok, rule) => {
  const options = {format: 'pdf', settings: {pdf: {engine}}}
  const result = await render(project({'main.md': 'Text'}).options(options))
  expect([result.ok, result.messages.map(({ruleId}) => ruleId)]).toEqual([ok, [rule]])
})
